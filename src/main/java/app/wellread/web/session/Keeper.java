package app.wellread.web.session;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Numbers;
import app.wellread.assay.Study;
import app.wellread.library.Change;
import app.wellread.library.Frozen;
import app.wellread.library.KeptStep;
import app.wellread.library.KeptStudy;
import app.wellread.library.Originals;
import app.wellread.library.Signature;
import app.wellread.library.SignedResults;
import app.wellread.library.Studies;
import app.wellread.web.history.Snapshot;
import app.wellread.web.resources.Refusal;
import app.wellread.web.view.Selection;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a user does with the library. Whatever goes wrong becomes a message. Each method may wait
 * for its turn, so none must run under the session's lock.
 */
public record Keeper(Workspace workspace) {
  private static final String NOT_SHARED = "That study is no longer shared with you.";

  private interface Task {
    void run() throws IOException;
  }

  private Studies studies() {
    return workspace.visitor().studies().orElseThrow();
  }

  private void attempt(Task task) {
    try {
      workspace
          .visitor()
          .resources()
          .inTurn(
              () -> {
                task.run();
                return workspace;
              });
    } catch (IOException e) {
      workspace.notices().error(String.valueOf(e.getMessage()));
    }
  }

  /** Keeps what is open as a new study. A step that is taken meanwhile is saved after it. */
  public void keep(String name, boolean shared) {
    attempt(
        () -> {
          StudyAnalysis study = workspace.analysis();
          Selection opened = workspace.selection();
          KeptStudy kept;
          try (Originals originals = studies().library().originals()) {
            workspace.files().copyTo(originals, study.study(), Set.of());
            kept =
                studies()
                    .writer()
                    .add(
                        name,
                        shared,
                        new Change(
                            "Kept " + Numbers.count(study.plates().size(), "plate"),
                            Study.EMPTY,
                            study,
                            originals));
          }
          synchronized (workspace) {
            // Closing the plates gives the workspace another selection.
            if (workspace.hasPlate() && workspace.selection().equals(opened)) {
              OpenStudy open = new OpenStudy(workspace, kept, study.study(), false, null);
              open.attach(studies().originals(kept.id()));
              workspace.set(workspace.snapshot().savedAs(study.study()));
              open.save("");
            }
          }
        });
  }

  /** Opens a study as it stands now. The user edits it, unless somebody else does. */
  public void open(String id) {
    attempt(() -> read(id, null, false));
  }

  /**
   * Opens the present state of the study that is open, in the place of work that could not be
   * saved.
   */
  public void giveUp() {
    withStudy(open -> read(open.stored().id(), null, true));
  }

  /**
   * Opens the present state with the user as its editor. From here on the other's steps stay on
   * their page, so the state that is read is their last.
   */
  public void takeOver() {
    withStudy(
        open -> {
          open.desk().takeOver(open);
          read(open.stored().id(), null, false);
        });
  }

  public void view(KeptStep step) {
    withStudy(open -> read(open.stored().id(), step, false));
  }

  private void read(String id, @Nullable KeptStep step, boolean overUnsaved) throws IOException {
    Snapshot before = workspace.snapshot();
    Optional<OpenStudy> old = workspace.kept();
    KeptStudy present = studies().find(id);
    if (!overUnsaved && before.hasPlate() && !old.map(OpenStudy::isOnDisk).orElse(false)) {
      throw new Refusal("The study was not opened, because this page has work that is not saved.");
    }
    KeptStudy state = step == null ? present : present.at(step);
    long room = Math.max(0, state.step().plates() - before.study().plates().size());
    workspace.visitor().makingRoom(() -> workspace.visitor().plates.take(room));
    workspace.visitor().plates.giveBack(room);

    Snapshot next = Snapshot.EMPTY.startingAt(studies().read(state), false);
    OpenStudy open =
        new OpenStudy(
            workspace,
            state,
            next.study(),
            state.step().number() < present.step().number(),
            signed(state, next.analysis()));
    // It is judged here, and not while the screen waits.
    String unused = next.analysis().headline();
    synchronized (workspace) {
      workspace.visitor().checkOpen();
      if (!workspace.snapshot().hasSameStudy(before)) {
        throw new Refusal(
            "The study was not opened, because this page changed meanwhile. Try again.");
      }
      workspace.replace(next, open, studies().originals(id));
    }
    // Its owner may have hidden it while it was being read, and found nobody at its desk.
    if (studies().list().stream().noneMatch(visible -> visible.id().equals(id))) {
      open.withdraw(NOT_SHARED, false);
    }
  }

