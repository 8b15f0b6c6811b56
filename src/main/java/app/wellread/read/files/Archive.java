package app.wellread.read.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;

import app.wellread.assay.InputFile;
import app.wellread.assay.Limits;
import app.wellread.read.ReadException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Lists a zip of plates, whose files are unpacked one at a time, when they are asked for. Names in
 * it are never used as paths.
 */
final class Archive {
  private Archive() {}

  /** Names that are not UTF-8 are read in the code page of the DOS era, which cannot fail. */
  static ZipFile open(Path file) throws IOException {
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

  static Members list(Path file, String name, @Nullable Charset encoding) throws IOException {
    Charset readAs = charsetOfNames(file);
    try (ZipFile zip = new ZipFile(file.toFile(), readAs)) {
      List<? extends ZipEntry> entries =
          zip.stream()
              .filter(entry -> !entry.isDirectory() && !Members.isLitter(entry.getName()))
              .limit(Limits.ARCHIVE_FILES + 1)
              .sorted(comparing(ZipEntry::getName))
              .toList();
      if (entries.size() > Limits.ARCHIVE_FILES) {
        throw ReadException.tooMany("files in a zip", Limits.ARCHIVE_FILES);
      } else if (entries.isEmpty()) {
        throw withoutPlate();
      }
      List<Member> members = new ArrayList<>();
      for (ZipEntry entry : entries) {
        EntryName entryName = EntryName.of(entry, readAs, encoding);
        String path = name + "/" + entryName.path().replace('\\', '/');
        members.add(
            new Member(
                path,
                name,
                entryName.findings(),
                store -> unpack(file, readAs, entry, new InputFile(path, "").name(), store)));
      }
      return new Members(
          members,
          zip.stream()
              .filter(entry -> !entry.isDirectory() && Members.isLitter(entry.getName()))
              .limit(Limits.ARCHIVE_FILES)
              .map(entry -> new InputFile(entry.getName(), "").name())
              .toList());
    }
  }

  static ReadException withoutPlate() {
    return ReadException.wrongKind(
        "a zip archive with no readable plate in it", ReadException.DROP_INSTEAD);
  }

  private static Path unpack(
      Path file, Charset readAs, ZipEntry entry, String name, Member.Store store)
      throws IOException {
    if (entry.getSize() > Limits.PROJECT_BYTES) {
      throw ReadException.tooLarge("file", entry.getSize(), Limits.PROJECT_BYTES).in(name);
    }
    // One byte past the declared size fails the checksum of an entry that lies about it.
    try (ZipFile zip = new ZipFile(file.toFile(), readAs);
        InputStream limited =
            BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(entry.getSize() + 1)
                .get();
        CheckedInputStream in = new CheckedInputStream(limited, new CRC32())) {
      Path unpacked = store.copy(in);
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
