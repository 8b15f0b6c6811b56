package app.wellread.web.session;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Numbers;
import app.wellread.assay.Study;
import app.wellread.assay.StudyWork;
import app.wellread.library.Change;
import app.wellread.library.Frozen;
import app.wellread.library.KeptStep;
import app.wellread.library.KeptStudy;
import app.wellread.library.Originals;
import app.wellread.library.Person;
import app.wellread.library.Studies;
import app.wellread.table.SignOff;
import app.wellread.web.resources.EditLock;
import app.wellread.web.resources.Refusal;
import app.wellread.web.state.Command;
import app.wellread.web.state.LibraryCommands;
import app.wellread.web.state.LibraryLink;
import app.wellread.web.state.LibraryState;
import app.wellread.web.state.Notice;
import app.wellread.web.state.OpenStudy;
import app.wellread.web.state.Outcome;
import app.wellread.web.state.TabCommands;
import app.wellread.web.state.TabState;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What a user asks of the library. Each action does its reading or writing, and then tells the tab
 * by a command. It may wait, so none must run under the session's lock. It throws, with a message
 * for the user, where the library refuses.
 */
public record LibraryActions(Workspace workspace) {
  private static final String FILES_LEFT =
      "Some of its files could not be deleted yet, because another program may have them open."
          + " Wellread tries again later.";

  private static final String NOT_SHARED = "That study is no longer shared with you.";

  private interface QueuedAction {
    Outcome run(LibraryLink link) throws IOException;
  }

  private Visitor visitor() {
    return workspace.visitor();
  }

  private Studies studies() {
    return visitor().studies().orElseThrow();
  }

  private LibraryLink link() throws Refusal {
    return workspace
        .state()
        .open()
        .kept()
        .orElseThrow(
            () -> new Refusal("Nothing was changed, because that study is not open any more."));
  }

  private LibraryState present(String studyId) throws IOException {
    return new LibraryReader(workspace).read(studyId, null);
  }

  /** Runs after the saves that are under way, and before any other write to the study. */
  private Outcome onQueue(QueuedAction action) throws IOException {
    String studyId = link().studyId();
    return visitor()
        .shared(studyId)
        .queue()
        .call(
            () -> {
              LibraryLink link = link();
              return link.studyId().equals(studyId)
                  ? action.run(link)
                  : Outcome.refused("Nothing was changed, because another study is open now.");
            });
  }

  /**
   * Waits for the steps that are on their way to the disk. Whether they arrived shows in the state.
   */
  public Outcome awaitSaving() throws IOException {
    return workspace.state().open().kept().isEmpty()
        ? Outcome.APPLIED
        : onQueue(link -> Outcome.APPLIED);
  }

  /** Whether anything has happened that {@link #hearNews} would tell. It does not wait. */
  public boolean hasNews() {
    return !workspace.state().inbox().isBusy()
        && workspace
            .state()
            .open()
            .kept()
            .filter(link -> !link.news().equals(workspace.seat().news(link)))
            .isPresent();
  }

  /** Tells the tab who is editing its study, and whether that has changed. It does not wait. */
  public void hearNews() {
    workspace.run(LibraryCommands.hear(workspace.seat()::news));
  }

  /** Keeps what is open as a new study. */
  public Outcome keep(String name, boolean shared) throws IOException {
    OpenStudy open = workspace.state().open();
    KeptStudy kept;
    try (Originals originals = studies().library().originals()) {
      visitor()
          .resources()
          .inTurn(
              () -> {
                Autosave.copyFiles(open, Set.of(), originals);
                return originals;
              });
      String title = "Kept " + Numbers.count(open.plateNames().size(), "plate");
      kept =
          studies()
              .writer()
              .add(name, shared, new Change(title, Study.EMPTY, open.analysis(), originals));
    }
    visitor().shared(kept.id()).share(kept.step().number(), open.analysis());
    return settleIn(
        workspace.run(
            LibraryCommands.kept(
                open.opening(),
                LibraryReader.describe(
                    studies(), kept, open.analysis(), kept.step().number(), null))));
  }

  /** Opens a study as it stands now. The user edits it, unless somebody else does. */
  public Outcome open(String studyId) throws IOException {
    return settleIn(workspace.run(LibraryCommands.open(present(studyId))));
  }

  /**
   * The same, unless the tab has the study open already: as it stands, or with work that the
   * library lacks.
   */
  public Outcome resume(String studyId) throws IOException {
    TabState state = workspace.state();
    boolean isOpen =
        state
            .open()
            .kept()
            .filter(link -> link.studyId().equals(studyId))
            .filter(
                link ->
                    !link.unsaved().isEmpty()
                        || state.inbox().isBusy()
                        || !workspace.seat().news(link).behind())
            .isPresent();
    return isOpen ? settleIn(Outcome.APPLIED) : open(studyId);
  }

  /** Opens the study as it stood after this step, to read. */
  public Outcome view(KeptStep step) throws IOException {
    awaitSaving();
    return settleIn(
        workspace.run(
            LibraryCommands.open(new LibraryReader(workspace).read(link().studyId(), step))));
  }

