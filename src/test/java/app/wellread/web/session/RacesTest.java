package app.wellread.web.session;

import static app.wellread.support.BrowserTab.comment;
import static app.wellread.support.BrowserTab.comments;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Plate;
import app.wellread.support.Server;
import app.wellread.support.Settings;
import app.wellread.support.Threads;
import app.wellread.web.state.LibraryLink;
import app.wellread.web.state.Outcome;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.state.TabCommands;
import java.io.IOException;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

/** Two threads on one study, held by latches at the moment when they could harm each other. */
class RacesTest extends WithKeptStudy {
  /** Starts the work, and returns once it has to wait for something. */
  private static <T> Future<T> startUntilItWaits(Callable<T> work) {
    CompletableFuture<Thread> thread = new CompletableFuture<>();
    Future<T> result =
        Threads.start(
            () -> {
              thread.complete(Thread.currentThread());
              return work.call();
            });
    Server.await(
        "the work to wait",
        () ->
            Set.of(Thread.State.WAITING, Thread.State.TIMED_WAITING)
                .contains(thread.join().getState()));
    return result;
  }

  /** Lets a drop see the study, and then holds it up until the latch is opened. */
  private Future<Outcome> heldDrop(CountDownLatch release) throws IOException {
    restart("concurrent-work=1");
    first.send("p1.csv", report(1));
    Future<Boolean> unused =
        startUntilItWaits(
            () ->
                resources.inTurn(
                    () -> {
                      Threads.await(release);
                      return true;
                    }));
    return startUntilItWaits(first::endDrop);
  }

  @Test
  void anEditThatComesWhileADropIsReadIsKeptWithIt() throws IOException {
    CountDownLatch release = new CountDownLatch(1);
    Future<Outcome> drop = heldDrop(release);
    first.apply(comment("p0", "meanwhile"));
    release.countDown();
    assertThat(Threads.await(drop)).isEqualTo(Outcome.APPLIED);
    first.library().awaitSaving();
    assertThat(stored().plates()).extracting(Plate::name).containsExactly("p0", "p1");
    assertThat(comments(stored())).containsExactly("meanwhile");
    assertThat(comments(first.apply(StudyCommands.undo()).open().study()))
        .containsExactly("meanwhile");
    assertThat(first.open().plateNames()).containsExactly("p0");
  }

  @Test
  void aDropWhoseStudyIsClosedMeanwhileOpensNothing() throws IOException {
    CountDownLatch release = new CountDownLatch(1);
    Future<Outcome> drop = heldDrop(release);
    first.close();
    release.countDown();
    Threads.await(drop);
    assertThat(first.open().hasStudy()).isFalse();
    assertThat(stored().plates()).hasSize(1);
    assertThat(Settings.filesIn(folder.resolve("storage"))).isZero();
  }

  @Test
  void aTakeOverThatComesAfterASaveIncludesIt() throws IOException {
    CountDownLatch writes = holdWrites();
    first.apply(comment("p0", "first"));
    Future<Outcome> takeOver = startUntilItWaits(second.library()::takeOver);
    writes.countDown();
    assertThat(Threads.await(takeOver)).isEqualTo(Outcome.APPLIED);
    assertThat(first.open().isInLibrary()).isTrue();
    second.apply(comment("p0", "second")).library().awaitSaving();
    assertThat(comments(stored())).containsExactly("first", "second");
  }

  @Test
  void aSaveThatComesAfterATakeOverStaysOnItsPageUntilItIsAdded() throws IOException {
    CountDownLatch writes = holdWrites();
    Future<Outcome> takeOver = startUntilItWaits(second.library()::takeOver);
    first.apply(comment("p0", "first"));
    writes.countDown();
    assertThat(Threads.await(takeOver)).isEqualTo(Outcome.APPLIED);
    second.apply(comment("p0", "second")).library().awaitSaving();
    assertThat(first.open().has(LibraryLink.Standing.NOT_SAVED)).isTrue();
    assertThat(comments(stored())).containsExactly("second");
    first.library().takeOver();
    first.library().awaitSaving();
    assertThat(comments(stored())).containsExactly("second", "first");
  }

  @Test
  void aSlowSaveHoldsUpNeitherItsPageNorAReader() throws IOException {
    CountDownLatch writes = holdWrites();
    first.apply(comment("p0", "one")).apply(comment("p0", "two"));
    assertThat(first.open().has(LibraryLink.Standing.SAVING)).isTrue();
    assertThat(first.run(TabCommands.close(Instant.now())).reason()).contains("still being saved");
    assertThat(comments(reader().open().study())).isEmpty();
    writes.countDown();
    first.library().awaitSaving();
    assertThat(first.open().has(LibraryLink.Standing.SAVED)).isTrue();
    assertThat(comments(stored())).containsExactly("one", "two");
  }

  @Test
  void aSessionThatEndsDuringASaveStillSaves() throws IOException {
    CountDownLatch writes = holdWrites();
    first.drop("p1.csv", report(1)).workspace().visitor().close();
    writes.countDown();
    second.library().takeOver();
    assertThat(second.open().plateNames()).containsExactly("p0", "p1");
    assertThat(second.open().files()).hasSize(2);
    assertThat(Settings.filesIn(folder.resolve("storage"))).isZero();
  }
}
