package app.wellread.web.session;

import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.read.Contents;
import app.wellread.read.ReadException;
import app.wellread.read.folder.PlateAssembler;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;

/**
 * Closes plates in a way that can be undone for a short time. They count against the caps until
 * then.
 */
public final class Removals {
  private final Workspace workspace;
  private final List<Removal> removals = new CopyOnWriteArrayList<>();

  Removals(Workspace workspace) {
    this.workspace = workspace;
  }

  public List<Removal> all() {
    return List.copyOf(removals);
  }

  public void remove(String plate) {
    remove("Removed " + plate + " from the study.", List.of(plate));
  }

  public void closeAll() {
    synchronized (workspace) {
      List<String> names = workspace.plateNames();
      remove(
          "Closed "
              + (names.size() == 1
                  ? workspace.plate().title()
                  : "the study of " + names.size() + " plates")
              + ".",
          names);
      workspace.startAfresh();
    }
  }

  /** Undo is offered only where there is work on the example. */
  void closeExample() {
    if (workspace.editor().hasUnsavedWork()) {
      remove("Closed the example.", workspace.plateNames());
    }
    workspace.set(Study.EMPTY);
    workspace.example = false;
  }

  private void remove(String sentence, List<String> names) {
    ServerResources resources = workspace.visitor().resources();
    Duration time = resources.settings().undoTime();
    synchronized (workspace) {
      Study study = workspace.study();
      Map<Boolean, List<Plate>> leaving =
          study.plates().stream()
              .collect(Collectors.partitioningBy(plate -> names.contains(plate.name())));
      List<Plate> gone = leaving.getOrDefault(true, List.of());
      List<Plate> left = leaving.getOrDefault(false, List.of());
      if (gone.isEmpty()) {
        return;
      }
      Removal removal =
          new Removal(
              sentence,
              Instant.now().plus(time),
              left.isEmpty() ? study : new Study(gone, study.reference()),
              workspace.example,
              gone.stream().anyMatch(workspace.editor()::hasUnsavedWork),
              workspace.plateNames());
      removals.add(removal);
      workspace.set(left.isEmpty() ? Study.EMPTY : study.with(left, study.reference()));
      workspace.example &= !left.isEmpty();
      resources.later(time, () -> end(removal));
    }
  }

  /** A plate that has been opened again meanwhile takes its work back, and does not count twice. */
  public void restore(Removal removal) {
    synchronized (workspace) {
      if (!removals.contains(removal)) {
        workspace.notices().remark("The time to undo is over, and the files have been deleted.");
        return;
      } else if (workspace.hasPlate() && workspace.example != removal.example) {
        // An example and real plates never share a study.
        closeAll();
      }
      try {
        Study joined =
            new PlateAssembler().add(workspace.study(), new Contents.Plates(removal.plates, true));
        removals.remove(removal);
        workspace.example = removal.example;
        workspace.set(joined.with(inOrder(joined.plates(), removal.order), joined.reference()));
      } catch (ReadException e) {
        workspace.notices().error(e.getMessage());
      }
    }
  }

  private static List<Plate> inOrder(List<Plate> plates, List<String> order) {
    return plates.stream()
        .sorted(
            Comparator.comparing(
                plate -> order.contains(plate.name()) ? order.indexOf(plate.name()) : order.size()))
        .toList();
  }

  /** Ends the time to undo, and deletes the files. */
  public void end(Removal removal) {
    synchronized (workspace) {
      if (removals.remove(removal)) {
        workspace.tidy();
      }
    }
  }

  /** Ends the time to undo, and returns whether that freed anything. */
  boolean endAll(boolean unsavedToo) {
    List<Removal> ending =
        removals.stream().filter(removal -> unsavedToo || !removal.unsaved).toList();
    ending.forEach(this::end);
    return !ending.isEmpty();
  }

  long weight() {
    return removals.stream().mapToLong(removal -> Weights.of(removal.plates)).sum();
  }
}
