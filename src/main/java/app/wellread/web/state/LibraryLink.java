package app.wellread.web.state;

import app.wellread.assay.Study;
import app.wellread.assay.StudyWork;
import app.wellread.library.Signature;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the open study stands to the library.
 *
 * @param unsaved the steps that lead from {@code stored} to what the page shows, oldest first
 * @param problem why the last save failed; empty if none has
 * @param newVersionAllowed whether the user has agreed that the next step may end the sign-off
 */
public record LibraryLink(
    LibraryState stored, List<Step> unsaved, String problem, News news, boolean newVersionAllowed) {

  /**
   * Whether the page's work is saved, and may be edited. The first constant that applies is used.
   */
  public enum Standing {
    /** The page shows a state from the history. */
    EARLIER,
    /** A save has failed, so the page holds work that the library does not. */
    NOT_SAVED,
    /** Steps are on their way to the disk. */
    SAVING,
    /** Somebody else is editing, or has changed the study since it was read. */
    READING,
    /** The user may edit, and all that they did is on the disk. */
    SAVED
  }

  /**
   * What the page has been told about other users of the study. Until it has been told of their
   * work, its own steps are not refused: they stay on the page, and can be saved on top of that
   * work.
   *
   * @param behind whether somebody has saved a step since this page read the study
   */
  public record News(@Nullable String otherEditor, boolean behind) {
    public static final News NONE = new News(null, false);
  }

  static LibraryLink to(LibraryState stored) {
    return new LibraryLink(stored, List.of(), "", News.NONE, false);
  }

  public String studyId() {
    return stored.kept().id();
  }

  public Standing standing() {
    if (stored.isEarlier()) {
      return Standing.EARLIER;
    } else if (!unsaved.isEmpty()) {
      return problem.isEmpty() ? Standing.SAVING : Standing.NOT_SAVED;
    }
    return news.equals(News.NONE) ? Standing.SAVED : Standing.READING;
  }

  /** Empty unless the page shows the study as it was signed off. */
  public Optional<LibraryState.Signed> signed() {
    return Optional.ofNullable(stored.signed())
        .filter(any -> unsaved.stream().noneMatch(LibraryLink::changesWork));
  }

  /** A step that only adds a copy of a file ends no sign-off. */
  private static boolean changesWork(Step step) {
    return !StudyWork.areSame(step.change().before(), step.change().after());
  }

  /** Refuses if the user may only read. */
  public void requireEditable() throws IOException {
    if (standing() == Standing.EARLIER) {
      throw CommandRefused.because(
          "this is an earlier state. Bring it back, or return to the present.");
    } else if (standing() == Standing.READING) {
      throw CommandRefused.because(
          news.otherEditor() == null
              ? "the study has changed. Show the changes first."
              : news.otherEditor() + " is editing this study. Take over first.");
    }
  }

  /** With one more step to save. If the last save failed, this is another try. */
  LibraryLink plus(Step step) throws IOException {
    requireEditable();
    Optional<LibraryState.Signed> signed = signed();
    if (signed.isPresent() && !newVersionAllowed && changesWork(step)) {
      Signature signature = signed.get().signature();
      throw new CommandRefused(
          Outcome.Kind.NEEDS_CONSENT,
          signature.by() + " signed off version " + signature.version() + " of this study.");
    }
    return new LibraryLink(stored, Lists.plus(unsaved, step), "", news, false);
  }

  /** Once the first {@code steps} of those that were not saved are on the disk. */
  LibraryLink saved(int steps, LibraryState now) {
    return new LibraryLink(
        now, List.copyOf(unsaved.subList(steps, unsaved.size())), "", News.NONE, false);
  }

  LibraryLink withProblem(String why) {
    return new LibraryLink(stored, unsaved, why, news, newVersionAllowed);
  }

  LibraryLink with(News heard) {
    return new LibraryLink(stored, unsaved, problem, heard, newVersionAllowed);
  }

  LibraryLink withNewVersionAllowed(boolean allowed) {
    return new LibraryLink(stored, unsaved, problem, news, allowed);
  }

  Stream<Study> studies() {
    return Stream.concat(
        Stream.of(stored.analysis().study()), unsaved.stream().flatMap(Step::studies));
  }
}
