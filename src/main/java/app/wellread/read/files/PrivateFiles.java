package app.wellread.read.files;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Makes files and folders that only the user who runs Wellread can read. */
public final class PrivateFiles {
  private PrivateFiles() {}

  /** Makes the folder and any above it. One that exists is left as it is. */
  public static Path createFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Path parent = folder.toAbsolutePath().getParent();
      if (parent != null) {
        createFolder(parent);
      }
      Files.createDirectories(folder);
      restrict(folder);
    }
    return folder;
  }

  /**
   * Call it before anything is written there. A disk that has no permissions, such as a USB stick,
   * is left as it is.
   */
  public static void restrict(Path path) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    AclFileAttributeView acl = Files.getFileAttributeView(path, AclFileAttributeView.class);
    try {
      if (posix != null) {
        posix.setPermissions(
            PosixFilePermissions.fromString(Files.isDirectory(path) ? "rwx------" : "rw-------"));
      } else if (acl != null) {
        acl.setAcl(
            Stream.concat(Stream.of(acl.getOwner()), windowsUser(path).stream())
                .distinct()
                .map(user -> fullAccess(user, Files.isDirectory(path)))
                .toList());
      }
    } catch (FileSystemException refused) {
      if (!Files.isWritable(path)) {
        throw refused;
      }
    }
  }

  /**
   * What is made under "Run as administrator" belongs to the group of administrators. Without an
   * entry of their own, the user could not open it afterwards.
   */
  private static Optional<UserPrincipal> windowsUser(Path path) {
    String domain = System.getenv("USERDOMAIN");
    String name = (domain == null ? "" : domain + "\\") + System.getProperty("user.name");
    try {
      return Optional.of(
          path.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName(name));
    } catch (IOException unknown) {
      return Optional.empty();
    }
  }

  /** Windows has no permission bits. What is made in a folder later inherits its entries. */
  private static AclEntry fullAccess(UserPrincipal user, boolean isFolder) {
    return AclEntry.newBuilder()
        .setType(AclEntryType.ALLOW)
        .setPrincipal(user)
        .setPermissions(AclEntryPermission.values())
        .setFlags(
            isFolder ? Set.of(AclEntryFlag.FILE_INHERIT, AclEntryFlag.DIRECTORY_INHERIT) : Set.of())
        .build();
  }
}
