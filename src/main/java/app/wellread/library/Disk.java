package app.wellread.library;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writing that survives a loss of power. */
final class Disk {
  private Disk() {}

  /**
   * Gives a finished file its name. Once this returns, both the bytes and the name are on the disk.
   */
  static void place(Path finished, Path target) throws IOException {
    flush(finished);
    Files.move(finished, target, StandardCopyOption.ATOMIC_MOVE);
    // Windows cannot open a folder, and its file system records a new name by itself.
    if (hasPermissions(target)) {
      try (FileChannel folder =
          FileChannel.open(requireNonNull(target.toAbsolutePath().getParent()))) {
        folder.force(true);
      }
    }
  }

  static void flush(Path file) throws IOException {
    try (FileChannel open = FileChannel.open(file, StandardOpenOption.WRITE)) {
      open.force(true);
    }
  }

  /** Opens a file that exists only to be locked. Closing it frees the lock. */
  static FileChannel lockFile(Path file) throws IOException {
    return FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  /** False if this process or another holds the lock. */
  static boolean tryLock(FileChannel lock) throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  private static boolean hasPermissions(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}
