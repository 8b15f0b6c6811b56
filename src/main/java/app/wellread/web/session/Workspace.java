package app.wellread.web.session;

import static java.util.stream.Collectors.toSet;

import app.wellread.assay.Study;
import app.wellread.image.ImageSource;
import app.wellread.intake.Room;
import app.wellread.web.resources.PlateQuota;
import app.wellread.web.resources.Refusal;
import app.wellread.web.state.ClosedStudy;
import app.wellread.web.state.Command;
import app.wellread.web.state.LibraryLink;
import app.wellread.web.state.Outcome;
import app.wellread.web.state.TabCommands;
import app.wellread.web.state.TabState;
import app.wellread.web.view.Selection;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Owns the {@link TabState} of one browser tab. {@link #run} is the only way to change it.
 *
 * <p>The page, uploads, timers and the study's write queue all call it, each on its own thread. Its
 * lock is private, and is held only while a command is applied: never while a file is read, the
 * library is written or a page is drawn. Whatever must follow from a new state, such as a save, is
 * started here.
 */
public final class Workspace {
  /**
   * A kept study outlives its page by this long, so that a reload does not lose what can be undone.
   */
  private static final Duration TIME_TO_RELOAD = Duration.ofSeconds(10);

  /**
   * The page that shows the workspace. It is called on any thread, with no lock of the workspace
   * held.
   */
  public interface Page {
    void stateChanged();

    /** Another page has taken the workspace. */
    void lost(Workspace workspace);
  }

  private final String id = UUID.randomUUID().toString();
  private final Visitor visitor;
  private final Seat seat = new Seat(this);
  private final Object lock = new Object();
  private volatile TabState state = TabState.EMPTY;
  private volatile @Nullable Page page;
  private volatile boolean pageHasGone;
  private volatile Selection selection = new Selection();

  Workspace(Visitor visitor) {
    this.visitor = visitor;
  }

  public String id() {
    return id;
  }

  /** What names it in an address: the ID of its kept study, or else its own. */
  public String key() {
    return state.open().kept().map(LibraryLink::studyId).orElse(id);
  }

  public Visitor visitor() {
    return visitor;
  }

  public TabState state() {
    return state;
  }

  /**
   * What the page has in focus. It is no part of the state, and only the page's own thread uses it.
   */
  public Selection selection() {
    return selection;
  }

  /** Until when a closing can be undone, if it happens now. */
  public Instant undoDeadline() {
    return Instant.now().plus(visitor.resources().settings().undoTime());
  }

  /** The room that the open study has to grow in. */
  public Room room() {
    return visitor
        .resources()
        .plates
        .roomFor(
            seat,
            state.withoutSpare(false).closed().stream()
                .flatMap(closed -> closed.study().studies())
                .toList());
  }

  Seat seat() {
    return seat;
  }

  /**
   * Applies the command, or refuses it. Where it lacks room, what is spare goes first: this
   * session's, then the server's, and last the undo history.
   */
  public Outcome run(Command command) {
    Outcome outcome = attempt(command);
    for (boolean everywhere : List.of(false, true)) {
      if (outcome.kind() == Outcome.Kind.NO_ROOM) {
        visitor.resources().plates.freeSpare(seat, everywhere);
        outcome = attempt(command);
      }
    }
    return outcome.kind() == Outcome.Kind.NO_ROOM
        ? attempt(TabCommands.withoutHistory(command))
        : outcome;
  }

  private Outcome attempt(Command command) {
    TabState before;
    TabState after;
    synchronized (lock) {
      before = state;
      try {
        after = command.applyTo(before);
      } catch (IOException refusal) {
        return Outcome.of(refusal);
      }
      try {
        register(before, after, command.needsRoom());
      } catch (Refusal full) {
        return new Outcome(Outcome.Kind.NO_ROOM, String.valueOf(full.getMessage()));
      }
      if (before.open().hasStudy()
          && after.inbox().round() != before.inbox().round()
          && !isSameKeptStudy(before, after)) {
        selection = new Selection();
      }
      state = after;
    }
    follow(before, after);
    return Outcome.APPLIED;
  }

  private static boolean isSameKeptStudy(TabState one, TabState other) {
    return studyId(one).isPresent() && studyId(one).equals(studyId(other));
  }

  private static Optional<String> studyId(TabState state) {
    return state.open().kept().map(LibraryLink::studyId);
  }

  /**
   * Tells those who keep track of the tabs. They must hear of the states in their order, so this
   * runs under the lock.
   */
  private void register(TabState before, TabState after, boolean needsRoom) throws Refusal {
    List<Study> all = after.studies();
    List<Study> needed = after.withoutSpare(pageHasGone).studies();
    PlateQuota.Holding holding =
        new PlateQuota.Holding(needed, needed.size() == all.size() ? List.of() : all);
    if (needsRoom) {
      visitor.checkOpen();
      visitor.resources().plates.admit(seat, holding);
    } else {
      visitor.resources().plates.record(seat, holding);
    }
    visitor.track(this, !all.isEmpty() || !after.paths().isEmpty());
    if (!studyId(before).equals(studyId(after))) {
      studyId(before).ifPresent(study -> visitor.shared(study).editLock().leave(seat));
      studyId(after).ifPresent(study -> visitor.shared(study).editLock().join(seat));
    }
  }

  /** Starts what the new state calls for. */
  private void follow(TabState before, TabState after) {
    Set<Path> kept = after.paths();
    before.paths().stream().filter(path -> !kept.contains(path)).forEach(visitor::discard);
    if (after.open().has(LibraryLink.Standing.SAVING)
        && !after.open().kept().equals(before.open().kept())) {
      new Autosave(this).schedule(studyId(after).orElseThrow());
    }
    Set<String> closedBefore = before.closed().stream().map(ClosedStudy::id).collect(toSet());
    after.closed().stream()
        .map(ClosedStudy::id)
        .filter(closing -> !closedBefore.contains(closing))
        .forEach(
            closing ->
                visitor
                    .resources()
                    .later(
                        visitor.resources().settings().undoTime(),
                        () -> run(TabCommands.forgetClosed(closing))));
    if (pageHasGone && after.open().isInLibrary() && !after.inbox().isBusy()) {
      visitor.resources().later(TIME_TO_RELOAD, this::letGoOfKeptStudy);
    }
    Page shown = page;
    if (shown != null) {
      shown.stateChanged();
    }
  }

  private void letGoOfKeptStudy() {
    run(now -> pageHasGone && now.open().isInLibrary() ? now.withoutSpare(true) : now);
  }

  /** Lets go of all that can go at no loss of work. */
  void freeSpare() {
    run(now -> now.withoutSpare(pageHasGone));
  }

  /**
   * Gives the workspace to one page, and tells the page that had it. Two pages on one workspace
   * would each change the plate under the other's heading.
   */
  public void claim(Page claimant) {
    Page former;
    synchronized (lock) {
      former = page;
      page = null;
      pageHasGone = false;
    }
    if (former != null && !former.equals(claimant)) {
      former.lost(this);
    }
    run(now -> now);
    page = claimant;
  }

  /** Lets go of a page that has been closed. Files that wait for a plate go with it. */
  public void release(Page leaving) {
    synchronized (lock) {
      if (!leaving.equals(page)) {
        return;
      }
      page = null;
      pageHasGone = true;
    }
    run(now -> now.open().hasStudy() ? now : TabCommands.close(undoDeadline()).applyTo(now));
  }

  boolean isAway() {
    return pageHasGone;
  }

  /** Closes everything for good, once the steps that are on their way to the disk have arrived. */
  void end() {
    Runnable discard = () -> run(TabCommands.discardAll());
    page = null;
    if (state.open().has(LibraryLink.Standing.SAVING)) {
      visitor.shared(key()).queue().add(discard);
    } else {
      discard.run();
    }
  }

  /**
   * The images of the plates that are open when it is asked, for work that already has its turn.
   */
  public ImageSource images() {
    return plate -> {
      Optional<Path> project = state().open().project(plate);
      return project.isEmpty()
          ? Optional.empty()
          : Optional.of(visitor().resources().images.search(project.get(), plate));
    };
  }
}
