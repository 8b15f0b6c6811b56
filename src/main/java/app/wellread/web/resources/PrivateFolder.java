package app.wellread.web.resources;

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
import java.time.Instant;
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

  private final Path folder;
  private final FileChannel lock;

  public PrivateFolder(Path parent) throws IOException {
    Files.createDirectories(parent);
    try (DirectoryStream<Path> others = Files.newDirectoryStream(parent, PREFIX + "*")) {
      others.forEach(PrivateFolder::deleteIfAbandoned);
    }
    // A temporary folder, like a temporary file, is readable by its owner alone.
    folder = Files.createTempDirectory(parent, PREFIX);
    lock =
        FileChannel.open(
            folder.resolve(LOCK), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    lock.lock();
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

  /** A new, empty file with a random name. */
  public Path newFile() throws IOException {
    return Files.createTempFile(folder, null, null);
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
  public void close() throws IOException {
    lock.close();
    FileSystemUtils.deleteRecursively(folder);
  }
}
