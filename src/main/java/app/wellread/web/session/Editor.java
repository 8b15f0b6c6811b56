package app.wellread.web.session;

import app.wellread.assay.Choices;
import app.wellread.assay.Edit;
import app.wellread.assay.Edits;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Limits;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.Thresholds;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Every change that the user makes to the open plates, with undo, and whether it has been saved.
 */
public final class Editor {
  private final Workspace workspace;
  final History history = new History();
  final SavedWork saved = new SavedWork();

  Editor(Workspace workspace) {
    this.workspace = workspace;
  }

  /** One step, which Undo will call by its title. */
  public void change(String title, Collection<String> plates, UnaryOperator<Plate> change) {
    synchronized (workspace) {
      Study before = workspace.study();
      if (!workspace.plateNames().containsAll(plates)) {
        workspace.notices().error("Nothing was changed, because that plate is not open any more.");
        return;
      }
      workspace.set(
          before.map(plate -> plates.contains(plate.name()) ? change.apply(plate) : plate));
      history.record(title, before.plates(), workspace.study());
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

  public void takeBack(String plateName, List<Edit> edits) {
    replace("Took back “" + title(edits) + "”", plateName, edits, edit -> Optional.empty());
  }

  /** Puts what is left of each of these edits in its place. */
  public void replace(
      String title, String plateName, List<Edit> edits, Function<Edit, Optional<Edit>> remainder) {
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
  }

  private static String title(List<Edit> edits) {
    return edits.get(0).describe()
        + (edits.size() > 1 ? ", and " + (edits.size() - 1) + " more" : "");
  }

  public void setReference(String plate, boolean isReference) {
    synchronized (workspace) {
      Study study = workspace.study();
      Set<String> names = new HashSet<>(study.reference());
      if (isReference ? names.add(plate) : names.remove(plate)) {
        workspace.set(study.with(study.plates(), names));
      }
    }
  }

  public void setFinalOptions(UnaryOperator<FinalOptions> change) {
    synchronized (workspace) {
      workspace.set(workspace.study().with(change.apply(workspace.study().finalOptions())));
      workspace.tidy();
    }
  }

  public Optional<String> undoTitle() {
    synchronized (workspace) {
      return history.undoTitle(workspace.plate());
    }
  }

  public Optional<String> redoTitle() {
    synchronized (workspace) {
      return history.redoTitle();
    }
  }

  /** Returns what was undone. */
  public Optional<String> undo() {
    synchronized (workspace) {
      return show(history.undo(workspace.study(), workspace.plate()));
    }
  }

  public Optional<String> redo() {
    synchronized (workspace) {
      return show(history.redo(workspace.study()));
    }
  }

  private Optional<String> show(Optional<History.Result> result) {
    result.map(History.Result::study).ifPresent(workspace::set);
    return result.map(History.Result::title);
  }

  void forgetClosedPlates() {
    history.keepOnly(Set.copyOf(workspace.plateNames()));
  }

  /** The user has received a Wellread file of this study. */
  public void markSaved(Study study) {
    synchronized (workspace) {
      saved.markAll(study);
    }
  }

  public boolean hasUnsavedWork() {
    synchronized (workspace) {
      return !saved.holds(workspace.study());
    }
  }

  public boolean hasUnsavedWork(Plate plate) {
    synchronized (workspace) {
      return !saved.holds(plate);
    }
  }
}
