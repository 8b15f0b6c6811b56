package app.wellread.read.sheet;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.bytes;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.read;
import static app.wellread.support.Fixtures.report;
import static app.wellread.support.Fixtures.study;
import static app.wellread.support.Fixtures.template;
import static app.wellread.support.Fixtures.unzip;
import static app.wellread.support.Fixtures.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.wellread.assay.Finding;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.Template;
import app.wellread.assay.Well;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.support.SimulatedPlate;
import app.wellread.support.Spreadsheets;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a workbook shows is not always what it stores. */
class WorkbookTest {
  private static final List<List<String>> TEMPLATE =
      List.of(List.of("", "1", "2", "Group Name"), List.of("A", "first", "second"));

  private static byte[] changed(
      boolean xlsx, Map<String, List<List<String>>> sheets, Consumer<Workbook> change)
      throws IOException {
    try (Workbook workbook =
        WorkbookFactory.create(new ByteArrayInputStream(Spreadsheets.write(xlsx, sheets)))) {
      change.accept(workbook);
      return bytes(workbook::write);
    }
  }

  private static byte[] withText(String part, UnaryOperator<String> change) throws IOException {
    Map<String, byte[]> parts = unzip(Spreadsheets.write(true, Map.of("T", TEMPLATE)));
    parts.put(part, change.apply(new String(parts.get(part), UTF_8)).getBytes(UTF_8));
    return zip(parts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1234.5678             | 0.00    | 1234.5678
          7                     | 000     | 007
          0.1                   | 0.00    | 0.10
          1234.5                | #,##0   | 1234.5
          0.0525                | 0%      | 5.25%
          0.5                   | 0.00"%" | 0.5
          0.5                   | 0.00\\% | 0.5
          1.2345678901234567E19 | General | 1.2345678901234567E+19
          45352                 | d-mmm   | 1-Mar
          """)
  void aDisplayFormatLosesNoDigit(double value, String format, String text) {
    assertThat(new SheetNumbers().formatRawCellContents(value, 170, format)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aHiddenSheetIsNotReadAndIsNamed(boolean xlsx) throws IOException {
    Map<String, List<List<String>>> sheets =
        new TreeMap<>(
            Map.of("Old", new SimulatedPlate(1).rows(), "Today", new SimulatedPlate(2).rows()));
    Study study =
        study(
            read(changed(xlsx, sheets, workbook -> workbook.setSheetHidden(0, true)), "week.xlsx"));
    assertThat(study.plates())
        .singleElement()
        .satisfies(
            plate -> {
              assertThat(plate.field("image")).hasValue("exposure-2");
              assertThat(plate.readingFindings())
                  .extracting(Finding::message)
                  .containsExactly("The workbook hides “Old”, which was not read.");
            });
  }

  @Test
  void datesCanCountFrom1904() throws IOException {
    Template template =
        template(
            changed(
                true,
                Map.of("T", TEMPLATE),
                workbook -> {
                  ((XSSFWorkbook) workbook).getCTWorkbook().getWorkbookPr().setDate1904(true);
                  Cell cell = workbook.getSheetAt(0).getRow(1).getCell(1);
                  cell.setCellValue(43890);
                  cell.setCellStyle(workbook.createCellStyle());
                  cell.getCellStyle()
                      .setDataFormat(workbook.createDataFormat().getFormat("yyyy-mm-dd"));
                }));
    assertThat(template.at(new Well(1, 1)).sampleId()).isEqualTo("2024-03-01");
  }

  @ParameterizedTest
  @ValueSource(strings = {"t=\"e\"><f>NA()</f><v>#N/A</v>", "><f>A1</f><v></v>", "><f>A1</f>"})
  void anErrorOrAFormulaWithoutAResultIsNoName(String cell) throws IOException {
    Template template =
        template(
            withText(
                "xl/worksheets/sheet1.xml",
                xml -> xml.replaceFirst("<c r=\"B2\".*?</c>", "<c r=\"B2\" " + cell + "</c>")));
    assertThat(template.assignments()).containsOnlyKeys(new Well(1, 2));
    assertThat(template.findings())
        .singleElement()
        .satisfies(found -> assertThat(found.line()).startsWith("A1: ").contains("recalculate"));
  }

  @Test
  void aValidWorkbookIsNeverCalledDamaged() throws IOException {
    assertThat(
            template(
                    withText(
                        "xl/styles.xml",
                        xml ->
                            xml.replace(
                                "</cellXfs>",
                                "<xf numFmtId=\"0\"/>".repeat(40_000) + "</cellXfs>")))
                .assignments())
        .hasSize(2);
    byte[] strict =
        withText(
            "_rels/.rels",
            xml ->
                xml.replace(
                    "schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument",
                    "purl.oclc.org/ooxml/officeDocument/relationships/officeDocument"));
    assertThatThrownBy(() -> template(strict))
        .hasMessageContaining("Strict Open XML")
        .hasMessageContaining("Excel Workbook");
  }

  @Test
  void aControlCharacterSurvivesTheExport() throws IOException {
    Plate plate = plate(report("X (u)", "A\u001dB,Reduced Concentration,A1,,1"));
    assertThat(
            Spreadsheets.read(bytes(Format.XLSX.of(analysis(plate), Csv.FILE)))
                .get("results")
                .get(1))
        .startsWith("A\u001dB");
  }
}