  private OpenStudy.@Nullable Signed signed(KeptStudy state, StudyAnalysis study)
      throws IOException {
    Signature signature = studies().signature(state).orElse(null);
    return signature == null
        ? null
        : new OpenStudy.Signed(signature, signature.results().differences(SignedResults.of(study)));
  }

  private interface StudyTask {
    void run(OpenStudy open) throws IOException;
  }

  private void withStudy(StudyTask task) {
    workspace.kept().ifPresent(open -> attempt(() -> task.run(open)));
  }

  /** The same under the workspace's lock, for a study that is on the disk as the page shows it. */
  private void changing(OpenStudy open, OpenStudy.Writing writing) throws IOException {
    synchronized (workspace) {
      if (open.refusal().isPresent() || !open.isOnDisk()) {
        throw new Refusal(
            open.refusal()
                .orElse("Nothing was changed, because this page has work that is not saved yet."));
      }
      open.change(writing);
    }
  }

  /** After the last file of a drop. Its files are copied before the workspace is locked. */
  public void saveDrop(String title) {
    OpenStudy open = workspace.kept().orElse(null);
    if (open == null) {
      return;
    }
    try (Originals originals = studies().library().originals()) {
      workspace.files().copyTo(originals, workspace.study(), workspace.files().borrowed());
      synchronized (workspace) {
        if (workspace.kept().equals(Optional.of(open))) {
          open.save(title, originals);
        }
      }
    } catch (IOException e) {
      // This try notes the problem, if it has not passed.
      synchronized (workspace) {
        if (workspace.kept().equals(Optional.of(open))) {
          open.save(title);
        }
      }
    }
  }

  public void saveAgain() {
    withStudy(
        open -> {
          synchronized (workspace) {
            open.save("");
          }
        });
  }

  public void saveOnTop() {
    withStudy(
        open -> {
          synchronized (workspace) {
            open.saveOnTop("Took over");
          }
        });
  }

  /** Makes the earlier state that the page shows the present one. */
  public void bringBack() {
    withStudy(
        open -> {
          synchronized (workspace) {
            open.saveOnTop("Brought back the state after step " + open.stored().step().number());
          }
          read(open.stored().id(), null, false);
        });
  }

  public void rename(String name) {
    withStudy(open -> changing(open, last -> studies().writer().rename(last, name)));
  }

  /**
   * {@code seen} is the study as the signer saw it. Its files are made before anything is locked.
   */
  public void signOff(String name, StudyAnalysis seen) {
    withStudy(
        open -> {
          try (Frozen frozen = Frozen.of(studies().library(), seen)) {
            changing(
                open,
                last -> {
                  if (!workspace.snapshot().has(seen.study())) {
                    throw new Refusal(
                        "Nothing was signed, because the study has changed. Look at it again.");
                  }
                  return studies().writer().signOff(last, frozen, name);
                });
          }
        });
  }

  public void share(boolean shared) {
    withStudy(
        open -> {
          changing(open, last -> studies().writer().share(last, shared));
          open.desk().users().stream()
              .filter(user -> !shared && !open.stored().belongsTo(user.person()))
              .forEach(user -> user.withdraw(NOT_SHARED, false));
        });
  }

  /** Moves the study to the bin and, if {@code forGood}, erases it there. */
  public void delete(boolean forGood) {
    withStudy(
        open -> {
          changing(
              open,
              last -> {
                studies().bin().put(last);
                return last;
              });
          String sentence =
              "“"
                  + open.stored().name()
                  + "” has been "
                  + (forGood ? "deleted for good." : "moved to the bin.");
          open.desk().users().forEach(user -> user.withdraw(sentence, true));
          if (forGood) {
            studies().bin().erase(open.stored().id());
          }
        });
  }

  public void restore(String id) {
    attempt(() -> studies().bin().restore(id));
  }

  public void erase(String id) {
    attempt(() -> studies().bin().erase(id));
  }
}
