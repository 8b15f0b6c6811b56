package app.wellread.web.session;

import static app.wellread.support.BrowserTab.comment;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.support.BrowserTab;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** What a kept study costs of the server's cap on open plates. */
class ReadersTest extends WithKeptStudy {
  @Test
  void readersOfOneStudyShareItsPlates() throws IOException {
    first.drop("p1.csv", report(1), "p2.csv", report(2)).library().awaitSaving();
    restart("plates-total=4");
    for (int reader = 3; reader <= 12; reader++) {
      assertThat(reader().analysis()).isSameAs(first.analysis());
    }
    BrowserTab other = new BrowserTab(resources).drop("a.csv", report(7), "b.csv", report(8));
    assertThat(other.open().plateNames()).containsExactly("a");
    assertThat(other.notices())
        .singleElement()
        .asString()
        .contains("as many plates open as it may");
  }

  @Test
  void aClosedTabGivesUpWhatIsSavedAndNothingElse() throws Exception {
    restart("plates-total=1");
    first.leave();
    second.leave();
    BrowserTab other = new BrowserTab(resources).drop("a.csv", report(7));
    assertThat(other.open().hasStudy()).isTrue();
    assertThat(first.open().hasStudy()).isFalse();

    other.apply(comment("a", "not saved")).leave();
    assertThat(new BrowserTab(resources).drop("b.csv", report(8)).notices())
        .singleElement()
        .asString()
        .contains("as many plates open as it may");
    assertThat(other.open().hasStudy()).isTrue();
  }
}
