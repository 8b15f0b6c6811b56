package app.wellread.web.state;

import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.StudyWork;
import app.wellread.intake.FileUse;
import app.wellread.intake.StoredFile;
import app.wellread.intake.StudyChange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The study that a tab has open, with all that belongs to it and to no other.
 *
 * @param opening tells this study from whatever the tab had open before or opens later. Steps leave
 *     it as it is
 * @param saved the work as it was last read, downloaded or written to the library
 * @param isExample whether the plates are an example, which the first real file replaces
 * @param files those of its files that can be read again, by their SHA-256
 * @param link null unless the study is kept in the library
 */
public record OpenStudy(
    String opening,
    StudyAnalysis analysis,
    UndoHistory history,
    StudyWork saved,
    boolean isExample,
    Map<String, StoredFile> files,
    @Nullable LibraryLink link) {

  public static final OpenStudy NONE =
      new OpenStudy(
          "",
          StudyAnalysis.EMPTY,
          UndoHistory.NONE,
          StudyWork.of(Study.EMPTY),
          false,
          Map.of(),
          null);

  /** A study as its files gave it: there is nothing to undo, and nothing to save. */
  static OpenStudy of(StudyAnalysis analysis, boolean isExample) {
    return new OpenStudy(
        UUID.randomUUID().toString(),
        analysis,
        UndoHistory.NONE,
        StudyWork.of(analysis.study()),
        isExample,
        Map.of(),
        null);
  }

  static OpenStudy of(LibraryState stored) {
    return of(stored.analysis(), false).with(LibraryLink.to(stored)).withFiles(stored.files());
  }

  public Study study() {
    return analysis.study();
  }

  /**
   * False on the start screen. A study that is being planned has its list, and may have no plate.
   */
  public boolean hasStudy() {
    return !study().isEmpty();
  }

  public List<String> plateNames() {
    return study().plates().stream().map(Plate::name).toList();
  }

  public Optional<LibraryLink> kept() {
    return Optional.ofNullable(link);
  }

  public boolean has(LibraryLink.Standing standing) {
    return link != null && link.standing() == standing;
  }

  /** Empty unless the page shows the study as it was signed off. */
  public Optional<LibraryState.Signed> signed() {
    return kept().flatMap(LibraryLink::signed);
  }

  /** Whether a step would be refused, or would end a sign-off. */
  public boolean isForLooking() {
    return signed().isPresent()
        || has(LibraryLink.Standing.READING)
        || has(LibraryLink.Standing.EARLIER);
  }

  /**
   * Whether closing it would lose work that is neither in a file of the user's nor in the library.
   */
  public boolean isUnsaved() {
    return (link == null || !link.unsaved().isEmpty()) && !saved.equals(StudyWork.of(study()));
  }

  /** Whether it is kept, and the library has all of it. */
  public boolean isInLibrary() {
    return link != null && link.unsaved().isEmpty();
  }

  /** Whether no step and no other study has come between the two. */
  public boolean showsSameAs(OpenStudy other) {
    return analysis.equals(other.analysis);
  }

  /** Where a file of the study lies, if it is still there. */
  public Optional<StoredFile> file(InputFile input) {
    return Optional.ofNullable(files.get(input.sha256())).filter(file -> Files.exists(file.path()));
  }

  /**
   * The files whose encoding was a guess. A Wellread file holds text that has been decoded for
   * good, and has none.
   */
  public List<InputFile> guessedFiles() {
    return study()
        .files()
        .filter(input -> file(input).filter(file -> file.use() == FileUse.GUESSED_TEXT).isPresent())
        .distinct()
        .toList();
  }

  /** The project behind a plate, if it came from one. */
  public Optional<Path> project(Plate plate) {
    return StoredFile.projectOf(plate, files);
  }

  /**
   * After one step, which Undo will call by its title. One that changes no work is saved, but not
   * undone.
   */
  OpenStudy after(String title, Study next) throws IOException {
    Step step = new Step(title, new StudyChange(study(), next));
    return after(step, StudyWork.areSame(study(), next) ? history : history.plus(step));
  }

  OpenStudy afterUndo() throws IOException {
    Step last =
        history.nextUndo().orElseThrow(() -> CommandRefused.because("there is nothing to undo."));
    return after(
        new Step("Undid “" + last.title() + "”", new StudyChange(study(), last.change().before())),
        history.afterUndo());
  }

  OpenStudy afterRedo() throws IOException {
    Step next =
        history
            .nextRedo()
            .orElseThrow(() -> CommandRefused.because("there is nothing to do again."));
    return after(
        new Step(
            "Did again “" + next.title() + "”", new StudyChange(study(), next.change().after())),
        history.afterRedo());
  }

  /** Every change to the study passes here, so none escapes the library's rules or its saving. */
  private OpenStudy after(Step step, UndoHistory newHistory) throws IOException {
    Study next = step.change().after();
    if (next.equals(study())) {
      return this;
    } else if (next.isEmpty()) {
      throw CommandRefused.because("a study needs a plate or a list. Close it instead.");
    }
    LibraryLink newLink = link == null ? null : link.plus(step);
    return new OpenStudy(
        opening, analysis.update(next), newHistory, saved, isExample, files, newLink);
  }

  OpenStudy withoutHistory() {
    return new OpenStudy(opening, analysis, UndoHistory.NONE, saved, isExample, files, link)
        .withFiles(Map.of());
  }

  OpenStudy savedAs(Study study) {
    return new OpenStudy(opening, analysis, history, StudyWork.of(study), isExample, files, link);
  }

  OpenStudy with(@Nullable LibraryLink other) {
    return new OpenStudy(opening, analysis, history, saved, isExample, files, other);
  }

  /** With a link whose stored state has just been written. */
  OpenStudy linked(LibraryLink other) {
    return with(other).savedAs(other.stored().analysis().study());
  }

  /**
   * With more files, and without those that neither the study nor any of its steps has a use for.
   */
  OpenStudy withFiles(Map<String, StoredFile> more) {
    Map<String, StoredFile> all = new HashMap<>(more);
    all.putAll(files);
    all.keySet().retainAll(studies().flatMap(Study::files).map(InputFile::sha256).collect(toSet()));
    return new OpenStudy(opening, analysis, history, saved, isExample, Map.copyOf(all), link);
  }

  /** The study that is open, and each other state of it that is held in memory. */
  public Stream<Study> studies() {
    if (!hasStudy()) {
      return Stream.empty();
    }
    return Stream.of(
            Stream.of(study()), history.studies(), kept().stream().flatMap(LibraryLink::studies))
        .flatMap(studies -> studies);
  }
}
