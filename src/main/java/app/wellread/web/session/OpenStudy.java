package app.wellread.web.session;

import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.InputFile;
import app.wellread.assay.Study;
import app.wellread.library.Change;
import app.wellread.library.KeptStudy;
import app.wellread.library.Originals;
import app.wellread.library.Person;
import app.wellread.library.Signature;
import app.wellread.library.SignedResults;
import app.wellread.library.Studies;
import app.wellread.web.resources.Desk;
import app.wellread.web.resources.Refusal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A workspace's tie to a kept study. It saves each step, and knows whether the user may take one.
 * The workspace's lock guards it.
 */
public final class OpenStudy implements Desk.User {
  /** How the page stands to the library. */
  public enum Standing {
    /** The user may edit, and all that they did is on the disk. */
    SAVED,
    /** The page holds work that the library does not. */
    UNSAVED,
    /** Somebody else is editing, or has changed the study since it was read. */
    READING,
    /** It shows a state from the history. */
    EARLIER
  }

  /** What can change without this user's doing. The page is drawn again when it does. */
  public record News(boolean otherEditor, boolean behind) {}

  private static final int MOST_TITLES = 5;

  private final Workspace workspace;
  private final Desk desk;
  private final boolean earlier;
  private final List<String> unsavedTitles = new ArrayList<>();
  private volatile KeptStudy stored;
  private Study onDisk;
  private @Nullable Signed signed;
  private String problem = "";
  private volatile boolean withdrawn;

  /**
   * Whether the page has said that somebody else is editing. Until it has, a step stays on the page
   * and is not refused.
   */
  private boolean told;

  /** A sign-off, with where this release differs from what was signed. */
  public record Signed(Signature signature, List<SignedResults.Difference> differences) {}

  OpenStudy(
      Workspace workspace,
      KeptStudy stored,
      Study onDisk,
      boolean earlier,
      @Nullable Signed signed) {
    this.workspace = workspace;
    this.stored = stored;
    this.onDisk = onDisk;
    this.earlier = earlier;
    this.signed = signed;
    desk = workspace.visitor().resources().library().orElseThrow().desk(stored.id());
  }

  /**
   * Ties the workspace to this study, whose files it may then read. The user edits it, unless
   * somebody else does.
   */
  void attach(Map<String, Studies.Original> originals) {
    desk.join(this);
    workspace.tie(this);
    workspace.files().borrow(originals);
    if (standing() == Standing.SAVED) {
      desk.takeIfFree(this);
    }
  }

  /** As it was last read or written. */
  public KeptStudy stored() {
    return stored;
  }

  Desk desk() {
    return desk;
  }

  /** Why the last save failed. */
  public String problem() {
    return problem;
  }

  public Standing standing() {
    synchronized (workspace) {
      if (!problem.isEmpty()) {
        return Standing.UNSAVED;
      }
      return earlier
          ? Standing.EARLIER
          : isBehind() || otherEditor().isPresent() ? Standing.READING : Standing.SAVED;
    }
  }

  /** False also in the middle of a drop, which is saved when it ends. */
  public boolean isOnDisk() {
    synchronized (workspace) {
      return problem.isEmpty() && workspace.snapshot().has(onDisk);
    }
  }

  /** Empty unless the page shows the study exactly as it was signed off. */
  public Optional<Signed> signed() {
    synchronized (workspace) {
      return Optional.ofNullable(signed).filter(any -> isOnDisk());
    }
  }

  public boolean isBehind() {
    return desk.lastStep() > stored.step().number();
  }

  public Optional<String> otherEditor() {
    return desk.otherEditor(this).map(other -> Person.called(other.person().name()));
  }

  public News news() {
    return new News(otherEditor().isPresent(), isBehind());
  }

  /**
   * A drop that was begun as the editor comes in whole, or its plates would lack their templates.
   */
  void drawn() {
    if (!workspace.arrivals().isUnfinished()) {
      told = standing() == Standing.READING;
    }
  }

  /** Why the user may take no step now, if they may not. */
  Optional<String> refusal() {
    if (earlier) {
      return Optional.of(
          "Nothing was changed, because this is an earlier state. Bring it back, or return to the"
              + " present.");
    }
    return told && standing() == Standing.READING
        ? Optional.of(
            "Nothing was changed, because "
                + otherEditor()
                    .map(name -> name + " is editing this study. Take over first.")
                    .orElse("the study has changed. Show the changes first."))
        : Optional.empty();
  }

