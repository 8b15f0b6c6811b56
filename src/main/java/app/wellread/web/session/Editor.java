package app.wellread.web.session;

import app.wellread.analysis.common.Words;
import app.wellread.assay.Choices;
import app.wellread.assay.Edit;
import app.wellread.assay.Edits;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Limits;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.Thresholds;
import app.wellread.read.ReadException;
import app.wellread.read.folder.PlateAssembler;
import app.wellread.web.history.Snapshot;
import app.wellread.web.view.Notices;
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
 * Every change that the user makes to the open plates, with undo, and whether it has been saved.
 */
public final class Editor {
  private static final String STALE =
      "Nothing was changed, because the study had changed since this page was drawn. Look at it as"
          + " it is now, and try again.";

  private final Workspace workspace;

  Editor(Workspace workspace) {
    this.workspace = workspace;
  }

  /** One step, which Undo will call by its title. */
  public void change(String title, Collection<String> plates, UnaryOperator<Plate> change) {
    step(
        title,
        plates,
        study -> study.map(plate -> plates.contains(plate.name()) ? change.apply(plate) : plate));
  }

  private void step(String title, Collection<String> plates, UnaryOperator<Study> change) {
    synchronized (workspace) {
      if (isCurrent(plates)) {
        String where =
            workspace.plateNames().size() > 1 && !plates.isEmpty()
                ? " on " + Words.list(new TreeSet<>(plates), 3)
                : "";
        workspace.step(title + where, change.apply(workspace.study()));
      }
    }
  }

  /** Whether the plates are still as the page shows them. If not, it says so. */
  boolean isCurrent(Collection<String> plates) {
    if (!mayEdit()) {
      return false;
    } else if (!workspace.plateNames().containsAll(plates)) {
      workspace.notices().error("Nothing was changed, because that plate is not open any more.");
      return false;
    } else if (!workspace.study().plates().stream()
        .filter(plate -> plates.contains(plate.name()))
        .allMatch(workspace.drawn()::shows)) {
      workspace.notices().error(STALE);
      return false;
    }
    return true;
  }

  /** A kept study may be somebody else's to edit. If so, it says so. */
  boolean mayEdit() {
    Optional<String> refusal = workspace.kept().flatMap(OpenStudy::refusal);
    refusal
        .filter(text -> !workspace.notices().all().contains(Notices.Notice.error(text)))
        .ifPresent(workspace.notices()::error);
    return refusal.isEmpty();
  }

  /** Makes one plate of two that the user has said are one. */
  public void merge(PlateAssembler.LookAlikes pair) {
    synchronized (workspace) {
      try {
        if (isCurrent(List.of(pair.one(), pair.other()))) {
          workspace.step(
              "Merged " + pair.other(),
              PlateAssembler.merge(workspace.study(), pair.one(), pair.other()));
        }
      } catch (ReadException e) {
        workspace.notices().error(pair.other() + ": " + e.getMessage());
      }
    }
  }

  /** Changes the choices of the plate that is shown, as one step. */
  public void choose(String title, UnaryOperator<Choices> change) {
    change(
        title,
        Set.of(workspace.plate().name()),
        plate -> plate.with(change.apply(plate.choices())));
  }

  /** For every plate that is open, and so for those that are added later. */
  public void setThresholds(Thresholds thresholds) {
    change(
        "Changed the thresholds",
        workspace.plateNames(),
        plate -> plate.with(plate.choices().withThresholds(thresholds)));
  }

  /** One step, which may reach several plates. {@code edits} has each plate's under its name. */
  public void add(Map<String, List<Edit>> edits) {
    List<Edit> all = edits.values().stream().flatMap(List::stream).toList();
    UnaryOperator<Plate> added =
        plate -> plate.with(plate.edits().plus(edits.getOrDefault(plate.name(), List.of())));
    if (workspace.study().plates().stream()
        .anyMatch(
            plate ->
                plate.edits().list().size() + edits.getOrDefault(plate.name(), List.of()).size()
                    > Limits.EDITS)) {
      workspace
          .notices()
          .error("A plate holds " + Limits.EDITS + " edits at most, so this one was not made.");
    } else if (!all.isEmpty()) {
      change(title(all), edits.keySet(), added);
    }
  }

  /** Returns whether it was done. */
  public boolean takeBack(String plateName, List<Edit> edits) {
    return replace("Took back “" + title(edits) + "”", plateName, edits, edit -> Optional.empty());
  }

  /** Puts what is left of each of these edits in its place, and returns whether that was done. */
  public boolean replace(
      String title, String plateName, List<Edit> edits, Function<Edit, Optional<Edit>> remainder) {
    Study before = workspace.study();
    change(
        title,
        Set.of(plateName),
        plate -> {
          List<Edit> open = new ArrayList<>(edits);
          List<Edit> kept = new ArrayList<>();
          for (Edit edit : plate.edits().list()) {
            (open.remove(edit) ? remainder.apply(edit) : Optional.of(edit)).ifPresent(kept::add);
          }
          return plate.with(new Edits(kept, plate.edits().findings()));
        });
    return !workspace.snapshot().has(before);
  }

  private static String title(List<Edit> edits) {
    return edits.get(0).describe()
        + (edits.size() > 1 ? ", and " + (edits.size() - 1) + " more" : "");
  }

  public void setReference(String plate, boolean isReference) {
    step(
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

  public void setFinalOptions(String title, UnaryOperator<FinalOptions> change) {
    step(title, List.of(), study -> study.with(change.apply(study.finalOptions())));
    workspace.tidy();
  }

  /** Returns what was undone. */
  public Optional<String> undo() {
    return move("Undid", Snapshot::undoTitle, Snapshot::undo);
  }

  public Optional<String> redo() {
    return move("Did again", Snapshot::redoTitle, Snapshot::redo);
  }

  /** Only the step that the page names is taken. */
  private Optional<String> move(
      String verb, Function<Snapshot, Optional<String>> title, UnaryOperator<Snapshot> move) {
    synchronized (workspace) {
      Snapshot before = workspace.snapshot();
      if (!mayEdit()) {
        return Optional.empty();
      } else if (!workspace.drawn().shows(before)) {
        workspace.notices().error(STALE);
        return Optional.empty();
      }
      Snapshot after = move.apply(before);
      workspace.removals().follow(before, after);
      workspace.step(verb + " “" + title.apply(before).orElse("") + "”", after);
      return title.apply(before);
    }
  }

  /** The user has received a Wellread file of this study. */
  public void markSaved(Study study) {
    synchronized (workspace) {
      workspace.set(workspace.snapshot().savedAs(study));
    }
  }
}
