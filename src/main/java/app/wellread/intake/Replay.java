package app.wellread.intake;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import app.wellread.assay.AnalyteSheet;
import app.wellread.assay.Choices;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Edits;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Plate;
import app.wellread.assay.PlateWork;
import app.wellread.assay.RerunChoice;
import app.wellread.assay.SampleNames;
import app.wellread.assay.Study;
import app.wellread.assay.Thresholds;
import app.wellread.read.Contents;
import app.wellread.read.ReadException;
import app.wellread.read.folder.PlateAssembler;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Applies one {@link StudyChange} to another state of the study, as a three-way merge. Where both
 * sides changed the same thing, work is never dropped: a plate that one side removed and the other
 * edited stays. Where both changed one setting, the replayed change wins.
 */
final class Replay {
  private final Study before;
  private final Study after;
  private final ThreeWay merge = new ThreeWay();
  private final List<String> remarks = new ArrayList<>();
  private Study study;

  Replay(StudyChange change, Study other) {
    before = change.before();
    after = change.after();
    study = other;
  }

  StudyChange.Result run() throws ReadException {
    for (Plate mine : after.plates()) {
      Optional<Plate> old = find(mine, before);
      if (old.isEmpty()) {
        add(mine);
      } else {
        change(old.get(), mine);
      }
    }
    before.plates().stream().filter(old -> find(old, after).isEmpty()).forEach(this::remove);
    study = study.with(options(before.finalOptions(), after.finalOptions(), study.finalOptions()));
    if (merge.hasOverruled()) {
      remarks.add("It replaces a choice that was made meanwhile.");
    }
    return new StudyChange.Result(study, remarks);
  }

  /** A plate is known by its ID, because its name may have been taken in the other state. */
  private static Optional<Plate> find(Plate plate, Study among) {
    return among.plates().stream()
        .filter(other -> other.id().equals(plate.id()))
        .min(comparing(other -> !other.name().equals(plate.name())));
  }

  /** If the other state has gained the same plate, the two become one, with the edits of both. */
  private void add(Plate mine) throws ReadException {
    PlateAssembler assembler = new PlateAssembler();
    assembler.keepNames(study.plates().stream().map(Plate::name).toList());
    study =
        assembler.add(
            study, new Contents.Plates(new Study(List.of(mine), after.reference()), true));
    assembler
        .lookAlikes(study)
        .forEach(pair -> remarks.add(new Question.SamePlate(pair).warning()));
  }

  private void remove(Plate old) {
    Plate theirs = find(old, study).orElse(null);
    if (theirs == null) {
      return;
    } else if (!PlateWork.of(theirs.named(old.name())).equals(PlateWork.of(old))) {
      remarks.add(theirs.name() + " stays in the study, because it was changed meanwhile.");
    } else if (study.plates().size() == 1 && !study.hasList()) {
      remarks.add(theirs.name() + " stays in the study, because it is the last plate.");
    } else {
      study = study.without(theirs.name());
    }
  }

  private void change(Plate old, Plate mine) throws ReadException {
    boolean wasReference = before.reference().contains(old.name());
    boolean isReference = after.reference().contains(mine.name());
    if (old.equals(mine) && wasReference == isReference) {
      return;
    }
    Plate theirs = find(old, study).orElse(null);
    if (theirs == null) {
      if (wasReference != isReference || !PlateWork.of(old).equals(PlateWork.of(mine))) {
        add(mine);
        remarks.add(mine.name() + " had been removed meanwhile, and is in the study again.");
      }
      return;
    }
    Plate merged =
        withReadings(old, mine, theirs)
            .withFiles(mine.files().stream().filter(file -> !old.files().contains(file)).toList())
            .with(choices(old.choices(), mine.choices(), theirs.choices()))
            .with(
                new Edits(
                    ThreeWay.list(old.edits().list(), mine.edits().list(), theirs.edits().list()),
                    ThreeWay.list(
                        old.edits().findings(),
                        mine.edits().findings(),
                        theirs.edits().findings())));
    Set<String> reference = new HashSet<>(study.reference());
    if (isReference && !wasReference) {
      reference.add(theirs.name());
    } else if (wasReference && !isReference) {
      reference.remove(theirs.name());
    }
    study =
        study.with(
            study.plates().stream().map(plate -> plate.equals(theirs) ? merged : plate).toList(),
            reference);
  }

  /** The files that a plate was read from, and the report that is open, go together. */
  private Plate withReadings(Plate old, Plate mine, Plate theirs) {
    if (haveSameReadings(old, mine) || haveSameReadings(mine, theirs)) {
      return theirs;
    } else if (haveSameReadings(old, theirs)) {
      return theirs
          .showing(mine.source(), mine.reportNumber(), mine.report())
          .with(mine.companions())
          .withoutFiles(file -> old.files().contains(file) && !mine.files().contains(file));
    }
    remarks.add(theirs.name() + " keeps the report and the files that it was given meanwhile.");
    return theirs;
  }

