package app.wellread.web.session;

import static app.wellread.support.BrowserTab.comment;
import static app.wellread.support.BrowserTab.comments;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.wellread.library.KeptStep;
import app.wellread.library.Person;
import app.wellread.support.BrowserTab;
import app.wellread.web.state.Command;
import app.wellread.web.state.LibraryCommands;
import app.wellread.web.state.LibraryLink;
import app.wellread.web.state.LibraryState;
import app.wellread.web.state.Outcome;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.view.Selection;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a tab may ask of the library in each of its states. */
class LibraryActionsTest extends WithKeptStudy {
  private List<KeptStep> history() throws IOException {
    return resources.library().orElseThrow().of(Person.ADMIN).history(studyId);
  }

  private void saved(BrowserTab tab, Command command) throws IOException {
    tab.apply(command).library().awaitSaving();
  }

  @Test
  void keepingStoresTheFiles() throws IOException {
    assertThat(resources.library().orElseThrow().of(Person.ADMIN).originals(studyId)).hasSize(1);
  }

  @Test
  void stepsThatPileUpAreSavedUnderTheirFirstTitles() throws IOException {
    for (int steps : List.of(5, 7)) {
      CountDownLatch writes = holdWrites();
      IntStream.range(0, steps).forEach(i -> first.apply(comment("p0", steps + " " + i)));
      writes.countDown();
      first.library().awaitSaving();
    }
    assertThat(history().get(1).title()).endsWith("; Commented on the whole plate");
    assertThat(history().get(2).title()).endsWith("; and 2 more");
  }

  @Test
  void aReaderAndAPageWithUnsavedWorkNeitherRenameNorDelete() throws Exception {
    assertThat(second.open().isForLooking()).isTrue();
    assertThat(first.open().isForLooking()).isFalse();
    assertThatThrownBy(() -> second.library().rename("Mine"))
        .hasMessageContaining("Take over first");
    assertThatThrownBy(() -> second.library().delete(true)).hasMessageContaining("Take over first");
    setSavesFailing(true);
    saved(first, comment("p0", "not saved"));
    setSavesFailing(false);
    assertThatThrownBy(() -> first.library().rename("Mine")).hasMessageContaining("not saved yet");
    assertThatThrownBy(() -> first.library().delete(true)).hasMessageContaining("not saved yet");
  }

  @Test
  void norDoesOneThatHasNotHeardOfATakeOver() throws IOException {
    second.library().takeOver();
    assertThat(first.library().hasNews()).isTrue();
    assertThat(second.library().hasNews()).isFalse();
    assertThatThrownBy(() -> first.library().delete(true)).hasMessageContaining("has taken over");
  }

  @Test
  void aReloadKeepsUndoAndUnsavedWorkButShowsWhatOthersHaveSaved() throws IOException {
    saved(first, comment("p0", "one"));
    first.library().resume(studyId);
    assertThat(first.open().history().nextUndo()).isPresent();
    Selection selection = second.workspace().selection();
    second.library().resume(studyId);
    assertThat(comments(second.open().study())).containsExactly("one");
    assertThat(second.workspace().selection()).isSameAs(selection);
    second.library().takeOver();
    saved(second, comment("p0", "two"));
    saved(first, comment("p0", "not saved"));
    assertThat(first.library().resume(studyId)).isEqualTo(Outcome.APPLIED);
    assertThat(comments(first.open().study())).containsExactly("one", "not saved");
  }

  @Test
  void anotherStudyIsOpenedAfreshAndHearsNothingOfThisOne() throws IOException {
    BrowserTab other = new BrowserTab(resources).drop("q.csv", report(5));
    other.library().keep("Other", true);
    Selection selection = second.workspace().selection();
    LibraryState ours = second.open().link().stored();
    second.library().resume(other.workspace().key());
    assertThat(second.workspace().selection()).isNotSameAs(selection);
    assertThat(second.run(LibraryCommands.catchUp(ours)).kind())
        .isEqualTo(Outcome.Kind.OUT_OF_DATE);
    assertThat(second.apply(LibraryCommands.withdraw(studyId, "Gone.")).open().plateNames())
        .containsExactly("q");
  }

  @Test
  void lookingAtAnEarlierStateTakesNobodysTurn() throws IOException {
    saved(first, comment("p0", "one"));
    first.close();
    second.library().view(history().get(0));
    assertThat(second.open().isForLooking()).isTrue();
    BrowserTab third = reader();
    assertThat(third.open().has(LibraryLink.Standing.SAVED)).isTrue();
    saved(third, comment("p0", "two"));
    assertThat(second.library().bringBack().reason()).contains("has changed the study since");
  }

  @Test
  void whereTwoPeoplesWorkMeetsThePageSaysWhatItDid() throws IOException {
    first.drop("p1.csv", report(1)).library().awaitSaving();
    second.library().takeOver();
    saved(second, comment("p1", "theirs"));
    saved(first, StudyCommands.remove("p1"));
    first.library().takeOver();
    assertThat(first.notices())
        .singleElement()
        .asString()
        .contains("Removed p1", "p1 stays in the study");
    assertThat(first.open().isInLibrary()).isTrue();
    assertThat(first.open().history().nextUndo()).isEmpty();
  }

  @Test
  void aStepThatIsTakenWhileAStudyIsBeingKeptIsSavedNext() throws IOException {
    LibraryState stored = first.open().link().stored();
    first.close();
    second.close();
    first.drop("p0.csv", report(0)).apply(comment("p0", "meanwhile"));
    saved(first, LibraryCommands.kept(first.open().opening(), stored));
    assertThat(comments(stored())).containsExactly("meanwhile");
  }

  @Test
  void aSignedStudyIsNotCalledSignedWhileItsChangeIsOnTheWay() throws IOException {
    first.library().signOff("Head", first.analysis());
    CountDownLatch writes = holdWrites();
    assertThat(
            first
                .apply(LibraryCommands.allowNewVersion())
                .apply(comment("p0", "later"))
                .open()
                .signed())
        .isEmpty();
    writes.countDown();
  }

  @Test
  void aStudyThatCannotFitIsRefusedBeforeItIsRead() throws IOException {
    first.drop("p1.csv", report(1)).library().awaitSaving();
    stopServer();
    startServer("plates-total=2");
    new BrowserTab(resources).drop("q.csv", report(5));
    assertThatThrownBy(() -> new BrowserTab(resources).library().open(studyId))
        .hasMessageContaining("as many plates open");
  }
}
