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
import java.util.List;
import java.util.Set;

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
        acl.setAcl(onlyFor(acl.getOwner(), Files.isDirectory(path)));
      }
    } catch (FileSystemException refused) {
      if (!Files.isWritable(path)) {
        throw refused;
      }
    }
  }

  /** Windows has no permission bits. What is made in a folder later inherits its list. */
  static List<AclEntry> onlyFor(UserPrincipal owner, boolean isFolder) {
    return List.of(
        AclEntry.newBuilder()
            .setType(AclEntryType.ALLOW)
            .setPrincipal(owner)
            .setPermissions(AclEntryPermission.values())
            .setFlags(
                isFolder
                    ? Set.of(AclEntryFlag.FILE_INHERIT, AclEntryFlag.DIRECTORY_INHERIT)
                    : Set.of())
            .build());
  }
}
