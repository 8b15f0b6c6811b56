package app.wellread.web.session;

import app.wellread.analysis.common.Words;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.intake.Importer;
import app.wellread.read.ReadException;
import app.wellread.web.history.Snapshot;
import app.wellread.web.resources.ServerResources;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
    synchronized (workspace) {
      Snapshot before = workspace.snapshot();
      if (!workspace.editor().isCurrent(List.of(plate))) {
        return;
      }
      Study left = before.study().without(plate);
      String title = "Removed " + plate + " from the study";
      offer(title + ".", before, before.study().plate(plate).stream().toList());
      workspace.step(title, left.plates().isEmpty() ? Snapshot.EMPTY : before.after(title, left));
    }
  }

  public void closeAll() {
    synchronized (workspace) {
      List<Plate> plates = workspace.study().plates();
      if (workspace.kept().filter(OpenStudy::isOnDisk).isPresent()) {
        endSingle();
      } else {
        offer(
            "Closed "
                + (plates.size() == 1
                    ? plates.get(0).name()
                    : "the study of " + plates.size() + " plates")
                + ".",
            workspace.snapshot(),
            plates);
      }
      workspace.step("", Snapshot.EMPTY);
      workspace.startAfresh();
    }
  }

  /** Undo is offered only where there is work on the example. */
  public void closeExample() {
    synchronized (workspace) {
      if (workspace.snapshot().isUnsaved()) {
        offer("Closed the example.", workspace.snapshot(), workspace.study().plates());
      }
      workspace.set(Snapshot.EMPTY);
    }
  }

  /**
   * Undo and Redo may take plates out or bring them back. Those that leave get the same time as any
   * others.
   */
  void follow(Snapshot before, Snapshot after) {
    removals.removeIf(
        removal -> removal.gone.study().plates().stream().allMatch(after.outline()::shows));
    Set<String> open = after.study().plates().stream().map(Plate::id).collect(Collectors.toSet());
    List<Plate> gone =
        before.study().plates().stream().filter(plate -> !open.contains(plate.id())).toList();
    offer(
        "Removed " + Words.list(gone.stream().map(Plate::name).toList(), 3) + " from the study.",
        before,
        gone);
  }

  private void offer(String sentence, Snapshot before, List<Plate> gone) {
    if (!gone.isEmpty()) {
      ServerResources resources = workspace.visitor().resources();
      Duration time = resources.settings().undoTime();
      Removal removal = new Removal(sentence, Instant.now().plus(time), before, gone);
      removals.add(removal);
      // The timer must not keep the plates in memory once they have been deleted.
      WeakReference<Removal> pending = new WeakReference<>(removal);
      resources.later(time, () -> Optional.ofNullable(pending.get()).ifPresent(this::end));
    }
  }

  /** A plate that has been opened again meanwhile takes its work back, and does not count twice. */
  public void restore(Removal removal) {
    synchronized (workspace) {
      if (!removals.contains(removal)) {
        workspace.notices().remark("The time to undo is over, and the files have been deleted.");
        return;
      } else if (workspace.hasPlate()
          && (workspace.snapshot().isExample() != removal.gone.isExample()
              || (removal.whole && workspace.kept().isPresent()))) {
        // An example and real plates never share a study, and a study that was closed does not join
        // a kept one.
        closeAll();
      } else if (!workspace.editor().mayEdit()) {
        return;
      }
      try {
        Study joined = Importer.restore(workspace.study(), removal.gone.study());
        removals.remove(removal);
        List<String> names = removal.gone.study().plates().stream().map(Plate::name).toList();
        String title = "Brought back " + Words.list(names, 3);
        workspace.step(
            title,
            workspace.hasPlate()
                ? workspace
                    .snapshot()
                    .after(
                        title,
                        joined.with(inOrder(joined.plates(), removal.order), joined.reference()))
                : removal.gone);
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

  /** Ends the time to undo, and deletes the files and the steps that hold the plates. */
  public void end(Removal removal) {
    synchronized (workspace) {
      if (removals.remove(removal)) {
        workspace.set(workspace.snapshot().forgetting(removal.gone.study().plates()));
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

  /**
   * Ends the time to undo for the plates that were taken out of a kept study, whose history has
   * them.
   */
  void endSingle() {
    removals.stream().filter(removal -> !removal.whole && !removal.unsaved).forEach(this::end);
  }

  Stream<Study> studies() {
    return removals.stream().map(removal -> removal.gone.study());
  }
}
