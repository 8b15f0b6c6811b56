package app.wellread.web.session;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Finding;
import app.wellread.assay.InputFile;
import app.wellread.assay.SampleSheet;
import app.wellread.read.PlateReader;
import app.wellread.read.ReadException;
import app.wellread.read.report.UserTables;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Finds the sample sheet among a drop's other tables. Only the samples of the whole drop can show
 * which it is.
 */
final class SampleSheets {
  /** {@code notAPlate} is what to say of the file if it is no sample sheet either. */
  record Candidate(InputFile file, ReadException notAPlate) {}

  private final Workspace workspace;
  private final List<Candidate> candidates = new CopyOnWriteArrayList<>();

  SampleSheets(Workspace workspace) {
    this.workspace = workspace;
  }

  void add(Candidate table) {
    candidates.add(table);
  }

  void clear() {
    candidates.clear();
  }

  Stream<InputFile> files() {
    return candidates.stream().map(Candidate::file);
  }

  /**
   * The options with the table that names the most samples. Each of the others is passed over or
   * refused.
   */
  Optional<FinalOptions> choose(Consumer<String> passOver) {
    Map<Candidate, StudyAnalysis> joins = new LinkedHashMap<>();
    for (Candidate table : candidates) {
      Optional<StudyAnalysis> joined =
          workspace.files.path(table.file()).flatMap(path -> join(table, path));
      if (joined.isPresent() && isMeant(table, joined.get())) {
        joins.put(table, joined.get());
      } else if (!table.file().folder().isEmpty()) {
        passOver.accept(table.file().name());
      }
    }
    Optional<Candidate> best =
        joins.keySet().stream()
            .max(Comparator.comparing(table -> matched(Objects.requireNonNull(joins.get(table)))));
    joins.keySet().stream()
        .filter(table -> !best.equals(Optional.of(table)))
        .forEach(table -> passOver.accept(table.file().name()));
    return best.map(joins::get).map(joined -> joined.study().finalOptions());
  }

  /**
   * A table that merely lay in a folder must name most samples, and never displaces a sample sheet.
   */
  private boolean isMeant(Candidate table, StudyAnalysis joined) {
    return table.file().folder().isEmpty()
        || (workspace.study().finalOptions().samples() == null
            && 2 * matched(joined) >= joined.sampleNames().size());
  }

  private static long matched(StudyAnalysis joined) {
    return joined.sampleSheet().orElseThrow().matched();
  }

  private Optional<StudyAnalysis> join(Candidate table, Path path) {
    StudyAnalysis study = workspace.analysis();
    try {
      UserTables read = PlateReader.readTables(path, table.file().name(), null);
      List<SampleSheet> sheets = read.sampleSheets();
      Optional<SampleSheet> sheet = SampleJoin.bestOf(sheets, study.samples());
      if (sheet.isPresent()) {
        read.findings().stream()
            .filter(found -> found.severity() != Finding.Severity.NOTE)
            .forEach(
                found -> workspace.notices().remark(table.file().name() + ": " + found.message()));
      } else {
        boolean isTable = sheets.stream().anyMatch(each -> !each.rows().isEmpty());
        refuse(
            table, path, table.notAPlate().getMessage() + (isTable ? " " + ifSampleSheet() : ""));
      }
      return sheet.map(
          found -> study.with(study.study().finalOptions().withSamples(found, table.file())));
    } catch (ReadException e) {
      refuse(table, path, e.in(table.file().name()).getMessage());
      return Optional.empty();
    }
  }

  private String ifSampleSheet() {
    return workspace.hasPlate()
        ? "If it is a sample sheet, none of its columns names a sample of the open plates."
        : "If it is a sample sheet, drop it together with its plates.";
  }

  private void refuse(Candidate table, Path path, String why) {
    if (table.file().folder().isEmpty()) {
      workspace.notices().add(new Notices.Notice(why, true, PlateReader.diagnose(path)));
    }
  }
}
