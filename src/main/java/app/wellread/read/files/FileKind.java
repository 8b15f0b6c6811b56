package app.wellread.read.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import app.wellread.assay.Limits;
import app.wellread.h2.FileHeader;
import app.wellread.read.ImageType;
import app.wellread.read.ReadException;
import app.wellread.read.report.ReportHeader;
import app.wellread.read.text.Decoded;
import app.wellread.read.text.Text;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** What a file is, told by its content. */
public enum FileKind {
  PROJECT,
  TEXT,
  XLSX,
  XLS,
  SAVED,
  ZIP;

  private static final int HEAD_BYTES = 4096;
  private static final Pattern PROJECT_HEADER = Pattern.compile("(?:ï»¿)?\\d+\\s+Q-View Project");

  /** Refuses, by name, every kind of file that Wellread does not open. */
  public static FileKind of(Path file) throws IOException {
    long size = Files.size(file);
    if (size > Limits.PROJECT_BYTES) {
      throw ReadException.tooLarge("file", size, Limits.PROJECT_BYTES);
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(HEAD_BYTES);
    }
    String head = new String(bytes, ISO_8859_1);
    String text = Text.trim(Decoded.of(bytes, ISO_8859_1).text());
    if (head.startsWith("PK\3\4") || head.startsWith("PK\5\6")) {
      return zipped(file);
    } else if (head.startsWith("\u00d0\u00cf\21\u00e0")) {
      return XLS;
    } else if (head.startsWith("%PDF")) {
      throw ReadException.wrongKind(
          "a PDF, from which numbers cannot be read exactly", ReadException.DROP_INSTEAD);
    } else if (ImageType.of(bytes).isPresent() || head.startsWith("GIF8")) {
      throw ReadException.wrongKind(
          "an image", "Analyse it in Q-View first. " + ReadException.DROP_INSTEAD);
    } else if (head.startsWith("\37\u008b")
        || head.startsWith("7z\u00bc")
        || head.startsWith("Rar!")) {
      throw ReadException.wrongKind(
          "a compressed file or R data",
          "Unpack it first, if it is an archive. " + ReadException.DROP_INSTEAD);
    } else if (isLockFile(bytes, size)) {
      throw ReadException.wrongKind(
          "the lock file that Excel keeps beside an open workbook",
          "Use the workbook itself, whose name does not start with ~$.");
    } else if (PROJECT_HEADER.matcher(head).lookingAt()
        || head.contains(FileHeader.MARKER)
        || head.startsWith("H:2,")) {
      return PROJECT;
    } else if (size == 0) {
      throw ReadException.wrongKind("an empty file", "Copy it again from where it was saved.");
    } else if (text.isEmpty() && bytes[0] == 0) {
      return PROJECT;
    } else if (text.startsWith("{")) {
      return SAVED;
    } else if (text.regionMatches(true, 0, "<!doctype", 0, 9)
        || text.regionMatches(true, 0, "<html", 0, 5)
        || text.startsWith("<?xml")) {
      throw ReadException.wrongKind("a web page or XML file", ReadException.DROP_INSTEAD);
    }
    // Any other binary file may be a project that has lost its start, which its markers will show.
    return text.indexOf(0) >= 0 && !ReportHeader.occursIn(text) ? PROJECT : TEXT;
  }

  /** A user's name, with its length in front, padded to a fixed size. */
  private static boolean isLockFile(byte[] bytes, long size) {
    return (size == 165 || size == 162)
        && bytes[0] > 0
        && bytes[0] <= 54
        && IntStream.range(bytes[0] + 1, 54).allMatch(i -> bytes[i] == ' ' || bytes[i] == 0)
        && bytes[bytes.length - 1] == 0;
  }

  private static FileKind zipped(Path file) throws IOException {
    try (ZipFile zip = Archive.open(file)) {
      if (zip.stream()
          .anyMatch(entry -> entry.getName().matches("(?i)xl[/\\\\]workbook\\d*\\.xml"))) {
        return XLSX;
      } else if (zip.getEntry("xl/workbook.bin") != null || zip.getEntry("content.xml") != null) {
        throw ReadException.wrongKind("an .xlsb or OpenDocument file", "Save it as .xlsx or .csv.");
      } else if (zip.getEntry("[Content_Types].xml") != null) {
        throw ReadException.wrongKind("a Word or PowerPoint document", ReadException.DROP_INSTEAD);
      } else if (zip.getEntry("report_csv.csv") != null) {
        throw ReadException.wrongKind(
            "a zip of the tables that Wellread wrote", ReadException.DROP_SAVED);
      }
      return ZIP;
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw ReadException.damaged(
          "This is a zip or .xlsx file that is damaged, cut short or protected by a password.",
          "Copy it again, or unpack it first. " + ReadException.DROP_INSTEAD);
    }
  }
}
