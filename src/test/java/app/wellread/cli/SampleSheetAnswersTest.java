package app.wellread.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.support.NeedsSamples;
import app.wellread.support.ReferenceSamples;
import app.wellread.support.Tools;
import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The studies in the reference samples whose sheets a reader can get wrong, each with the answer
 * that comes with it.
 */
@NeedsSamples
class SampleSheetAnswersTest {

  /**
   * The chosen columns of a table of that folder, row by row, and then what the command warned of.
   */
  private static String answer(String folder, String table, String columns) throws IOException {
    Tools.Outcome outcome =
        Tools.command(
            ReferenceSamples.path("studies/sheets"), "table " + table + " " + folder + "/");
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    try (CSVParser rows =
        CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(outcome.out()))) {
      return rows.stream()
              .map(row -> Arrays.stream(columns.split(",", -1)).map(row::get).collect(joining(":")))
              .collect(joining(" "))
          + "\n"
          + outcome.err();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
two-visits | final_results | sample_id,Visit,Ferritin (ng/ml),Ferritin category | P01 (baseline):Week 0:13.5:low | kept apart
two-visits | final_results | sample_id,Visit,Ferritin (ng/ml),Ferritin category | P01 (week12):Week 12:17:normal |
two-visits | group_summary --group-by Visit | group,n,median | Week 0:3:20 Week 12:3:50 |
coded-condition | final_results | Ferritin category | normal normal normal low indeterminate low indeterminate indeterminate | last row: -7 and 2.
refused-condition | category_summary | category,percent | low:25 |
mistyped-condition | final_results | sample_id,Ferritin category | Inflamed:indeterminate | Line 3
doubt-not-passed-on | category_summary | analyte,category,n,n_check | Ferritin:low:3:1 |
doubt-not-passed-on | final_results | notes | It is “low” only by hsCRP |
merged-cells | group_summary --group-by Arm | n,median | 4:25 4:65 |
id-format | final_results | sample_id,Arm | K-0001:Control | matches 8 of 8
number-groups | group_summary --group-by Dose | group,median | 0.25:70 0.5:60 2:60 10:70 |
number-groups | group_summary --group-by Arm | group,n | Drug:5 Placebo:4 (not given):3 |
plate-column | final_results | plate,plate (2) | run-7:box 1 |
sheet-dilution | best_dilution | sample_id,status | S1:check S2:check S3:ok |
subjects-called-control | final_results | sample_id | Case 1 | taken for controls by their names alone
capital-units | final_results | X (ng/mL) | 0.25 0.03 |
edit-by-final-name | best_dilution | sample_id,status | S1:rejected S2:ok S3:accepted |
""")
  void itGivesItsAnswer(String folder, String table, String columns, String rows, String warning)
      throws IOException {
    assertThat(answer(folder, table, columns)).contains(rows, requireNonNullElse(warning, ""));
  }
}
