package app.wellread.web.state;

import static java.util.function.Predicate.not;

import app.wellread.analysis.common.Words;
import app.wellread.assay.Choices;
import app.wellread.assay.Edit;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Limits;
import app.wellread.assay.Plan;
import app.wellread.assay.Plate;
import app.wellread.assay.RerunChoice;
import app.wellread.assay.Study;
import app.wellread.assay.Thresholds;
import app.wellread.intake.Question;
import app.wellread.intake.StudyChange;
import app.wellread.read.folder.PlateAssembler;
import app.wellread.read.folder.ReportChoice;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The commands by which the user changes the open study. Each is one step, which Undo takes back.
 */
public final class StudyCommands {
  /** A change to a study, which may refuse. */
  private interface Change {
    Study applyTo(Study study) throws IOException;
  }

  private StudyCommands() {}

  /** In a study of several plates, the title gets the names of those that the step is about. */
  private static Command step(String title, Collection<String> plates, Change change) {
    return state -> {
      OpenStudy open = state.open();
      requireOpen(open, plates);
      String where =
          open.plateNames().size() > 1 && !plates.isEmpty()
              ? " on " + Words.list(new TreeSet<>(plates), 3)
              : "";
      return state.with(open.after(title + where, change.applyTo(open.study())));
    };
  }

  private static void requireOpen(OpenStudy open, Collection<String> plates) throws CommandRefused {
    if (!open.hasStudy() || !open.plateNames().containsAll(plates)) {
      throw CommandRefused.because("that plate is not open any more.");
    }
  }

  public static Command changePlates(
      String title, Collection<String> plates, UnaryOperator<Plate> change) {
    return step(
        title,
        plates,
        study -> study.map(plate -> plates.contains(plate.name()) ? change.apply(plate) : plate));
  }

  public static Command choose(String title, String plate, UnaryOperator<Choices> change) {
    return changePlates(title, List.of(plate), open -> open.with(change.apply(open.choices())));
  }

  /** For every plate that is open, and so for those that are added later. */
  public static Command setThresholds(Thresholds thresholds) {
    return step(
        "Changed the thresholds",
        List.of(),
        study -> study.map(plate -> plate.with(plate.choices().withThresholds(thresholds))));
  }

  /** {@code edits} has each plate's under its name, and the study's under {@link Study#WHOLE}. */
  public static Command addEdits(Map<String, List<Edit>> edits) {
    return addEdits(edits, List.of());
  }

  /** The same, with choices for the next plate that belong to the same decision. */
  public static Command addEdits(Map<String, List<Edit>> edits, List<RerunChoice> repeats) {
    List<Edit> all = edits.values().stream().flatMap(List::stream).toList();
    if (all.isEmpty()) {
      return state -> state;
    }
    return step(
        title(all),
        platesAmong(edits),
        study -> {
          Study edited = study.plus(edits);
          if (edits.keySet().stream()
              .anyMatch(owner -> edited.editsOf(owner).size() > Limits.EDITS)) {
            throw CommandRefused.because("a plate holds " + Limits.EDITS + " edits at most.");
          }
          FinalOptions options = edited.finalOptions();
          for (RerunChoice choice : repeats) {
            options = options.with(choice);
          }
          return edited.with(options);
        });
  }

  private static List<String> platesAmong(Map<String, List<Edit>> edits) {
    return edits.keySet().stream().filter(not(Study.WHOLE::equals)).toList();
  }

  public static Command takeBack(String plate, List<Edit> edits) {
    return edits.isEmpty() ? state -> state : takeBack(Map.of(plate, edits));
  }

  /** {@code edits} is as for {@link #addEdits}. */
  public static Command takeBack(Map<String, List<Edit>> edits) {
    return step(
        "Took back “" + title(edits.values().stream().flatMap(List::stream).toList()) + "”",
        platesAmong(edits),
        study -> {
          Study rest = study;
          for (Map.Entry<String, List<Edit>> own : edits.entrySet()) {
            rest = replacing(rest, own.getKey(), own.getValue(), edit -> Optional.empty());
          }
          return rest;
        });
  }

