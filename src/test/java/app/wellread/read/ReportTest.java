package app.wellread.read;

import static app.wellread.support.Fixtures.checks;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.read;
import static app.wellread.support.Fixtures.report;
import static app.wellread.support.Fixtures.rows;
import static app.wellread.support.Fixtures.study;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.support.SimulatedPlate;
import app.wellread.support.Spreadsheets;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
  private static final String ONE = "X (pg/ml)";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          12.50             | 12.5            | ''
          120500730410.15   | 120500730410.15 | ''
          1.2E+03           | 1200            | ''
          -0.5              | -0.5            | ''
          < 14.41           | 14.41           | <
          <0.1              | 0.1             | <
          > 330.00          | 330             | >
          NA                | ''              | missing
          ''                | ''              | missing
          MASKED            | ''              | masked
          Incalculable High | ''              | incalculable
          see notes         | ''              | unreadable
          NaN               | ''              | unreadable
          1e999             | ''              | unreadable
          1e-999            | ''              | unreadable
          0e-999            | 0               | ''
          '#N/A'            | ''              | unreadable
          12d               | ''              | unreadable
          1.2.3             | ''              | unreadable
          5%                | ''              | unreadable
          """)
  void readsACell(String cell, String value, String flag) throws IOException {
    Plate plate = plate(report(ONE, "S,Reduced Concentration,A1,NA," + cell));
    assertThat(rows(plate, TableName.CONCENTRATIONS, "concentration", "flag", "raw_value"))
        .containsExactly(value + "|" + flag + "|" + cell);
    assertThat(checks(plate))
        .isEqualTo(flag.equals("unreadable") ? List.of("unreadable") : List.of());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          calibrator (Neat)   | calibrator          | 1           | standard
          P7 50x (1:50)       | P7 50x              | 50          | sample
          P4 (1:15625000000)  | P4                  | 15625000000 | sample
          A (1:2) b           | A (1:2) b           | ''          | sample
          Calvin 2            | Calvin 2            | ''          | sample
          Lower lobe (before) | Lower lobe (before) | ''          | sample
          high fever          | high fever          | ''          | sample
          Low                 | Low                 | ''          | control
          high ctrl (1:2.5)   | high ctrl           | 2.5         | control
          Std3                | Std3                | ''          | standard
          BLANK               | BLANK               | ''          | negative
          Lot                 | Lot                 | ''          | sample
          Healthy control 02  | Healthy control 02  | ''          | sample
          HIV-neg 03          | HIV-neg 03          | ''          | sample
          CAL-0005            | CAL-0005            | ''          | sample
          PosCtrl             | PosCtrl             | ''          | control
          HQC                 | HQC                 | ''          | control
          QC low 50x (1:50)   | QC low 50x          | 50          | control
          Neg. control        | Neg. control        | ''          | negative
          Background          | Background          | ''          | negative
          Standard G          | Standard G          | ''          | standard
          """)
  void readsAName(String name, String sample, String dilution, String type) throws IOException {
    assertThat(rows(plate(report(ONE, name + ",Reduced Concentration,A1,NA,1")), TableName.RESULTS))
        .containsExactly(sample + "|" + type + "|A1|" + dilution + "|1");
  }

  @ParameterizedTest
  @CsvSource({
    "1.2E+09,true",
    "1.23457E+19,true",
    "3-Apr,true",
    "Mar-01,true",
    "01. Mrz,true",
    "3/4/2024,true",
    "2024-03-01,true",
    "1E5,false",
    "3-4,false",
    "MAR1,false",
    "06-8108,false",
    "007,false"
  })
  void noticesIdsThatExcelChanged(String id, boolean changed) throws IOException {
    Plate plate = plate(report(ONE, id + ",Reduced Concentration,A1,NA,1"));
    assertThat(plate.groups().get(0).sampleId()).isEqualTo(id);
    assertThat(checks(plate).contains("mangled_id")).isEqualTo(changed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ; | 1,250 0,5          | 1.25 0.5       | ''
          ; | 1.250 0.5          | 1.25 0.5       | ''
          ; | 1.234,5 41.740     | 1234.5 41740   | decimal_mark
          ; | 1,250 7            | 1.25 7         | decimal_mark
          ; | 2,5 <0.31 3,5      | 2.5 0.31 3.5   | ''
          ; | 2,5 3,5 0.5 1.250  | 2.5 3.5 - -    | unreadable
          , | 1.250 7            | 1.25 7         | ''
          """)
  void decidesTheDecimalMarkOncePerFile(String delimiter, String cells, String values, String check)
      throws IOException {
    Plate plate = plate(withCells(delimiter, cells));
    assertThat(
            rows(plate, TableName.CONCENTRATIONS, "concentration").stream()
                .map(value -> value.isEmpty() ? "-" : value)
                .collect(joining(" ")))
        .isEqualTo(values);
    assertThat(checks(plate).stream().distinct().collect(joining())).isEqualTo(check);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "';'|1.250 7|could be 1.25",
        "'\t'|1,250 7|could be 1.250 or 1250",
        "';'|0,5 0.5|neither is more common"
      })
  void saysWhatIsAmbiguous(String delimiter, String cells, String says) {
    assertThatThrownBy(() -> plate(withCells(delimiter, cells)))
        .hasMessageContaining("ambiguous")
        .hasMessageContaining("line 2")
        .hasMessageContaining(says);
  }

  private static String withCells(String delimiter, String cells) {
    List<String> each = Pattern.compile(" ").splitAsStream(cells).toList();
    return report(
            ONE,
            IntStream.range(0, each.size())
                .mapToObj(
                    i ->
                        "S"
                            + i
                            + ",Reduced Concentration,A"
                            + (i + 1)
                            + ",NA,"
                            + each.get(i).replace(',', '#'))
                .toArray(String[]::new))
        .replace(",", delimiter)
        .replace('#', ',');
  }

  @Test
  void oneNameCanHeadOneGroupOrSeveral() throws IOException {
    Plate plate =
        plate(
            report(
                ONE,
                "A,Pixel Intensity (Replicate 1),A1,,10",
                "A,Pixel Intensity (Replicate 2),A2,,20",
                "S,Pixel Intensity (Replicate 1),B1,,1",
                ",Pixel Intensity (Replicate 2),B2,,3",
                "S,Pixel Intensity (Replicate 1),C1,,100",
                ",Pixel Intensity (Replicate 2),C2,,300",
                "A,Backfit,\"A1, A2\",,98%"));
    assertThat(rows(plate, TableName.RESULTS, "sample_id", "wells", "X (pixel intensity)"))
        .containsExactly("A|A1, A2|15", "S|B1, B2|2", "S|C1, C2|200");
    assertThat(rows(plate, TableName.MEASUREMENTS, "sample_id", "label", "value"))
        .contains("A|Backfit|98");
    assertThat(checks(plate)).containsExactly("duplicate_name");
  }

  @Test
  void twoReadingsForOneWellAreAConflict() throws IOException {
    Plate plate =
        plate(
            report(
                "X (u),Y (u)",
                "A,Pixel Intensity (Replicate 1),A1,,10,5",
                "A,Pixel Intensity (Replicate 1),A1,,11,5.0",
                "B,Pixel Intensity (Replicate 1),B1,,1,2",
                "C,Pixel Intensity (Replicate 1),B1,,3,2"));
    assertThat(
            rows(
                plate,
                TableName.PIXEL_INTENSITIES,
                "sample_id",
                "analyte",
                "pixel_intensity",
                "flag"))
        .containsExactly(
            "A|X||conflict", "A|Y|5|", "B|X||conflict", "B|Y|2|", "C|X||conflict", "C|Y|2|");
    assertThat(checks(plate)).containsOnly("conflict");
  }

  @Test
  void rowsWhoseFirstLineWasDeletedJoinNoOtherSample() throws IOException {
    Plate plate =
        plate(
            report(
                ONE,
                "A,Pixel Intensity (Replicate 1),A1,,10",
                ",Pixel Intensity (Replicate 2),A2,,20",
                ",Pixel Intensity (Replicate 2),B2,,900"));
    assertThat(rows(plate, TableName.RESULTS, "sample_id", "X (pixel intensity)"))
        .containsExactly("A|15", "(no name)|900");
    assertThat(checks(plate)).containsExactly("malformed_row");
  }

  @Test
  void aRowThatSlippedOrBreaksOffGivesNoNumber() throws IOException {
    Plate plate =
        plate(
            report("X (u),Y (u)", "A,Reduced Concentration,A1,,1,5,7")
                + "B,Reduced Concentration,B1,,12");
    assertThat(rows(plate, TableName.CONCENTRATIONS, "flag")).containsOnly("unreadable");
    assertThat(checks(plate)).containsExactly("malformed_row", "damaged");
  }

  @Test
  void remarksAreNoAnalyteAndFullWidthBracketsAreBrackets() throws IOException {
    Plate plate =
        plate(report("X （u）,Remarks", "S （1：4）,Reduced Concentration,A1,,5,tube 2 leaked"));
    assertThat(rows(plate, TableName.CONCENTRATIONS, "sample_id", "analyte", "unit", "dilution"))
        .containsExactly("S|X|u|4");
    assertThat(checks(plate)).containsExactly("malformed_row");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          S,@,"A1, A2",,10 / S,@,B1,,900                              | S=10 S=900           | duplicate_name
          S,@,B1,,900 / S,@ (Replicate 1),A1,,10                      | S=900 S=10           | duplicate_name
          S,@,"A1, A2",,10 / ,@,B1,,900                               | S=10 (no name)=900   | malformed_row
          S,@,A1,,10 / ,@,A2,,20                                      | S=15                 | malformed_row
          S,@,A1,,10 / ,Pixel Intensity,A2,,900                       | S=10 (no name)=      | malformed_row
          Lot,Limit of Detection,,,1 / ,@ (Replicate 2),A2,,9         | (no name)=9          | malformed_row
          Lot,Shelf life,,,1 / S,@,A1,,2                              | S=2                  | malformed_row
          S,@,A1,,12, / T,@,A2,,3                                     | S=12 T=3             | malformed_row
          "S (1:2,5)",@,A1,,< 0.31                                    | S=< 0.31             | ''
          S (1:1.000),@,A1,,0.5                                       | S=0.5                | decimal_mark
          S,@,A1,,"12,5" / T,@,A2,,< 1.250                            | S=12.5 T=Unreadable: < 1.250 | unreadable
          """)
  void noValueQuietlyJoinsAnotherSample(String lines, String results, String check)
      throws IOException {
    Plate plate = plate(report(ONE, lines.replace("@", "Reduced Concentration").split(" / ", -1)));
    assertThat(String.join(" ", rows(plate, TableName.RESULTS, "sample_id", ONE)).replace('|', '='))
        .isEqualTo(results);
    assertThat(String.join("", checks(plate))).isEqualTo(check);
  }

  @Test
  void aPaddedExportCutInItsLastNumberAndAColumnWithoutAHeadingAreNoticed() throws IOException {
    assertThat(
            checks(
                plate(
                    report(ONE + ",,", "S,Reduced Concentration,A1,,1,,")
                        + "T,Reduced Concentration,A2,,35")))
        .containsExactly("damaged");
    assertThat(checks(plate(report("X (u),,Y (u)", "S,Reduced Concentration,A1,,1,2,3"))))
        .containsExactly("malformed_row");
  }

  @Test
  void anOpenQuoteCannotSwallowRows() {
    assertThatThrownBy(
            () ->
                plate(
                    report(
                        ONE,
                        "\"A,Reduced Concentration,A1,,1",
                        "B,Reduced Concentration,\"B1, B2\",,2")))
        .hasMessageContaining("quotation mark on line 2");
  }

  @Test
  void limitsComeFromTheLotElseTheAssay() throws IOException {
    Plate plate =
        plate(
            report(
                "IL-12 (p70) (pg/mL),Y (u),Ref Spot (N/A)",
                ",Regression Model,NA,NA,5PL,4PL,NA",
                "Assay,Limit of Detection,,,1,2,NA",
                "Lot,Limit of Detection,,,0.5,Incalculable,NA",
                "S,Pixel Intensity,A1,,1,2,3"));
    assertThat(rows(plate, TableName.ANALYTES, "analyte", "unit", "lod"))
        .containsExactly("IL-12 (p70)|pg/mL|0.5", "Y|u|2", "Ref Spot|N/A|");
    assertThat(rows(plate, TableName.CURVE_FIT, "regression_model"))
        .containsExactly("5PL", "4PL", "");
    assertThat(rows(plate, TableName.PIXEL_INTENSITIES, "analyte")).doesNotContain("Ref Spot");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1|2|1.5|true",
        "Masked|2|2|true",
        "< 1|<1.0|< 1|false",
        "< 1|2|< 1; 2|false",
        "Masked|Masked|Masked|false",
        "Incalculable High|> 9|> 9|false",
        "< 1|< 2|< 2|false",
        "5|Incalculable High|5; Incalculable High|false"
      })
  void aLimitIsNeverAveraged(String first, String second, String result, boolean computed)
      throws IOException {
    Plate plate =
        plate(
            report(
                ONE,
                "S,Reduced Concentration (Replicate 1),A1,," + first,
                ",Reduced Concentration (Replicate 2),A2,," + second));
    assertThat(rows(plate, TableName.RESULTS, ONE)).containsExactly(result);
    assertThat(rows(plate, TableName.FINDINGS, "check").contains("computed_mean"))
        .isEqualTo(computed);
  }

  @Test
  void everyReportInAFileIsAPlate() throws IOException {
    Map<String, List<List<String>>> sheets =
        new TreeMap<>(
            Map.of(
                "One",
                new SimulatedPlate(1).rows(),
                "Two",
                new SimulatedPlate(2).rows(),
                "Z",
                List.of(List.of("notes"))));
    Study workbook = study(read(Spreadsheets.write(true, sheets), "week.xlsx"));
    assertThat(workbook.plates())
        .extracting(Plate::name)
        .containsExactly("week - One", "week - Two");
    assertThat(checks(workbook.plates().get(0))).containsExactly("sheets");
    Study pasted =
        study(
            read(
                (new SimulatedPlate(1).report() + new SimulatedPlate(2).report()).getBytes(UTF_8),
                "both.csv"));
    assertThat(pasted.plates())
        .extracting(Plate::reportText)
        .containsExactly(new SimulatedPlate(1).report(), new SimulatedPlate(2).report());
  }
}
