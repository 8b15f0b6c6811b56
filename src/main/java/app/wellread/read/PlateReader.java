package app.wellread.read;

import app.wellread.assay.InputFile;
import app.wellread.assay.Internal;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Source;
import app.wellread.assay.Study;
import app.wellread.h2.ByteSource;
import app.wellread.read.files.Archive;
import app.wellread.read.files.FileKind;
import app.wellread.read.files.Folder;
import app.wellread.read.files.Members;
import app.wellread.read.folder.CrossCheck;
import app.wellread.read.project.Container;
import app.wellread.read.project.ProjectReader;
import app.wellread.read.report.ExportReader;
import app.wellread.read.report.ReportParser;
import app.wellread.read.report.UserTables;
import app.wellread.read.saved.SavedFiles;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parser service: the one way in for the web app, the command line and other programs. */
public final class PlateReader {
  private PlateReader() {}

  /**
   * Reads a project, a report export, a template or a saved Wellread file, told apart by content.
   *
   * @param fileName what the user calls the file, for messages and the plate's name
   * @throws ReadException if the file is of another kind, damaged, too large or cannot be opened
   */
  public static Contents read(Path file, String fileName) throws ReadException {
    return read(file, fileName, null);
  }

  /** The same, where text that is not Unicode has this encoding. */
  @Internal
  public static Contents read(Path file, String fileName, @Nullable Charset encoding)
      throws ReadException {
    try {
      return switch (FileKind.of(file)) {
        case PROJECT -> project(file, fileName);
        case TEXT -> ExportReader.readText(file, fileName, encoding);
        case XLSX -> ExportReader.readWorkbook(file, fileName, true);
        case XLS -> ExportReader.readWorkbook(file, fileName, false);
        case SAVED -> new Contents.Plates(SavedFiles.read(file), true);
        case ZIP ->
            throw ReadException.wrongKind(
                "a zip archive", "Unpack it first. " + ReadException.DROP_INSTEAD);
      };
    } catch (IOException e) {
      throw explain(e, file).in(fileName);
    }
  }

  /**
   * Reads a file, or each file in a folder or a zip, into a batch. A file that cannot be read goes
   * to {@link Batch#failed}.
   *
   * @throws IOException if the batch throws one, or a zip cannot be unpacked to disk
   */
  public static void readAll(Path file, String fileName, Batch batch) throws IOException {
    String name = new InputFile(fileName, "").name();
    try {
      if (Files.isDirectory(file)) {
        Folder.read(file, name, batch);
      } else if (isZip(file)) {
        Archive.read(file, fileName, batch);
      } else {
        batch.opened(read(file, name, batch.encoding()), file, fileName);
      }
    } catch (ReadException e) {
      Members.refuse(e, fileName, file, batch);
    }
  }

  /** Reads a file as one of the user's own tables: their edits, or a sample sheet. */
  @Internal
  public static UserTables readTables(Path file, String fileName, @Nullable Charset encoding)
      throws ReadException {
    try {
      return switch (FileKind.of(file)) {
        case TEXT -> UserTables.ofText(file, fileName, encoding);
        case XLSX -> UserTables.ofWorkbook(file, fileName, true);
        case XLS -> UserTables.ofWorkbook(file, fileName, false);
        default -> throw ReadException.wrongKind("not a table", "Use a CSV file or a workbook.");
      };
    } catch (IOException e) {
      throw explain(e, file).in(fileName);
    }
  }

  private static boolean isZip(Path file) {
    try {
      return FileKind.of(file) == FileKind.ZIP;
    } catch (IOException e) {
      // Reading it as a single file gives the reason.
      return false;
    }
  }

  /**
   * Gives the same plate with another report of its history open.
   *
   * @param number counts from 1, the oldest
   * @throws ReadException if there is no such report, or it cannot be read
   */
  public static Plate withReport(Plate plate, int number) throws ReadException {
    try {
      return parse(plate, number);
    } catch (ReadException e) {
      throw e.in(plate.source().fileName());
    }
  }

  private static Plate parse(Plate plate, int number) throws ReadException {
    List<Source.StoredReport> reports = plate.source().reports();
    if (number < 1 || number > reports.size()) {
      throw new ReadException(
          ReadException.Kind.NO_SUCH_REPORT,
          "report " + number,
          "There is no report "
              + number
              + ": this file holds "
              + Numbers.count(reports.size(), "report")
              + ".");
    }
    return CrossCheck.of(
        plate.showing(plate.source(), number, ReportParser.parse(reports.get(number - 1).text())),
        plate.companions().exports());
  }

  /**
   * Opens a project for its images and its database, whether or not it holds a report. The caller
   * closes it.
   *
   * @throws IOException if the file cannot be opened; damage inside it is told by {@link
   *     ProjectFile#problem()}
   */
  public static ProjectFile open(Path file) throws IOException {
    RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "r");
    try {
      return new ProjectFile(bytes);
    } catch (IOException | RuntimeException e) {
      bytes.close();
      throw e;
    }
  }

  /**
   * Whether the file is a project, damaged or not, and so may hold images.
   *
   * @throws ReadException if the file cannot be opened, or is of a kind that Wellread never reads
   */
  public static boolean isProject(Path file, String fileName) throws ReadException {
    try {
      return FileKind.of(file) == FileKind.PROJECT;
    } catch (IOException e) {
      throw explain(e, file).in(fileName);
    }
  }

  /**
   * The structure of a file or a folder and where reading stops, with nothing confidential in it.
   */
  public static String diagnose(Path file) {
    return Diagnostics.of(file);
  }

  /** The same for a plate that is open, with how its files compare. */
  @Internal
  public static String diagnose(Plate plate) {
    return Diagnostics.of(plate);
  }

  /**
   * Loads the parser's classes. A short-lived program can do this on a second core as it starts.
   */
  public static void preload() {
    try {
      ReportParser.parse(
          "Plate: 1\n"
              + "Well Group,Statistic,Well,X (u)\n"
              + "Lot,Limit of Detection,,0.5\n"
              + "S (1:2),Pixel Intensity (Replicate 1),A1,1.5\n");
    } catch (ReadException e) {
      throw new AssertionError(e);
    }
  }

  private static Contents project(Path file, String fileName) throws IOException {
    try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "r")) {
      return new Contents.Plates(
          Study.of(new ProjectReader(new Container(ByteSource.of(bytes)), fileName).read()), false);
    }
  }

  private static ReadException explain(IOException cause, Path file) {
    if (cause instanceof ReadException known) {
      return known;
    }
    String why =
        Files.isDirectory(file)
            ? "This is a folder. Name the files in it."
            : Files.exists(file)
                ? "This file cannot be read. Check that you have permission and that no other"
                    + " program holds it."
                : "There is no such file. Check its name and folder.";
    return new ReadException(ReadException.Kind.INACCESSIBLE, "opening the file", why)
        .because(cause);
  }
}
