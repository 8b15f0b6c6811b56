package app.wellread.read.files;

import app.wellread.assay.Finding;
import app.wellread.assay.Plate;
import app.wellread.assay.Source;
import app.wellread.assay.Study;
import app.wellread.h2.ByteSource;
import app.wellread.read.ReadException;
import app.wellread.read.project.Container;
import app.wellread.read.project.ProjectReader;
import app.wellread.read.report.ExportReader;
import app.wellread.read.report.FileContent;
import app.wellread.read.report.UserTables;
import app.wellread.read.saved.SavedFiles;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells what a file holds, by its content. */
public final class FileReader {
  private FileReader() {}

  /**
   * Reads one of the files that were given. It throws only what the store throws.
   *
   * @param encoding of text that is not Unicode; null to guess it
   */
  public static ReadFile read(Member member, Member.Store store, @Nullable Charset encoding)
      throws IOException {
    Path file = null;
    FileContent content;
    try {
      file = member.bytes().open(store);
      content = read(file, member.name(), encoding);
    } catch (ReadException e) {
      content = new FileContent.Unreadable(member.located(e));
    }
    if (content instanceof FileContent.Tables found) {
      ReadException notAPlate = member.located(found.notAPlate());
      content =
          member.isNamedAsProject()
              ? new FileContent.Unreadable(notAPlate)
              : new FileContent.Tables(found.tables(), notAPlate);
    } else if (content instanceof FileContent.Plates found && !member.nameFindings().isEmpty()) {
      content =
          new FileContent.Plates(found.study().map(plate -> noted(plate, member.nameFindings())));
    }
    return new ReadFile(member, file, content);
  }

  private static Plate noted(Plate plate, List<Finding> findings) {
    Source source = plate.source();
    return plate.showing(
        source.with(Stream.concat(source.findings().stream(), findings.stream()).toList()),
        plate.reportNumber(),
        plate.report());
  }

  /** Reads a file that is no folder and no zip. */
  public static FileContent read(Path file, String fileName, @Nullable Charset encoding)
      throws ReadException {
    try {
      return switch (FileKind.of(file)) {
        case PROJECT -> project(file, fileName);
        case TEXT -> ExportReader.readText(file, fileName, encoding);
        case XLSX -> ExportReader.readWorkbook(file, fileName, true);
        case XLS -> ExportReader.readWorkbook(file, fileName, false);
        case SAVED -> SavedFiles.read(file);
        case ZIP ->
            throw ReadException.wrongKind(
                "a zip archive", "Unpack it first. " + ReadException.DROP_INSTEAD);
      };
    } catch (IOException e) {
      throw explain(e, file).in(fileName);
    }
  }

  /** Reads a file that the user has said is one of their own tables. */
  public static UserTables readTables(Path file, String fileName, @Nullable Charset encoding)
      throws ReadException {
    try {
      return switch (FileKind.of(file)) {
        case TEXT -> ExportReader.tablesInText(file, fileName, encoding);
        case XLSX -> ExportReader.tablesInWorkbook(file, fileName, true);
        case XLS -> ExportReader.tablesInWorkbook(file, fileName, false);
        default -> throw ReadException.wrongKind("not a table", "Use a CSV file or a workbook.");
      };
    } catch (IOException e) {
      throw explain(e, file).in(fileName);
    }
  }

  private static FileContent project(Path file, String fileName) throws IOException {
    try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "r")) {
      return new FileContent.Plates(
          Study.of(new ProjectReader(new Container(ByteSource.of(bytes)), fileName).read()));
    }
  }

  /** Says in the user's words why the system could not open a file. */
  public static ReadException explain(IOException cause, Path file) {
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
