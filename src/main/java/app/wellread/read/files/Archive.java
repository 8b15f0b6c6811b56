package app.wellread.read.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;

import app.wellread.assay.InputFile;
import app.wellread.assay.Limits;
import app.wellread.read.Batch;
import app.wellread.read.PlateReader;
import app.wellread.read.ReadException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;

/** Unpacks a zip of plates, one file at a time. Names in it are never used as paths. */
public final class Archive {
  private Archive() {}

  /** Names that are not UTF-8 are read in the code page of the DOS era, which cannot fail. */
  public static ZipFile open(Path file) throws IOException {
    return new ZipFile(file.toFile(), charsetOfNames(file));
  }

  private static Charset charsetOfNames(Path file) throws IOException {
    try {
      new ZipFile(file.toFile(), UTF_8).close();
      return UTF_8;
    } catch (ZipException e) {
      return EntryName.DOS;
    }
  }

  public static void read(Path file, String name, Batch batch) throws IOException {
    Charset readAs = charsetOfNames(file);
    try (ZipFile zip = new ZipFile(file.toFile(), readAs)) {
      List<? extends ZipEntry> entries =
          zip.stream()
              .filter(entry -> !entry.isDirectory() && !Members.isLitter(entry.getName()))
              .limit(Limits.ARCHIVE_FILES + 1)
              .sorted(comparing(ZipEntry::getName))
              .toList();
      if (entries.size() > Limits.ARCHIVE_FILES) {
        throw ReadException.tooMany("files in a zip", Limits.ARCHIVE_FILES).in(name);
      }
      zip.stream()
          .filter(entry -> !entry.isDirectory() && Members.isLitter(entry.getName()))
          .limit(Limits.ARCHIVE_FILES)
          .forEach(entry -> batch.passedOver(new InputFile(entry.getName(), "").name()));
      int opened = 0;
      for (ZipEntry entry : entries) {
        opened +=
            read(zip, entry, EntryName.of(entry, readAs, batch.encoding()), file, name, batch)
                ? 1
                : 0;
      }
      if (opened == 0) {
        throw ReadException.wrongKind(
                "a zip archive with no readable plate in it", ReadException.DROP_INSTEAD)
            .in(name);
      }
    }
  }

  private static boolean read(
      ZipFile zip, ZipEntry entry, EntryName entryName, Path file, String name, Batch batch)
      throws IOException {
    String path = name + "/" + entryName.path().replace('\\', '/');
    String member = new InputFile(path, "").name();
    Path unpacked = file;
    try {
      unpacked = unpack(zip, entry, member, batch);
      batch.opened(
          entryName.noted(PlateReader.read(unpacked, member, batch.encoding())), unpacked, path);
      return true;
    } catch (ReadException e) {
      Members.refuse(e.in(name), path, unpacked, batch);
    } catch (Batch.Declined e) {
      batch.declined(name + ": " + member, e);
    }
    return false;
  }

  private static Path unpack(ZipFile zip, ZipEntry entry, String name, Batch batch)
      throws IOException {
    if (entry.getSize() > Limits.PROJECT_BYTES) {
      throw ReadException.tooLarge("file", entry.getSize(), Limits.PROJECT_BYTES).in(name);
    }
    // One byte past the declared size fails the checksum of an entry that lies about it.
    try (InputStream limited =
            BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(entry.getSize() + 1)
                .get();
        CheckedInputStream in = new CheckedInputStream(limited, new CRC32())) {
      Path unpacked = batch.store(in);
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException();
      }
      return unpacked;
    } catch (ZipException | EOFException e) {
      throw ReadException.damaged("This file is damaged inside the zip.", "Pack it again.")
          .because(e)
          .in(name);
    }
  }
}