  /**
   * Brings the library up to the page. Where that fails, the work stays on the page, and {@link
   * #problem} says why.
   */
  void save(String title) {
    try (Originals originals = studies().library().originals()) {
      save(title, originals);
    } catch (IOException e) {
      problem = String.valueOf(e.getMessage());
    }
  }

  /** {@code originals} may hold files already, which were copied without the workspace's lock. */
  void save(String title, Originals originals) throws IOException {
    if (!title.isEmpty() && !unsavedTitles.contains(title)) {
      unsavedTitles.add(title);
    }
    if (needsAStep()) {
      write(stored, onDisk, originals);
    }
    unsavedTitles.clear();
  }

  /** A file that comes again under another name must not end a sign-off. */
  private boolean needsAStep() {
    if (signed().isPresent()) {
      return !hashes(onDisk).containsAll(hashes(workspace.study()));
    }
    return !workspace.study().equals(onDisk) || !problem.isEmpty();
  }

  private static Set<String> hashes(Study study) {
    return study.files().map(InputFile::sha256).collect(toSet());
  }

  /**
   * Makes what the page shows the study's present state, whatever others have done since. Their
   * steps stay in the history.
   */
  void saveOnTop(String title) throws IOException {
    desk.takeOver(this);
    unsavedTitles.add(0, title);
    try (Originals originals = studies().library().originals()) {
      write(studies().find(stored.id()), Study.EMPTY, originals);
      unsavedTitles.clear();
    } catch (IOException e) {
      unsavedTitles.remove(0);
      throw e;
    }
  }

  private void write(KeptStudy last, Study before, Originals originals) throws IOException {
    StudyAnalysis now = workspace.analysis();
    workspace.files().copyTo(originals, now.study(), workspace.files().borrowed());
    String title =
        unsavedTitles.isEmpty()
            ? "Changed the study"
            : String.join(
                    "; ", unsavedTitles.subList(0, Math.min(MOST_TITLES, unsavedTitles.size())))
                + (unsavedTitles.size() > MOST_TITLES ? "; and more" : "");
    change(same -> studies().writer().save(last, new Change(title, before, now, originals)));
    workspace.files().borrow(studies().originals(stored.id()));
    onDisk = now.study();
    problem = "";
    workspace.set(workspace.snapshot().savedAs(onDisk));
    if (last.step().signed() && !stored.step().signed()) {
      workspace
          .notices()
          .remark(
              "This change starts version "
                  + stored.step().version()
                  + ". The signed version stays as it was, under History.");
    }
  }

  /** Something that writes a step, and gives the study as it then stands. */
  interface Writing {
    KeptStudy after(KeptStudy last) throws IOException;
  }

  /** Only the editor writes. Where nobody is editing, this user becomes the editor. */
  void change(Writing writing) throws IOException {
    synchronized (desk) {
      if (!desk.takeIfFree(this)) {
        throw new Refusal(otherEditor().orElse("Somebody") + " has taken over the study.");
      }
      KeptStudy next = writing.after(stored);
      stored = next;
      desk.wrote(next.step().number());
    }
    if (signed == null
        || !stored.step().signed()
        || signed.signature().version() != stored.step().version()) {
      signed =
          studies()
              .signature(stored)
              .map(signature -> new Signed(signature, List.of()))
              .orElse(null);
    }
  }

  private Studies studies() {
    return workspace.visitor().studies().orElseThrow();
  }

  @Override
  public Person person() {
    return workspace.visitor().person();
  }

  @Override
  public boolean isAway() {
    return !workspace.hasPage();
  }

  public boolean isWithdrawn() {
    return withdrawn;
  }

  @Override
  public void withdraw(String why, boolean sparingWork) {
    synchronized (workspace) {
      withdrawn = true;
      if (!workspace.kept().equals(Optional.of(this))) {
        return;
      }
      if (sparingWork && !isOnDisk()) {
        workspace.tie(null);
        workspace
            .notices()
            .error(
                why
                    + " This page still has it, with the changes that were not saved. Keep it"
                    + " again, or download it.");
      } else {
        workspace.discard();
        workspace.notices().remark(why);
      }
    }
  }
}