  /**
   * Replaces each of these edits of the plate with what {@code remainder} returns for it. An edit
   * for which that is empty is removed.
   */
  public static Command replaceEdits(
      String title, String plateName, List<Edit> edits, Function<Edit, Optional<Edit>> remainder) {
    return step(title, List.of(plateName), study -> replacing(study, plateName, edits, remainder));
  }

  private static Study replacing(
      Study study, String owner, List<Edit> edits, Function<Edit, Optional<Edit>> remainder)
      throws CommandRefused {
    List<Edit> notFound = new ArrayList<>(edits);
    List<Edit> kept = new ArrayList<>();
    for (Edit edit : study.editsOf(owner)) {
      (notFound.remove(edit) ? remainder.apply(edit) : Optional.of(edit)).ifPresent(kept::add);
    }
    if (!notFound.isEmpty()) {
      throw CommandRefused.because("that edit has been taken back already.");
    }
    return study.withEditsOf(owner, kept);
  }

  private static Study replacing(Study study, Plate changed) {
    return study.map(plate -> plate.name().equals(changed.name()) ? changed : plate);
  }

  private static String title(List<Edit> edits) {
    return edits.get(0).describe()
        + (edits.size() > 1 ? ", and " + (edits.size() - 1) + " more" : "");
  }

  public static Command setReference(String plate, boolean isReference) {
    return step(
        isReference ? "Set the reference" : "Took back the reference",
        List.of(plate),
        study -> {
          Set<String> names = new HashSet<>(study.reference());
          names.remove(plate);
          if (isReference) {
            names.add(plate);
          }
          return study.with(study.plates(), names);
        });
  }

  public static Command setFinalOptions(String title, UnaryOperator<FinalOptions> change) {
    return step(title, List.of(), study -> study.with(change.apply(study.finalOptions())));
  }

  public static Command changePlan(String title, UnaryOperator<Plan> change) {
    return setFinalOptions(
        title,
        options ->
            options.plan() == null ? options : options.withPlan(change.apply(options.plan())));
  }

  /** The other report may be larger than the one that is open. */
  public static Command openReport(String plate, int number) {
    return Command.needingRoom(
        step(
            "Opened report " + number,
            List.of(plate),
            study ->
                replacing(study, ReportChoice.open(study.plate(plate).orElseThrow(), number))));
  }

  /** Makes one plate of two that the user has said are one. */
  public static Command merge(PlateAssembler.LookAlikes pair) {
    return state -> {
      requireOpen(state.open(), List.of(pair.one(), pair.other()));
      return state.with(
          state
              .open()
              .after(
                  "Merged " + pair.other() + " into " + pair.one(),
                  PlateAssembler.merge(state.open().study(), pair.one(), pair.other())));
    };
  }

  /**
   * For a form, which shows the study as it was when the form was opened. Only what differs between
   * {@code seen} and {@code changed} is applied, so a drop that has come in meanwhile stays.
   */
  public static Command carryOver(String title, Study seen, Study changed) {
    return step(title, List.of(), study -> new StudyChange(seen, changed).onTopOf(study).study());
  }

  /** Keeps only the work of this save on the plates that several saved files disagree about. */
  public static Command useSave(Question.WhichSave.Save save) {
    return carryOver(
        save.file().isEmpty() ? "Kept the work that was open" : "Used the work of " + save.file(),
        save.change().before(),
        save.change().after());
  }

  public static Command remove(String plate) {
    return state -> {
      OpenStudy open = state.open();
      requireOpen(open, List.of(plate));

      return state.with(
          open.after("Removed " + plate + " from the study", open.study().without(plate)));
    };
  }

  public static Command undo() {
    return state -> state.with(state.open().afterUndo());
  }

  public static Command redo() {
    return state -> state.with(state.open().afterRedo());
  }
}
