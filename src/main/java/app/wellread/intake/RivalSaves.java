package app.wellread.intake;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.function.Predicate.not;

import app.wellread.analysis.common.Words;
import app.wellread.assay.Edit;
import app.wellread.assay.Edits;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Finding;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.PlateWork;
import app.wellread.assay.Study;
import app.wellread.assay.StudyWork;
import app.wellread.read.ReadException;
import app.wellread.read.folder.PlateAssembler;
import app.wellread.read.folder.ReportChoice;
import app.wellread.read.report.FileContent;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Settles whose work holds where several Wellread files, or one and the open study, have the same
 * plate. Merging keeps the edits of all, which would bring back one that was taken back. So the
 * latest save wins, and where none is known to be the latest, that becomes a question.
 */
final class RivalSaves {
  /** One save without its readings. {@code file} is null for the work that was open. */
  private record Version(
      @Nullable InputFile file,
      @Nullable Instant savedAt,
      StudyWork work,
      @Nullable InputFile sheetFile) {
    String name() {
      return file == null ? "" : file.path();
    }

    Optional<PlateWork> workOn(Plate plate) {
      if (file == null) {
        return work.plates().stream().filter(own -> own.name().equals(plate.name())).findFirst();
      }
      return work.plates().stream()
          .filter(
              own ->
                  plate.files().contains(file)
                      && (work.plates().size() == 1 || own.id().equals(plate.id())))
          .min(comparing(own -> !own.name().equals(plate.name())));
    }
  }

  private final Draft draft;
  private final Version open;
  private final List<Version> saves = new ArrayList<>();

  RivalSaves(Draft draft) {
    this.draft = draft;
    Study before = draft.open();
    open =
        new Version(
            null,
            null,
            StudyWork.of(
                before.with(
                    before.plates().stream().filter(RivalSaves::hasOwnWork).toList(),
                    before.reference())),
            before.finalOptions().samplesFile());
  }

  /**
   * What the server's own edits file has added is nobody's work. A Wellread file is, even without
   * edits.
   */
  private static boolean hasOwnWork(Plate plate) {
    return plate.hasWorkFromThePage()
        || plate.showsOlderReport()
        || plate.files().stream().anyMatch(file -> file.name().endsWith(".json"));
  }

  void add(FileContent.Saved saved, InputFile file) {
    saves.add(
        new Version(
            file,
            saved.savedAt(),
            StudyWork.of(saved.study()),
            saved.study().finalOptions().samplesFile()));
  }

  boolean hasSaveOf(Plate plate) {
    return saves.stream().anyMatch(save -> plate.files().contains(save.file()));
  }

  /** Call it once all plates are in. Plates that have the same rivals are settled together. */
  void settle() throws ReadException {
    Map<List<Integer>, List<String>> contested = new LinkedHashMap<>();
    List<Version> all = Stream.concat(Stream.of(open), saves.stream()).toList();
    for (Plate plate : saves.isEmpty() ? List.<Plate>of() : draft.study().plates()) {
      List<Integer> rivals =
          IntStream.range(0, all.size())
              .filter(i -> all.get(i).workOn(plate).isPresent())
              .boxed()
              .toList();
      if (rivals.size() > 1) {
        contested.computeIfAbsent(rivals, same -> new ArrayList<>()).add(plate.name());
      }
    }
    for (Map.Entry<List<Integer>, List<String>> each : contested.entrySet()) {
      settle(each.getKey().stream().map(all::get).toList(), each.getValue());
    }
  }

  private void settle(List<Version> rivals, List<String> plates) throws ReadException {
    Study merged = draft.study();
    List<Study> outcomes = new ArrayList<>();
    for (Version version : rivals) {
      outcomes.add(withWorkOf(version, plates, merged));
    }
    if (outcomes.stream().map(RivalSaves::withoutSources).distinct().count() == 1) {
      return;
    }
    Optional<Version> latest = latest(rivals);
    if (latest.isPresent()) {
      draft.set(outcomes.get(rivals.indexOf(latest.get())));
      draft.remark(
          latest.get().name()
              + " was saved later than "
              + Words.list(
                  rivals.stream()
                      .filter(other -> !other.equals(latest.get()))
                      .map(Version::name)
                      .toList(),
                  3)
              + ", so only its work on "
              + Words.list(plates, 3)
              + " is used.");
    } else {
      draft.ask(
          new Question.WhichSave(
              plates,
              IntStream.range(0, rivals.size())
                  .mapToObj(
                      i -> choice(rivals.get(i), plates, new StudyChange(merged, outcomes.get(i))))
                  .toList()));
    }
  }

  /** One edit that came by two ways is no difference. */
  private static StudyWork withoutSources(Study study) {
    return StudyWork.of(
        study.map(
            plate ->
                plate.with(
                    new Edits(
                        plate.edits().list().stream().map(Edit::withoutSource).toList(),
                        List.of()))));
  }

  private static Question.WhichSave.Save choice(
      Version version, List<String> plates, StudyChange change) {
    int edits =
        plates.stream()
            .mapToInt(name -> change.after().plate(name).orElseThrow().edits().list().size())
            .sum();
    return new Question.WhichSave.Save(version.name(), edits, change);
  }

  private static Optional<Version> latest(List<Version> rivals) {
    if (rivals.stream().anyMatch(version -> version.savedAt() == null)) {
      return Optional.empty();
    }
    Instant last =
        Collections.max(rivals.stream().map(version -> requireNonNull(version.savedAt())).toList());
    List<Version> latest =
        rivals.stream().filter(version -> last.equals(version.savedAt())).toList();
    // Two copies of one file are no rivals.
    return latest.stream().map(Version::work).distinct().count() == 1
        ? Optional.of(latest.get(0))
        : Optional.empty();
  }

  /** The choices for the study as a whole go with a version only if it has all of its plates. */
  private static Study withWorkOf(Version version, List<String> names, Study study)
      throws ReadException {
    List<Plate> plates = new ArrayList<>();
    Set<String> reference = new HashSet<>(study.reference());
    for (Plate plate : study.plates()) {
      PlateWork work = names.contains(plate.name()) ? version.workOn(plate).orElseThrow() : null;
      plates.add(work == null ? plate : withWork(plate, work));
      if (work != null && version.work().reference().contains(work.name())) {
        reference.add(plate.name());
      } else if (work != null) {
        reference.remove(plate.name());
      }
    }
    Study worked = study.with(plates, reference);
    if (plates.stream().anyMatch(plate -> version.workOn(plate).isEmpty())) {
      return worked;
    }
    FinalOptions options = version.work().options();
    return worked.with(options.withSamples(options.samples(), version.sheetFile()));
  }

  private static Plate withWork(Plate plate, PlateWork work) throws ReadException {
    List<Finding> findings =
        plate.edits().findings().stream()
            .filter(not(PlateAssembler.BOTH_EDITS_APPLIED::equals))
            .toList();
    Plate worked = plate.with(work.choices()).with(new Edits(work.edits(), findings));
    int number =
        plate.source().reports().stream()
                .map(report -> report.text().hashCode())
                .toList()
                .lastIndexOf(work.reportHash())
            + 1;
    return number == 0 || plate.reportText().hashCode() == work.reportHash()
        ? worked
        : ReportChoice.open(worked, number);
  }
}
