package app.wellread.web.state;

import static java.util.stream.Collectors.toSet;

import app.wellread.assay.Study;
import app.wellread.intake.Question;
import app.wellread.intake.StoredFile;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Everything that one browser tab has open at one moment. It never changes: a {@link Command} makes
 * the next one.
 *
 * @param closed the studies whose closing can still be undone, oldest first
 */
public record TabState(OpenStudy open, List<ClosedStudy> closed, Inbox inbox, Prompts prompts) {
  public static final TabState EMPTY =
      new TabState(OpenStudy.NONE, List.of(), Inbox.EMPTY, Prompts.NONE);

  TabState with(OpenStudy other) {
    return new TabState(other, closed, inbox, prompts);
  }

  TabState withClosed(List<ClosedStudy> other) {
    return new TabState(open, other, inbox, prompts);
  }

  TabState with(Inbox other) {
    return new TabState(open, closed, other, prompts);
  }

  TabState with(Prompts other) {
    return new TabState(open, closed, inbox, other);
  }

  TabState saying(Notice notice) {
    return with(prompts.plus(List.of(notice)));
  }

  /** With another study open, to which nothing of this one's files or questions applies. */
  TabState startingOver(OpenStudy other) {
    return new TabState(other, closed, inbox.emptied(), Prompts.NONE);
  }

  /** With the open study among the closed ones too, to be brought back until then. */
  TabState withUndoOfClosing(Instant until) {
    return withClosed(
        Lists.plus(closed, new ClosedStudy(UUID.randomUUID().toString(), open, until)));
  }

  /** The first question that is still about the open study. */
  public Optional<Question> nextQuestion() {
    return prompts.questions().stream()
        .filter(question -> question.isAbout(open.study()))
        .findFirst();
  }

  /** Whether a page would show the two alike. Files that are on their way are not shown. */
  public boolean looksLike(TabState other) {
    return open.equals(other.open)
        && closed.equals(other.closed)
        && prompts.equals(other.prompts)
        && inbox.waiting().equals(other.inbox.waiting());
  }

  /** Every file on disk that the tab may still read. */
  public Set<Path> paths() {
    Stream<Path> ofStudies =
        Stream.concat(Stream.of(open), closed.stream().map(ClosedStudy::study))
            .flatMap(study -> study.files().values().stream())
            .map(StoredFile::path);
    return Stream.concat(
            ofStudies, inbox.uploads().flatMap(upload -> Stream.ofNullable(upload.file())))
        .collect(toSet());
  }

  /** Every state of a study that the tab holds in memory. */
  public List<Study> studies() {
    return Stream.concat(open.studies(), closed.stream().flatMap(each -> each.study().studies()))
        .toList();
  }

  /**
   * Frees the studies that can be dropped without losing work. These are the closed studies that
   * were saved and, if the browser tab has been closed, the open study if it is saved and idle.
   */
  public TabState withoutSpare(boolean tabIsClosed) {
    TabState rest = withClosed(Lists.without(closed, each -> !each.study().isUnsaved()));
    boolean openIsSpare =
        tabIsClosed
            && !open.isUnsaved()
            && !open.has(LibraryLink.Standing.SAVING)
            && !inbox.isBusy();
    return openIsSpare ? rest.startingOver(OpenStudy.NONE) : rest;
  }
}
