package app.wellread.web.drop;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.Template;
import app.wellread.intake.FileUse;
import app.wellread.read.Contents;
import app.wellread.read.PlateReader;
import app.wellread.read.folder.PlateAssembler;
import app.wellread.read.report.UserTables;
import app.wellread.web.resources.Refusal;
import app.wellread.web.session.Workspace;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads the files whose encoding was a guess again, in the encoding that the user has chosen. */
public final class Rereading {
  private final Workspace workspace;
  private final Charset encoding;

  private Rereading(Workspace workspace, Charset encoding) {
    this.workspace = workspace;
    this.encoding = encoding;
  }

  /**
   * The names of those files. A saved Wellread file holds text that has been decoded for good, and
   * has none.
   */
  public static List<String> guessedFiles(Workspace workspace) {
    return workspace
        .study()
        .files()
        .filter(file -> workspace.files().has(file, FileUse.GUESSED_TEXT))
        .map(InputFile::name)
        .distinct()
        .toList();
  }

  /** May wait for its turn, so it must not run under the session's lock. */
  public static void run(Workspace workspace, Charset encoding) {
    try {
      workspace.visitor().resources().inTurn(new Rereading(workspace, encoding)::replaceAll);
    } catch (IOException e) {
      workspace.notices().error(String.valueOf(e.getMessage()));
    }
  }

  /**
   * It reads without the workspace's lock, and starts again if the user has changed something
   * meanwhile.
   */
  private Study replaceAll() throws IOException {
    while (true) {
      Study before = workspace.study();
      List<Plate> plates = new ArrayList<>();
      for (Plate plate : before.plates()) {
        plates.add(plate.files().stream().anyMatch(this::isGuessed) ? reread(plate) : plate);
      }
      Study after = before.with(plates, before.reference()).with(reread(before.finalOptions()));
      if (replace(before, after)) {
        return after;
      }
    }
  }

  private boolean replace(Study before, Study after) throws Refusal {
    synchronized (workspace) {
      if (!workspace.study().equals(before)) {
        return false;
      }
      workspace.admitStep("Read the files as " + encoding.name(), after);
      return true;
    }
  }

  private boolean isGuessed(InputFile file) {
    return workspace.files().has(file, FileUse.GUESSED_TEXT);
  }

  private Plate reread(Plate plate) throws IOException {
    Study study = Study.EMPTY;
    Plate result = plate;
    PlateAssembler assembler = new PlateAssembler();
    Template used = plate.choices().template();
    for (InputFile file : plate.files()) {
      Path path = workspace.files().path(file).orElse(null);
      Contents contents =
          path == null
              ? null
              : PlateReader.read(path, file.name(), isGuessed(file) ? encoding : null);
      if (contents instanceof Contents.Plates found) {
        study = assembler.add(study, found, file);
      } else if (contents instanceof Contents.Layout layout
          && used != null
          && used.fileName().equals(file.name())) {
        result = result.with(result.choices().withTemplate(layout.template()));
      }
    }
    study = assembler.finish(study);
    if (study.plates().size() != 1) {
      if (!study.plates().isEmpty()) {
        workspace
            .notices()
            .remark(
                plate.name()
                    + " stays as it was read, because its files give several plates in this"
                    + " encoding. Save its report as UTF-8, and open that.");
      }
      return result;
    }
    Plate fresh = study.plates().get(0);
    Plate shown =
        plate.showsOlderReport()
            ? PlateReader.withReport(fresh, requireNonNull(plate.reportNumber()))
            : fresh;
    return result
        .showing(shown.source(), shown.reportNumber(), shown.report())
        .with(shown.companions());
  }

  private FinalOptions reread(FinalOptions options) throws IOException {
    InputFile file = options.samplesFile();
    if (file == null || !isGuessed(file)) {
      return options;
    }
    UserTables tables =
        PlateReader.readTables(workspace.files().path(file).orElseThrow(), file.name(), encoding);
    return SampleJoin.bestOf(tables.sampleSheets(), workspace.analysis().samples())
        .map(sheet -> options.withSamples(sheet, file))
        .orElse(options);
  }
}
