package app.wellread.export;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.bytes;
import static app.wellread.support.Fixtures.edited;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.report;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Plate;
import app.wellread.chart.AcrossPlates;
import app.wellread.chart.Chart;
import app.wellread.chart.XyChart;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.SimulatedPlate;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

/** The first page of the PDF stands alone. PDFBox reads it back. */
class SignedPageTest {
  private static String pages(StudyAnalysis study, Format format, int first, int last)
      throws IOException {
    try (PDDocument pdf = Loader.loadPDF(bytes(format.of(study, Csv.FILE)))) {
      PDFTextStripper text = new PDFTextStripper();
      text.setStartPage(first);
      text.setEndPage(last);
      return text.getText(pdf);
    }
  }

  private static String firstPage(StudyAnalysis study) throws IOException {
    return pages(study, Format.PDF, 1, 1).replaceAll("\\s+", " ");
  }

  private static Plate decided() throws IOException {
    return edited(
        MadeUpPlate.clean()
            .limits(1, 243)
            .group("A", "9", "81")
            .group("B", "9", "81")
            .group("C", "9", "81")
            .group("D", "9", "81")
            .group("Top", "> 243")
            .group("QC", "100")
            .range("80", "120")
            .plate(),
        "exclude;A3;A;;;Bubble",
        "accept;;B;X;;No sample left;concentration_cv",
        "reject;;C;;;Spilt");
  }

  @Test
  void aPlatesHasAllThatIsSignedFor() throws IOException {
    assertThat(firstPage(analysis(decided())))
        .containsSubsequence(
            "Pass: The curve passes. Check 1 sample: D.",
            "Excluded",
            "Verdicts",
            "Control QC In range. X 100 (80 to 120)",
            "Rejected Spilt",
            " C ",
            "Excluded Bubble",
            "A3 of A",
            "Accepted No sample left",
            "B (X)",
            "Left to review: 1 question",
            "D: replicates disagree",
            "To repeat: 3 samples, or 2 if the values to check are accepted",
            "Neat Rejected C",
            "Neat Still to check D",
            "1:10 Above range Top",
            "Run by",
            "Reviewed by")
        .doesNotContain("more than fits");
  }

  @Test
  void itSaysWhichOfASamplesRunsWasRejected() throws IOException {
    assertThat(
            firstPage(
                analysis(
                    edited(
                        MadeUpPlate.clean().group("S", "9", "9").group("S (1:10)", "900").plate(),
                        "reject;A3, A4;S;;;Hook"))))
        .contains("Rejected Hook", "A3 and A4 of S");
  }

  @Test
  void aStudysNamesThePlates() throws IOException {
    Plate failed =
        MadeUpPlate.clean()
            .group("E", "9")
            .group("QC", "9")
            .range("80", "120")
            .plate()
            .named("second");
    assertThat(firstPage(analysis(decided().named("first"), failed)))
        .containsSubsequence(
            "Study report",
            "Fail 1 plate second",
            "Pass 1 plate first",
            "In range: 1 value. Too low: 1 value.",
            "C on first",
            "Its curve or a control failed E",
            "Reviewed by");
  }

  @Test
  void whatDoesNotFitFollowsWholeAndTheLinesToSignStay() throws IOException {
    MadeUpPlate made = MadeUpPlate.clean();
    IntStream.range(0, 24).forEach(i -> made.group("S" + i, "9", "81"));
    StudyAnalysis study =
        analysis(
            edited(
                made.plate(),
                IntStream.range(0, 24)
                    .mapToObj(i -> "accept;;S" + i + ";;;Reason " + i + " is long".repeat(9))
                    .toArray(String[]::new)));
    assertThat(firstPage(study))
        .contains("Reason 0 ", "more than fits", "To repeat", "Reviewed by")
        .doesNotContain("Reason 23 ");
    assertThat(pages(study, Format.PDF, 2, 3)).contains("in full", "Reason 23 ");
  }

  @Test
  void noNumberIsWrappedOrPartedFromItsSign() throws IOException {
    String text =
        pages(
            analysis(
                plate(report("X (u)", "S (1:1000),Reduced Concentration,A1,,> 123456789012.345"))),
            Format.PDF,
            2,
            9);
    assertThat(text).contains("> 123456789012.345");
  }

  @Test
  void thePipettingSheetListsEveryGroup() throws IOException {
    assertThat(pages(analysis(decided()), Format.PIPETTING, 1, 1).replaceAll("\\s+", " "))
        .contains(
            "A1, A2 Cal 1 Calibrator",
            "C3, C4 Top 1:10 X: above range.",
            "F3 QC Control",
            "Pipetted by");
  }

  @Test
  void aPlateThatIsFarFromItsLotIsNamedInTheOverlay() throws IOException {
    List<Plate> plates = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      plates.add(
          plate(
                  (i == 2
                          ? new SimulatedPlate(i)
                              .intensity("C1", 1, "900")
                              .intensity("C2", 1, "900")
                          : new SimulatedPlate(i))
                      .report())
              .named("p" + i));
    }
    List<Chart> charts =
        AcrossPlates.of(analysis(plates.toArray(Plate[]::new)), plates.get(0).analytes().get(0));
    assertThat(((XyChart) charts.get(0)).series())
        .filteredOn(series -> series.name().startsWith("Far"))
        .singleElement()
        .satisfies(
            series -> {
              assertThat(series.name()).endsWith(": p2");
              assertThat(series.paths().get(0)).extracting(XyChart.Mark::y).containsExactly(900.0);
            });
    assertThat(((XyChart) charts.get(1)).series())
        .hasSize(2)
        .allSatisfy(
            series ->
                assertThat(series.paths().get(0))
                    .extracting(XyChart.Mark::target)
                    .containsExactly("p0", "p1", "p2", "p3"));
  }
}
