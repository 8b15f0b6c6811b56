package app.wellread.web.session;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.intake.Question;
import app.wellread.support.BrowserTab;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.Settings;
import app.wellread.support.SimulatedPlate;
import app.wellread.web.resources.ServerResources;
import app.wellread.web.state.DropCommands;
import app.wellread.web.state.StudyCommands;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a drop leaves open is asked once, and goes with what it is about. */
class QuestionsTest {
  @TempDir Path folder;
  private ServerResources resources;
  private BrowserTab tab;

  @BeforeEach
  void start() throws IOException {
    resources = Settings.resources(folder);
    tab = new BrowserTab(resources);
  }

  @AfterEach
  void stop() throws IOException {
    resources.close();
  }

  private List<Question> questions() {
    return tab.state().prompts().questions();
  }

  private static String template(int seed) {
    return new SimulatedPlate(seed).template();
  }

  @Test
  void aTemplateWaitsUntilItIsGivenToAPlateOrPutAside() throws IOException {
    tab.drop(
            "a.csv",
            WithKeptStudy.report(1),
            "b.csv",
            WithKeptStudy.report(2),
            "t.csv",
            template(1),
            "u.csv",
            template(2))
        .drop("c.csv", WithKeptStudy.report(3));
    assertThat(questions()).hasSize(2);
    Question.WhoseTemplate asked = (Question.WhoseTemplate) questions().get(0);
    tab.apply(DropCommands.applyTemplate(asked.template(), List.of("b")))
        .apply(DropCommands.settle(asked));
    assertThat(tab.open().file(asked.template().file())).isPresent();
    assertThat(tab.state().inbox().waiting())
        .extracting(upload -> upload.input().name())
        .containsExactly("u.csv");
    assertThat(tab.open().project(tab.open().study().plates().get(1))).isEmpty();
    assertThat(tab.open().guessedFiles()).isEmpty();
  }

  @Test
  void aQuestionOutlivesALaterDropAndAnAnswerItsQuestion() throws IOException {
    String named = "Project: P\nPlate: 1\nImage: I\n";
    tab.drop(
            "a.csv",
            named + MadeUpPlate.clean().group("S", "9").text(),
            "b.csv",
            named + MadeUpPlate.clean().group("T", "70").text())
        .drop("c.csv", WithKeptStudy.report(3));
    assertThat(questions()).singleElement().isInstanceOf(Question.SamePlate.class);
    tab.apply(DropCommands.settle(questions().get(0))).drop("d.csv", WithKeptStudy.report(4));
    assertThat(tab.state().prompts().apart()).containsExactly(Set.of("a", "b"));
    tab.apply(StudyCommands.remove("b")).drop("e.csv", WithKeptStudy.report(5));
    assertThat(tab.state().prompts().apart()).isEmpty();
  }
}
