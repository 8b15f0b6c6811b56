package app.wellread.web.resources;

import app.wellread.read.files.PrivateFiles;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.UserPrincipal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/**
 * This process's own folder for uploads. A lock in it tells a running server from a crashed one.
 */
public final class PrivateFolder implements Closeable {
  private static final String PREFIX = "wellread-uploads-";
  private static final String LOCK = "lock";
  private static final Logger LOG = LoggerFactory.getLogger(PrivateFolder.class);

  private final Path parent;
  private final List<Path> folders = new ArrayList<>();
  private final UserPrincipal owner;
  private FileChannel lock;

  public PrivateFolder(Path parent) throws IOException {
    this.parent = parent;
    Files.createDirectories(parent);
    try (DirectoryStream<Path> others = Files.newDirectoryStream(parent, PREFIX + "*")) {
      others.forEach(PrivateFolder::deleteIfAbandoned);
    }
    lock = makeFolder();
    owner = Files.getOwner(folders.get(0).resolve(LOCK));
  }

  /** A folder that was deleted gets a new name, because another user may have taken the old one. */
  private FileChannel makeFolder() throws IOException {
    Path folder = Files.createTempDirectory(Files.createDirectories(parent), PREFIX);
    PrivateFiles.restrict(folder);
    folders.add(folder);
    FileChannel held =
        FileChannel.open(
            folder.resolve(LOCK), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    held.lock();
    return held;
  }

  private static void deleteIfAbandoned(Path other) {
    if (!Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    try {
      boolean abandoned;
      try (FileChannel channel = FileChannel.open(other.resolve(LOCK), StandardOpenOption.WRITE)) {
        abandoned = channel.tryLock() != null;
      } catch (NoSuchFileException e) {
        // Without a lock it is either just being made, or was only half deleted.
        abandoned =
            Files.getLastModifiedTime(other).toInstant().isBefore(Instant.now().minusSeconds(60));
      }
      if (abandoned) {
        FileSystemUtils.deleteRecursively(other);
      }
    } catch (IOException | OverlappingFileLockException e) {
      LOG.debug("An upload folder belongs to another user or server, and is left alone.");
    }
  }

  /**
   * A new, empty file with a random name. The system's cleaner of temporary files may have taken
   * the folder since the last one.
   */
  public synchronized Path newFile() throws IOException {
    if (!isStillOurs()) {
      lock.close();
      lock = makeFolder();
    }
    return Files.createTempFile(folders.get(folders.size() - 1), null, null);
  }

  private boolean isStillOurs() throws IOException {
    Path file = folders.get(folders.size() - 1).resolve(LOCK);
    return Files.exists(file) && Files.getOwner(file).equals(owner);
  }

  public static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      // As on Windows while it is being read. It goes with the folder.
      LOG.warn("An upload could not be deleted yet.");
    }
  }

  @Override
  public synchronized void close() throws IOException {
    lock.close();
    for (Path folder : folders) {
      FileSystemUtils.deleteRecursively(folder);
    }
  }
}