  /** Opens the present state in the place of work that could not be saved. */
  public Outcome giveUp() throws IOException {
    return settleIn(
        workspace.run(LibraryCommands.giveUp(present(link().studyId()), workspace.undoDeadline())));
  }

  /**
   * After a study has been opened: its user edits it if nobody else does, and hears of the others.
   */
  private Outcome settleIn(Outcome opened) throws IOException {
    LibraryLink link = workspace.state().open().link();
    if (!opened.isApplied() || link == null) {
      return opened;
    }
    if (!link.stored().isEarlier() && !workspace.seat().news(link).behind()) {
      Optional<EditLock.User> unused =
          visitor().shared(link.studyId()).editLock().takeIfFree(workspace.seat());
    }
    hearNews();
    // Its owner may have hidden it while it was being read, when this tab was not yet among its
    // users.
    if (!studies().has(link.studyId())) {
      workspace.seat().withdraw(link.studyId(), NOT_SHARED);
    }
    return opened;
  }

  /**
   * Makes the user the editor, on the study's present state. Their own steps that are not saved are
   * done again on top of it. From here on the other's steps stay on the other's page.
   */
  public Outcome takeOver() throws IOException {
    return onQueue(link -> takingOver(link, LibraryCommands.catchUp(present(link.studyId()))));
  }

  /**
   * Makes the earlier state that the page shows the present one, unless that would undo work that
   * the user has not seen.
   */
  public Outcome bringBack() throws IOException {
    return onQueue(
        link -> {
          LibraryState present = present(link.studyId());
          if (present.presentStep() != link.stored().presentStep()) {
            return Outcome.refused(
                "Nothing was changed, because "
                    + Person.called(present.kept().step().by())
                    + " has changed the study since you opened this state. Return to the present,"
                    + " and look at that first.");
          }
          return takingOver(link, LibraryCommands.bringBack(present));
        });
  }

  /**
   * The save that the command calls for comes later in the queue, and so finds the user to be the
   * editor.
   */
  private Outcome takingOver(LibraryLink link, Command command) {
    Outcome outcome = workspace.run(command);
    if (outcome.isApplied()) {
      visitor().shared(link.studyId()).editLock().takeOver(workspace.seat());
    }
    return outcome;
  }

  /** Writes something about a study that the library holds just as the page shows it. */
  private Outcome note(LibraryLink link, Autosave.Write write) throws IOException {
    requireSaved(link);
    new Autosave(workspace).write(link, link.stored().analysis(), write);
    return Outcome.APPLIED;
  }

  private static void requireSaved(LibraryLink link) throws IOException {
    link.requireEditable();
    if (!link.unsaved().isEmpty()) {
      throw new Refusal("Nothing was changed, because this page has work that is not saved yet.");
    }
  }

  public Outcome rename(String name) throws IOException {
    return onQueue(link -> note(link, last -> studies().writer().rename(last, name)));
  }

  /**
   * {@code seen} is the study as the signer saw it. Its files are made before any other write has
   * to wait.
   */
  public Outcome signOff(String name, StudyAnalysis seen) throws IOException {
    SignOff signOff = link().stored().kept().signedBy(name);
    try (Frozen frozen =
        visitor()
            .resources()
            .inTurn(() -> Frozen.of(studies().library(), seen, signOff, workspace.images()))) {
      return onQueue(
          link ->
              StudyWork.areSame(workspace.state().open().study(), seen.study())
                  ? note(link, last -> studies().writer().signOff(last, frozen))
                  : Outcome.refused(
                      "Nothing was signed, because the study has changed. Look at it again."));
    }
  }

  public Outcome share(boolean shared) throws IOException {
    return onQueue(
        link -> {
          Outcome outcome = note(link, last -> studies().writer().share(last, shared));
          withdraw(
              link, user -> !shared && !link.stored().kept().belongsTo(user.person()), NOT_SHARED);
          return outcome;
        });
  }

  /** Moves the study to the bin and, if {@code forGood}, erases it there. */
  public Outcome delete(boolean forGood) throws IOException {
    return onQueue(
        link -> {
          requireSaved(link);
          new Autosave(workspace).requireEditLock(visitor().shared(link.studyId()));
          KeptStudy kept = link.stored().kept();
          studies().bin().put(kept);
          String fate = "moved to the bin.";
          try {
            if (forGood) {
              fate =
                  "deleted for good."
                      + (studies().bin().erase(kept.id()) == 0 ? "" : " " + FILES_LEFT);
            }
          } finally {
            withdraw(link, user -> true, "“" + kept.name() + "” has been " + fate);
          }
          return Outcome.APPLIED;
        });
  }

  private void withdraw(LibraryLink link, Predicate<EditLock.User> from, String why) {
    visitor().shared(link.studyId()).editLock().users().stream()
        .filter(from)
        .forEach(user -> user.withdraw(link.studyId(), why));
  }

  /** Brings a study back from the bin. */
  public Outcome restore(String studyId) throws IOException {
    studies().bin().restore(studyId);
    return Outcome.APPLIED;
  }

  /** Deletes a study that is in the bin for good. */
  public Outcome erase(String studyId) throws IOException {
    return studies().bin().erase(studyId) == 0
        ? Outcome.APPLIED
        : workspace.run(TabCommands.say(Notice.remark(FILES_LEFT)));
  }
}
