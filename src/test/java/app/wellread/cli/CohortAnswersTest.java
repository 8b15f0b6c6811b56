package app.wellread.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.wellread.support.Fixtures;
import app.wellread.support.NeedsSamples;
import app.wellread.support.ReferenceSamples;
import app.wellread.support.Tools;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The simulated cohort and the measured survey of the reference samples, by command. */
@NeedsSamples
class CohortAnswersTest {
  private static final String COHORT =
      "./list.csv ./analytes.csv plates/ --plan --group-by Site --group-by Visit --person Child"
          + " --visit Visit";

  /** Two children have no values, in either table. */
  private static double number(String cell) {
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }

  private static List<CSVRecord> parse(String csv) throws IOException {
    return CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(csv)).getRecords();
  }

  private static List<CSVRecord> table(String folder, String arguments) throws IOException {
    Tools.Outcome outcome = Tools.command(ReferenceSamples.path(folder), "table " + arguments);
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    return parse(outcome.out());
  }

  @Test
  void theSurveyHasTheAdjustedValuesOfTheBrindaPackage() throws IOException {
    assertThat(table("real-survey", "final_results ./plate.csv ./analytes.csv"))
        .hasSize(76)
        .zipSatisfy(
            parse(Files.readString(ReferenceSamples.path("real-survey/expected.csv"))),
            (ours, theirs) ->
                Map.of("ferritin", "µg/L", "sTfR", "mg/L", "RBP", "µmol/L")
                    .forEach(
                        (name, unit) ->
                            assertThat(number(ours.get("Adjusted " + name + " (" + unit + ")")))
                                .isCloseTo(
                                    number(theirs.get("Adjusted " + name)),
                                    withinPercentage(0.001))));
  }

  @Test
  void theCohortHasWhatItWasMadeWith(@TempDir Path folder) throws IOException {
    assertThat(table("studies/cohort", "progress " + COHORT))
        .filteredOn(row -> !row.get("state").equals("done"))
        .extracting(row -> row.get("sample_id") + " " + row.get("state"))
        .containsExactly("K238 waiting", "K239 waiting", "K240 waiting");
    assertThat(table("studies/cohort", "change_summary " + COHORT))
        .filteredOn(row -> row.get("analyte").equals("Ferritin"))
        .hasSize(3)
        .allSatisfy(
            row ->
                assertThat(1.35)
                    .isBetween(
                        Double.valueOf(row.get("ci_low")), Double.valueOf(row.get("ci_high"))));
    assertThat(
            Double.parseDouble(table("studies/cohort", "agreement " + COHORT).get(0).get("ratio")))
        .isCloseTo(1.1, withinPercentage(2));
    Path pdf = folder.resolve("report.pdf");
    Tools.command(
        ReferenceSamples.path("studies/cohort"),
        "export " + COHORT + " --format study-pdf --out " + pdf);
    String text = Fixtures.pdfText(Files.readAllBytes(pdf));
    assertThat(text.substring(0, text.indexOf("Decisions")))
        .contains("Methods")
        .doesNotContain("Page 7 of");
  }
}
