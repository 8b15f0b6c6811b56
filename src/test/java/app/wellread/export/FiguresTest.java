package app.wellread.export;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.bytes;
import static app.wellread.support.Fixtures.edited;
import static app.wellread.support.Fixtures.judge;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.report;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Plate;
import app.wellread.assay.Version;
import app.wellread.chart.Axis;
import app.wellread.chart.Figure;
import app.wellread.chart.ReadingCharts;
import app.wellread.chart.XyChart;
import app.wellread.export.figure.FigureFormat;
import app.wellread.export.figure.FigureSize;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.SimulatedPlate;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FiguresTest {
  private static StudyAnalysis study() throws IOException {
    return analysis(
        plate(
            new SimulatedPlate(1)
                .project("β <b>&</b> 样本")
                .analytes(List.of("IL-1β (µg/mL)", "TNF-α (pg/mL)"))
                .samples(12, SimulatedPlate.AWKWARD)
                .intensity("C3", 1, "65535")
                .report()));
  }

  private static String pdfText(byte[] pdf) throws IOException {
    assertThat(new String(pdf, ISO_8859_1)).doesNotContain("/Image");
    try (PDDocument document = Loader.loadPDF(pdf)) {
      return new PDFTextStripper().getText(document);
    }
  }

  @ParameterizedTest
  @EnumSource(
      value = Figure.Name.class,
      names = {"BY_GROUP", "CATEGORIES", "AGREEMENT", "CHANGES"},
      mode = EnumSource.Mode.EXCLUDE)
  void vectorFiguresKeepTheirText(Figure.Name name) throws Exception {
    Figure figure = name.of(judge(study().plates().get(0).plate()));
    byte[] svg = bytes(out -> FigureFormat.SVG.write(figure, FigureSize.STANDARD, out));
    DocumentBuilderFactory xml = DocumentBuilderFactory.newDefaultInstance();
    xml.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    assertThat(
            xml.newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg))
                .getDocumentElement()
                .getTextContent())
        .contains("β <b>&</b>", figure.panels().get(0).title());
    assertThat(pdfText(bytes(out -> FigureFormat.PDF.write(figure, FigureSize.STANDARD, out))))
        .contains("β <b>&</b>", figure.panels().get(0).title());
  }

  @Test
  void aPngHasItsSizeAndIsDrawnToTheBottom() throws IOException {
    Figure figure = Figure.Name.PLATE_MAP.of(judge(study().plates().get(0).plate()));
    BufferedImage image =
        ImageIO.read(
            new ByteArrayInputStream(
                bytes(
                    out -> FigureFormat.PNG.write(figure, new FigureSize(127, 101.6, 600), out))));
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(3000, 2400);
    assertThat(IntStream.range(0, 3000).mapToObj(x -> image.getRGB(x, 1900) & 0xffffff))
        .contains(0xffffff, 0x56b4e9);
    assertThatThrownBy(() -> new FigureSize(600, 600, 1200))
        .hasMessageContaining("the limit is 100 million");
  }

  @Test
  void thePlateReportHasEverySection() throws IOException {
    assertThat(pdfText(bytes(Format.PDF.of(study(), Csv.FILE))))
        .contains(
            "SIM-LOT-1",
            "Pass: All 2 curves pass. The controls are not judged. Check 1 sample: 007.",
            "007: a spot is saturated",
            "Plate layout",
            "recalculated by Wellread",
            "IL-1β",
            "Cal 1 A1, A2",
            "=1+1",
            "Controls",
            "Calibrator recovery",
            "Edits",
            "Reviewed by",
            "Levels that must pass",
            "Wellread " + Version.NUMBER,
            "Page 1 of");
  }

  /** No font has a letter of the private use area. */
  @Test
  void theReportHoldsTheEditsAndWarnsOfLettersThatNoFontHas() throws IOException {
    Plate plate = MadeUpPlate.clean().group("S", "9", "81").plate();
    assertThat(
            pdfText(
                bytes(Format.PDF.of(analysis(edited(plate, "exclude;A3;;;;Bubble")), Csv.FILE))))
        .contains("Excluded A3 Bubble", "81†", "Nothing is left to review")
        .doesNotContain("Warning");
    assertThat(
            pdfText(
                bytes(
                    Format.PDF.of(
                        analysis(edited(plate, "rename;A3;;;" + Character.toString(0x10FF00))),
                        Csv.FILE))))
        .contains("Warning: No font", "A3, A4.");
  }

  @Test
  void everyReplicateIsInTheScatter() throws IOException {
    Plate plate =
        plate(
            report(
                "X (u)",
                "S,Pixel Intensity (Replicate 1),A1,,10",
                ",Pixel Intensity (Replicate 2),A2,,20",
                ",Pixel Intensity (Replicate 3),A3,,0"));
    XyChart chart = (XyChart) ReadingCharts.replicates(judge(plate), plate.analytes());
    assertThat(chart.series().get(1).paths().get(0))
        .extracting(XyChart.Mark::x, XyChart.Mark::y, XyChart.Mark::target)
        .containsExactly(tuple(10.0, 20.0, "A2"), tuple(10.0, 0.0, "A3"));
    assertThat(chart.y().kind()).isEqualTo(Axis.Kind.LINEAR);
  }
}
