package app.wellread.read;

import app.wellread.assay.Internal;
import app.wellread.assay.Plate;
import app.wellread.read.files.FileKind;
import app.wellread.read.files.FileReader;
import app.wellread.read.folder.ReportChoice;
import app.wellread.read.report.ReportParser;
import java.io.IOException;
import java.nio.file.Path;

/** The entry point for other programs that read Q-View projects, reports and templates. */
public final class PlateReader {
  private PlateReader() {}

  /**
   * Reads a project, a report export, a template or a saved Wellread file, told apart by content.
   *
   * @param fileName what the user calls the file, for messages and the plate's name
   * @throws ReadException if the file is of another kind, damaged, too large or cannot be opened
   */
  public static Contents read(Path file, String fileName) throws ReadException {
    return BatchReader.contents(FileReader.read(file, fileName, null));
  }

  /**
   * Reads a file, or each file in a folder or a zip, into a batch. A file that cannot be read goes
   * to {@link Batch#failed}.
   *
   * @throws IOException if the batch throws one, or a zip cannot be unpacked to disk
   */
  public static void readAll(Path file, String fileName, Batch batch) throws IOException {
    new BatchReader(file, batch).read(fileName);
  }

  /**
   * Gives the same plate with another report of its history open.
   *
   * @param number counts from 1, the oldest
   * @throws ReadException if there is no such report, or it cannot be read
   */
  public static Plate withReport(Plate plate, int number) throws ReadException {
    return ReportChoice.open(plate, number);
  }

  /**
   * Opens a project for its images and its database, whether or not it holds a report. The caller
   * closes it.
   *
   * @throws IOException if the file cannot be opened; damage inside it is told by {@link
   *     ProjectFile#problem()}
   */
  public static ProjectFile open(Path file) throws IOException {
    return ProjectFile.open(file);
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
      throw FileReader.explain(e, file).in(fileName);
    }
  }

  /**
   * The structure of a file or a folder and where reading stops, with nothing confidential in it.
   */
  public static String diagnose(Path file) {
    return Diagnostics.of(file);
  }

  /**
   * Like {@link #diagnose(Path)}, for a plate that has been read. It also counts the values that
   * were compared with the plate's other files, and those that differ.
   */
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
}
