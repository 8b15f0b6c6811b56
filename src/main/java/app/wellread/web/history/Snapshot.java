package app.wellread.web.history;

import static java.util.stream.Collectors.toCollection;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Edits;
import app.wellread.assay.Plate;
import app.wellread.assay.PlateWork;
import app.wellread.assay.Study;
import app.wellread.assay.StudyWork;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Everything that a workspace has open at one moment, with the steps that led there and what has
 * been saved. It never changes: each step makes another.
 */
public final class Snapshot {
  public static final Snapshot EMPTY =
      new Snapshot(StudyAnalysis.EMPTY, Steps.NONE, Steps.NONE, StudyWork.of(Study.EMPTY), false);

  private final StudyAnalysis analysis;
  private final Steps done;
  private final Steps undone;
  private final StudyWork saved;
  private final boolean example;

  private Snapshot(
      StudyAnalysis analysis, Steps done, Steps undone, StudyWork saved, boolean example) {
    this.analysis = analysis;
    this.done = done;
    this.undone = undone;
    this.saved = saved;
    this.example = example;
  }

  public StudyAnalysis analysis() {
    return analysis;
  }

  public Study study() {
    return analysis.study();
  }

  public boolean hasPlate() {
    return !study().plates().isEmpty();
  }

  /** Whether the plates are an example, which the first real file replaces. */
  public boolean isExample() {
    return example;
  }

  private Snapshot with(Study study, Steps newDone, Steps newUndone) {
    return new Snapshot(
        study.equals(study()) ? analysis : analysis.update(study),
        newDone,
        newUndone,
        saved,
        example);
  }

  /** The study as its files gave it: there is nothing to undo, and nothing to save. */
  public Snapshot startingAt(Study study, boolean isExample) {
    return new Snapshot(
        analysis.update(study), Steps.NONE, Steps.NONE, StudyWork.of(study), isExample);
  }

  /** After one step, which Undo will call by its title. What changes nothing is no step. */
  public Snapshot after(String title, Study study) {
    return StudyWork.areSame(study(), study)
        ? with(study, done, undone)
        : with(study, done.plus(title, study(), study), Steps.NONE);
  }

  /** After more of the last step, such as the next file of a drop. */
  public Snapshot continuing(String title, Study study) {
    return with(study, done.retitled(title), undone);
  }

  public Optional<String> undoTitle() {
    return done.last().map(Steps.Step::title);
  }

  public Optional<String> redoTitle() {
    return undone.last().map(Steps.Step::title);
  }

  public Snapshot undo() {
    return done.last()
        .map(
            step ->
                with(
                    step.study(),
                    done.withoutLast(),
                    undone.plus(step.title(), study(), step.study())))
        .orElse(this);
  }

  public Snapshot redo() {
    return undone
        .last()
        .map(
            step ->
                with(
                    step.study(),
                    done.plus(step.title(), study(), step.study()),
                    undone.withoutLast()))
        .orElse(this);
  }

  public Snapshot withoutSteps() {
    return with(study(), Steps.NONE, Steps.NONE);
  }

  /** No step can bring back these plates, unless they are open. */
  public Snapshot forgetting(List<Plate> plates) {
    Set<String> gone = plates.stream().map(Plate::id).collect(toCollection(HashSet::new));
    study().plates().forEach(plate -> gone.remove(plate.id()));
    return with(study(), done.without(gone, study()), undone.without(gone, study()));
  }

  /** The study that is open, and each that a step leads to. */
  public Stream<Study> studies() {
    return Stream.concat(
        Stream.of(study()),
        Stream.concat(done.list().stream(), undone.list().stream()).map(Steps.Step::study));
  }

  /** The user has received a Wellread file of this study. */
  public Snapshot savedAs(Study study) {
    return new Snapshot(analysis, done, undone, StudyWork.of(study), example);
  }

  /** Only these plates, with no steps, for bringing them back after they were closed. */
  public Snapshot only(Study part) {
    return new Snapshot(new StudyAnalysis(part), Steps.NONE, Steps.NONE, saved, example);
  }

  public boolean isUnsaved() {
    return hasPlate() && !saved.equals(StudyWork.of(study()));
  }

  /** Whether closing the plate would lose what its files do not hold. */
  public boolean isUnsaved(Plate plate) {
    if (saved.plates().stream().anyMatch(work -> work.id().equals(plate.id()))) {
      return !saved.plates().contains(PlateWork.of(plate));
    }
    return plate.edits().list().stream().anyMatch(edit -> edit.source().isEmpty())
        || plate.with(Edits.NONE).hasWork();
  }

  /** What a page that is drawn from it shows, without the readings. */
  public Outline outline() {
    return new Outline(StudyWork.of(study()), undoTitle().orElse(""), redoTitle().orElse(""));
  }

  public boolean hasSameStudy(Snapshot other) {
    return has(other.study());
  }

  /** Whether its study is this one, in the same state. */
  public boolean has(Study other) {
    return StudyWork.areSame(study(), other);
  }
}
