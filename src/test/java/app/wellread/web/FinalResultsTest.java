package app.wellread.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.support.MadeUpPlate;
import org.junit.jupiter.api.Test;

class FinalResultsTest extends Browserless {
  private static final String FIRST =
      MadeUpPlate.clean()
          .limits(1, 243)
          .group("S1", "< 1", "< 1")
          .group("S2", "> 243", "> 243")
          .text();
  private static final String SECOND =
      MadeUpPlate.clean()
          .limits(1, 243)
          .group("S2 (1:10)", "500", "500")
          .group("S3", "7", "7")
          .text();
  private static final String SHEET =
      "My study\nTube,ID,Arm\nS3,S1,Placebo\nt2,s2,Treated\nt4,S4,Treated\n";

  @Test
  void aStandInIsChosenMarkedAndSaved() {
    user.drop("a.csv", FIRST)
        .results()
        .pick("Below range", "Half the limit")
        .pick("Above range", "Twice the limit");
    assertThat(user.rows()).containsExactly("S1|0.5‡", "S2|486‡");
    byte[] saved = user.download("Save changes");
    assertThat(user.press("Close").drop("a.json", saved).results().rows())
        .containsExactly("S1|0.5‡", "S2|486‡");
  }

  @Test
  void aValueShowsItsRunsAndLeadsToItsWell() {
    user.drop("a.csv", FIRST, "b.csv", SECOND)
        .results()
        .click("S2", -1)
        .sees("> 243", "1:10", "500")
        .press("A3, A4")
        .sees("A3 · S2", "diluted 1:10");
    assertThat(user.view().plate().name()).isEqualTo("b");
  }

  @Test
  void aSampleSheetJoinsByTheColumnThatTheUserChooses() {
    user.drop("samples.csv", SHEET, "a.csv", FIRST, "b.csv", SECOND).results();
    user.sees(
            "The column “ID” of samples.csv matches 2 of 3 samples.",
            "Samples without a row: S3.",
            "Rows without a sample: S4.")
        .seesNo("Save changes");
    assertThat(user.rows())
        .extracting(row -> row.substring(0, row.lastIndexOf('|')))
        .containsExactly("S1|S3|Placebo", "S2|t2|Treated", "S3||");
    user.pick("ID column", "Tube")
        .sees("matches 1 of 3 samples", "S3|S1|Placebo")
        .press("Remove the sheet")
        .sees("Add a sample sheet");
    assertThat(uploads()).as("Undo can bring the sheet back").isEqualTo(3);
  }

  @Test
  void theChartIsSplitByAColumnAndSavedByItself() {
    user.drop("a.csv", FIRST, "b.csv", SECOND)
        .drop("samples.csv", SHEET)
        .findings("By group")
        .pick("Group by", "Arm")
        .press("Save the chart X by Arm");
    assertThat(new String(user.download("SVG"), UTF_8))
        .contains("Placebo", "Treated", "Below range");
  }

  @Test
  void aTableThatNamesNoSampleIsRefusedAloneAndPassedOverInAFolder() {
    user.drop("a.csv", FIRST)
        .drop("other.csv", "Reagent,Shelf\nPBS,2\n")
        .sees("none of its columns names a sample of the open plates");
    user.drop("run/b.csv", SECOND, "run/few.csv", "ID,Shelf\nS1,2\n")
        .sees("Passed over 1 other file: few.csv.");
    assertThat(user.open().study().finalOptions().samples()).isNull();
  }
}