  private static boolean haveSameReadings(Plate one, Plate other) {
    return Objects.equals(one.reportNumber(), other.reportNumber())
        && one.source().reports().equals(other.source().reports())
        && one.source().findings().equals(other.source().findings())
        && one.companions().exports().equals(other.companions().exports());
  }

  private Choices choices(Choices old, Choices mine, Choices theirs) {
    return new Choices(
        merge.orNull(old.template(), mine.template(), theirs.template()),
        merge.value(old.stripPrefix(), mine.stripPrefix(), theirs.stripPrefix()),
        new Thresholds(
            merge.map(
                old.thresholds().values(),
                mine.thresholds().values(),
                theirs.thresholds().values())),
        curves(old.curves(), mine.curves(), theirs.curves()),
        merge.orNull(old.placement(), mine.placement(), theirs.placement()));
  }

  private CurveOptions curves(CurveOptions old, CurveOptions mine, CurveOptions theirs) {
    return theirs
        .withFit(
            merge.orNull(old.model(), mine.model(), theirs.model()),
            merge.value(old.weighting(), mine.weighting(), theirs.weighting()))
        .withNominals(
            merge.map(old.topCalibrators(), mine.topCalibrators(), theirs.topCalibrators()),
            merge.orNull(old.dilutionFactor(), mine.dilutionFactor(), theirs.dilutionFactor()))
        .withTopLevel(merge.orNull(old.topLevel(), mine.topLevel(), theirs.topLevel()));
  }

  private FinalOptions options(FinalOptions old, FinalOptions mine, FinalOptions theirs) {
    FinalOptions withSheet = withSampleSheet(old, mine, theirs);
    return new FinalOptions(
            merge.value(old.below(), mine.below(), theirs.below()),
            merge.value(old.above(), mine.above(), theirs.above()),
            withSheet.samples(),
            withSheet.samplesFile(),
            List.copyOf(merge.map(reruns(old), reruns(mine), reruns(theirs)).values()),
            analytes(old.analytes(), mine.analytes(), theirs.analytes()),
            merge.value(old.grouping(), mine.grouping(), theirs.grouping()),
            ThreeWay.list(old.edits(), mine.edits(), theirs.edits()),
            null)
        .withPlan(merge.orNull(old.plan(), mine.plan(), theirs.plan()));
  }

  /**
   * Whichever of the two has the sheet that is to hold. Two sheets cannot be made one without their
   * user.
   */
  private FinalOptions withSampleSheet(FinalOptions old, FinalOptions mine, FinalOptions theirs) {
    if (Objects.equals(old.samples(), mine.samples())
        || Objects.equals(mine.samples(), theirs.samples())) {
      return theirs;
    } else if (Objects.equals(old.samples(), theirs.samples())) {
      return mine;
    }
    remarks.add(
        "The sample sheet stays as it was changed meanwhile. To replace it, drop yours again.");
    return theirs;
  }

  private static Map<String, RerunChoice> reruns(FinalOptions options) {
    Map<String, RerunChoice> byRun = new LinkedHashMap<>();
    options
        .reruns()
        .forEach(
            choice ->
                byRun.put(choice.proposed() + " " + SampleNames.looseKey(choice.sample()), choice));
    return byRun;
  }

  /** An analyte's rows go together, because their order decides which rule applies. */
  private AnalyteSheet analytes(AnalyteSheet old, AnalyteSheet mine, AnalyteSheet theirs) {
    if (old.equals(mine) || old.equals(theirs)) {
      return merge.value(old, mine, theirs);
    }
    List<AnalyteSheet.Row> rows =
        merge.map(byAnalyte(old), byAnalyte(mine), byAnalyte(theirs)).values().stream()
            .flatMap(List::stream)
            .toList();
    if (rows.size() > AnalyteSheet.MOST_ROWS) {
      remarks.add(
          "The analyte sheet stays as it was changed meanwhile, because it has no room for your"
              + " rows.");
      return theirs;
    }
    return AnalyteSheet.of(rows);
  }

  /** Without their line numbers, which shift with every row above them. */
  private static Map<String, List<AnalyteSheet.Row>> byAnalyte(AnalyteSheet sheet) {
    return sheet.rows().stream()
        .map(row -> row.onLine(0))
        .collect(
            groupingBy(
                row -> SampleNames.key(row.analyte()), LinkedHashMap::new, Collectors.toList()));
  }
}
