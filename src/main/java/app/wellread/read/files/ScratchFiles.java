package app.wellread.read.files;

import app.wellread.read.ReadException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipException;

/** Temporary copies of the members of a zip. Closing deletes them. */
public final class ScratchFiles implements Member.Store, Closeable {
  private final List<Path> copies = new ArrayList<>();

  @Override
  public Path copy(InputStream member) throws IOException {
    try {
      Path file = Files.createTempFile("wellread-", null);
      copies.add(file);
      try (OutputStream out = Files.newOutputStream(file)) {
        member.transferTo(out);
      }
      return file;
    } catch (ReadException | ZipException | EOFException ofTheZip) {
      throw ofTheZip;
    } catch (IOException e) {
      throw TemporaryFolder.isUsable()
          ? e
          : new ReadException(
                  ReadException.Kind.INACCESSIBLE,
                  "the temporary folder",
                  "It cannot be unpacked. " + TemporaryFolder.advice())
              .because(e);
    }
  }

  @Override
  public void close() throws IOException {
    for (Path file : copies) {
      Files.deleteIfExists(file);
    }
  }
}
