package app.wellread.analysis;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.causes;
import static app.wellread.support.Fixtures.judge;
import static app.wellread.support.Fixtures.plate;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Geometry;
import app.wellread.assay.Plate;
import app.wellread.assay.Well;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.SimulatedPlate;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the answer is worded for a panel of several analytes. */
class HeadlineTest {
  /** Each letter is an analyte that passes, has a high blank, or has a flat curve. */
  private static Plate panel(String letters) throws IOException {
    SimulatedPlate made =
        new SimulatedPlate(1)
            .samples(2, List.of())
            .analytes(
                IntStream.range(0, letters.length())
                    .mapToObj(i -> "X" + (i + 1) + " (u)")
                    .toList());
    for (int spot = 1; spot <= letters.length(); spot++) {
      char letter = letters.charAt(spot - 1);
      for (Well well : new Geometry(8, 2).wells()) {
        if ((letter == 'b' && well.row() == 8) || letter == 'f') {
          made.intensity(well.label(), spot, "5000");
        }
      }
    }
    return plate(made.report());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ppp      | All 3 curves pass.                          | ''
          pbp      | X2 needs a check; 2 pass.                    | X2: the blank reads like a calibrator
          bb       | X1 and X2 need a check.                      | X1 and X2: the blank
          bbb      | All 3 analytes need a check.                 | All 3 analytes: the blank
          bbbbbbp  | 6 of 7 analytes need a check; 1 passes.      | X1, X2, X3, X4, X5 and X6: the blank
          bbbbbbbp | 7 of 8 analytes need a check; 1 passes.      | 7 analytes: the blank
          bfp      | X2 fails; X1 needs a check; 1 passes.        | X2: the curve fails
          ffp      | X1 and X2 fail; 1 passes.                   | X1 and X2: the curve fails
          """)
  void namesFewAnalytesAndCountsMany(String letters, String headline, String firstLine)
      throws IOException {
    assertThat(Fixtures.verdict(panel(letters)).reason())
        .isEqualTo(headline + (letters.contains("f") ? "" : " The controls are not judged."));
    assertThat(causes(panel(letters)).stream().findFirst().orElse("")).startsWith(firstLine);
  }

  @Test
  void aSamplesLineNamesItsAnalytes() throws IOException {
    Plate plate =
        plate(
            new SimulatedPlate(1)
                .intensity("C3", 2, "3000")
                .intensity("C4", 2, "25000")
                .intensity("C3", 3, "3000")
                .intensity("C4", 3, "25000")
                .report());
    assertThat(causes(plate)).containsExactly("SIM-101: replicates disagree in IL-6 and IL-8");
    assertThat(judge(plate).wellsToCheck(plate.analytes().get(0))).isEmpty();
    assertThat(judge(plate).wellsToCheck(plate.analytes().get(1))).hasSize(2);
  }

  @Test
  void itSaysWhatTheUserHasToDo() throws IOException {
    Plate first =
        MadeUpPlate.clean()
            .limits(1, 243)
            .group("A", "> 243")
            .group("B", "> 243")
            .group("C", "9", "81")
            .group("D", "< 1")
            .plate()
            .named("a");
    assertThat(analysis(first).headline())
        .isEqualTo(
            "Pass: The curve passes. The plate has no control. Check 1 sample: C. Repeat 2 samples:"
                + " A and B.");
    StudyAnalysis both =
        analysis(first, MadeUpPlate.clean().group("A (1:10)", "900").plate().named("b"));
    assertThat(both.headline())
        .isEqualTo("2 plates: 2 pass. Check 1 sample: C. Repeat 1 sample: B.");
    assertThat(both.only(both.plates().get(0)).headline()).endsWith("Repeat 1 sample: B.");
    assertThat(both.verdict(both.plates().get(1)).reason())
        .isEqualTo("The curve passes. The plate has no control.");
  }
}
