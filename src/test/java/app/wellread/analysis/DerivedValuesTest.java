package app.wellread.analysis;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.edited;
import static app.wellread.support.Fixtures.rows;
import static app.wellread.support.Fixtures.singles;
import static app.wellread.support.Fixtures.withSheets;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.wellread.analysis.sheet.AnalyteRevision;
import app.wellread.analysis.sheet.DerivedValue;
import app.wellread.analysis.sheet.FinalCell;
import app.wellread.analysis.sheet.FinalSheet;
import app.wellread.analysis.sheet.InflammationFit;
import app.wellread.analysis.sheet.Interval;
import app.wellread.assay.Analyte;
import app.wellread.assay.AnalyteSheet;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Plate;
import app.wellread.support.Fixtures;
import app.wellread.support.Tools;
import app.wellread.table.TableName;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Ratios and the adjustment for inflammation, against sums on paper and against R. */
class DerivedValuesTest {
  private static final String PANEL = "F (ng/ml),CRP (mg/L),AGP (g/L)";

  private static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 4));
  }

  private static StudyAnalysis deriving(Plate plate, String how) throws IOException {
    return new StudyAnalysis(
        Fixtures.reopened(withSheets(analysis(plate), "", "D;;;;;" + how).study()));
  }

  /** Ferritin rises with both markers. */
  private static List<double[]> children(int seed, int count) {
    Random random = new Random(seed * 7919L);
    return Stream.generate(
            () -> {
              double crp = Math.exp(1.5 * random.nextGaussian());
              double agp = Math.exp(0.5 * random.nextGaussian());
              return new double[] {
                30
                    * Math.pow(crp, 0.2)
                    * Math.pow(agp, 0.4)
                    * Math.exp(0.4 * random.nextGaussian()),
                crp,
                agp
              };
            })
        .limit(count)
        .toList();
  }

  private static Plate plate(String panel, List<double[]> children, DoubleFunction<String> cell)
      throws IOException {
    return singles(
        panel,
        IntStream.range(0, children.size())
            .mapToObj(
                i ->
                    "S"
                        + i
                        + ","
                        + Arrays.stream(children.get(i)).mapToObj(cell).collect(joining(",")))
            .toArray(String[]::new));
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).toPlainString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          6,3         | 2         | ''
          6,< 3       | > 2       | Bounds, from the limit of CRP.
          6,> 3       | < 2       | Bounds, from the limit of CRP.
          < 6,3       | < 2       | Bounds, from the limit of F.
          > 6,< 3     | > 2       | Bounds, from the limit of F and CRP.
          < 6,< 3     | ''        | No value, because its inputs allow any.
          > 6,> 3     | ''        | No value, because its inputs allow any.
          6,0         | ''        | No value, because its inputs allow any.
          0,3         | 0         | ''
          6,Masked    | ''        | No value, for lack of CRP.
          -6,3        | ''        | No value, for lack of F.
          """)
  void aLimitGivesBoundsAndNeverAStandIn(String cells, String expected, String remark)
      throws IOException {
    StudyAnalysis study = deriving(singles(PANEL, "S," + cells + ",1"), "ratio(f, crp)");
    StudyAnalysis withStandIns =
        study.with(
            study
                .study()
                .finalOptions()
                .with(FinalOptions.Below.HALF)
                .with(FinalOptions.Above.DOUBLE));
    assertThat(rows(withStandIns, TableName.FINAL_RESULTS, "D (ng/ml per mg/L)"))
        .containsExactly(expected);
    assertThat(study.finalSheet().cells("S").get(3).reason()).isEqualTo(remark);
  }

  @Test
  void aDerivedValueHasItsWorstInputsStatusAndTakesCategories() throws IOException {
    Plate plate = singles(PANEL, "A,6,3,1", "B,6,3,1", "Tube 1:50,9,3,1");
    StudyAnalysis study =
        withSheets(
            analysis(edited(plate, "reject;;B;CRP")),
            "",
            "F;Fer;pg/ml",
            "D;;;low < 2500 <= high;;ratio(Fer, CRP)");
    assertThat(
            rows(
                    study,
                    TableName.FINAL_LONG,
                    "analyte",
                    "unit",
                    "concentration",
                    "status",
                    "category")
                .stream()
                .filter(row -> row.startsWith("D")))
        .containsExactly(
            "D|pg/ml per mg/L|2000|ok|low",
            "D|pg/ml per mg/L||rejected|",
            "D|pg/ml per mg/L|3000|check|high");
    assertThat(study.finalSheet().cells("Tube 1:50").get(3).reason())
        .isEqualTo("It rests on Fer and CRP, still to check.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          brinda(F, CRP, AGP, children) | CRP AGP | c(-2.26, -0.52)
          brinda(F, CRP, AGP, women)    | CRP AGP | c(-1.83, -0.63)
          brinda(F, , AGP, children)    | AGP     | -0.52
          brinda(F, CRP, , women)       | CRP     | -1.83
          brinda(F, CRP, AGP, own)      | CRP AGP | log(sapply(d[m], quantile, 0.1))
          """)
  void theAdjustmentIsRsRegression(
      String how, String markers, String reference, @TempDir Path folder) throws Exception {
    List<double[]> children = children(1, 40);
    Files.write(
        folder.resolve("d.csv"),
        children.stream().map(row -> row[0] + "," + row[1] + "," + row[2]).toList());
    List<String> expected =
        Tools.r(
            folder,
            """
            d <- read.csv('d.csv', header = FALSE, col.names = c('F', 'CRP', 'AGP')); m <- strsplit('%s', ' ')[[1]]
            x <- log(as.matrix(d[m])); b <- coef(lm(log(d$F) ~ x))[-1]
            excess <- pmax(sweep(x, 2, %s), 0)
            cat(format(exp(log(d$F) - excess %%*%% b), digits = 15), sep = '\\n')
            """
                .formatted(markers, reference));
    // The markers come in other units than those of the references.
    Plate plate =
        plate(
            "F (ng/ml),CRP (ng/ml),AGP (mg/dL)",
            children.stream()
                .map(row -> new double[] {row[0], row[1] * 1000, row[2] * 100})
                .toList(),
            DerivedValuesTest::plain);
    List<String> found = rows(deriving(plate, how), TableName.FINAL_RESULTS, "D (ng/ml)");
    assertThat(found)
        .hasSize(40)
        .zipSatisfy(
            expected,
            (ours, theirs) ->
                assertThat(Double.parseDouble(ours))
                    .isCloseTo(Double.parseDouble(theirs.strip()), withinPercentage(1e-7)));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theBoundsHoldTheTrueValue(int seed) throws IOException {
    List<double[]> children = children(seed, 90);
    Plate plate =
        plate(
            PANEL,
            children,
            number -> number < 0.6 ? "< 0.6" : number > 55 ? "> 55" : plain(number));
    FinalSheet sheet =
        withSheets(
                analysis(plate),
                "",
                "Adjusted;;;;;brinda(F, CRP, AGP, children)",
                "Ratio;;;;;ratio(CRP, F)")
            .finalSheet();
    List<InflammationFit.Marker> markers = sheet.derived().get(0).fit().orElseThrow().markers();
    int bounded = 0;
    for (int i = 0; i < children.size(); i++) {
      double[] truth = children.get(i);
      double adjusted =
          truth[0]
              / Math.exp(
                  markers.get(0).slope() * Math.max(0, Math.log(truth[1]) + 2.26)
                      + markers.get(1).slope() * Math.max(0, Math.log(truth[2]) + 0.52));
      for (int column : List.of(3, 4)) {
        FinalCell cell = sheet.cells("S" + i).get(column);
        if (cell.isUsable()) {
          assertThat(column == 3 ? adjusted : truth[1] / truth[0])
              .isBetween(cell.interval().low() * (1 - 1e-9), cell.interval().high() * (1 + 1e-9));
          bounded += cell.interval().isExact() ? 0 : 1;
        }
      }
    }
    assertThat(bounded).isGreaterThan(30);
  }

  @Test
  void boundsAreRoundedOutward() {
    DerivedValue value =
        new DerivedValue(
            "S",
            new Analyte(1, "D", "", Map.of(), null),
            List.of(),
            new Interval(21.3399, 24.9001),
            "");
    assertThat(value.text()).isEqualTo("21.33 to 24.91*");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          F (u),CRP (mg/L),AGP (g/L)   | 30 | brinda(F, CRP, AGP, children) | ''
          F (u),CRP (mg/L),AGP (g/L)   | 29 | brinda(F, CRP, AGP, children) | needs 30 samples with F, CRP and AGP in range, and there are 29.
          F (u),CRP (nmol/L),AGP (g/L) | 30 | brinda(F, CRP, AGP, women)    | CRP (nmol/L) cannot be converted to mg/L
          F (u),CRP (mg/L),AGP (u)     | 30 | brinda(F, CRP, AGP, women)    | AGP (u) cannot be converted to g/L
          F (u),CRP (mg/L),AGP (g/L)   | 30 | brinda(F, CRP, AGP, men)      | Write it as ratio
          F (u),CRP (mg/L),AGP (g/L)   | 30 | brinda(F, , , own)            | needs CRP, AGP or both
          F (u),CRP (mg/L),AGP (g/L)   | 30 | brinda(, CRP, AGP, own)       | Write it as ratio
          F (u),CRP (mg/L),AGP (g/L)   | 30 | F / CRP                       | Write it as ratio
          F (u),CRP (mg/L),AGP (g/L)   | 30 | ratio(F)                      | Write it as ratio
          F (u),CRP (mg/L),AGP (g/L)   | 30 | ratio(F, F)                   | two different analytes
          F (u),CRP (mg/L),AGP (g/L)   | 30 | ratio(F, Zinc)                | No open plate has an analyte named “Zinc”
          F (u),CRP (mg/L),AGP (g/L)   | 30 | ratio(F, D)                   | “D” is not derived by a sound row above
          F (u),D (mg/L),AGP (g/L)     | 30 | ratio(F, AGP)                 | needs a name of its own
          """)
  void whatCannotBeDerivedIsSaid(String panel, int samples, String how, String problem)
      throws IOException {
    assertThat(
            deriving(plate(panel, children(1, samples), DerivedValuesTest::plain), how)
                .finalSheet()
                .problems())
        .hasSize(problem.isEmpty() ? 0 : 1)
        .allMatch(text -> text.contains(problem));
  }

  @Test
  void aDerivedValueFollowsItsInputToANewNameAndKeepsItsOwnRowInTheForm() throws IOException {
    StudyAnalysis study = deriving(singles(PANEL, "S,6,3,1"), "ratio(F, CRP)");
    FinalSheet sheet = study.finalSheet();
    StudyAnalysis renamed =
        study.with(
            study
                .study()
                .finalOptions()
                .with(
                    new AnalyteRevision(
                            sheet.analytes().get(0),
                            "Iron, stored",
                            "ng/ml",
                            List.of(),
                            Map.of(),
                            "")
                        .applyTo(sheet, sheet.analytes().subList(0, 1))));
    assertThat(renamed.finalSheet().derived().get(0).method())
        .isEqualTo("Iron, stored divided by CRP");
    Analyte derived = sheet.analytes().get(3);
    assertThat(
            new AnalyteRevision(derived, "Index", derived.unit(), List.of(), Map.of(), "Other")
                .applyTo(sheet, List.of())
                .rows())
        .extracting(AnalyteSheet.Row::cells)
        .containsExactly(List.of("Index", "", "", "", "", "ratio(F, CRP)", "Other"));
  }
}
