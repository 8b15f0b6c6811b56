package app.wellread.read.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.SampleSheet;
import app.wellread.support.Fixtures;
import app.wellread.support.Spreadsheets;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A sample sheet is read as Excel shows it. */
class SampleWorkbookTest {
  private static SampleSheet read(boolean xlsx, String format, List<String> merged, String... lines)
      throws IOException {
    byte[] plain =
        Spreadsheets.write(
            xlsx,
            Map.of(
                "List", Arrays.stream(lines).map(line -> List.of(line.split(",", -1))).toList()));
    try (Workbook workbook = WorkbookFactory.create(new ByteArrayInputStream(plain))) {
      CellStyle style = workbook.createCellStyle();
      style.setDataFormat(workbook.createDataFormat().getFormat(format));
      workbook.getSheetAt(0).forEach(row -> row.cellIterator().next().setCellStyle(style));
      merged.forEach(
          range -> workbook.getSheetAt(0).addMergedRegion(CellRangeAddress.valueOf(range)));
      return Fixtures.tables(Fixtures.bytes(workbook::write), "list.xlsx").sampleSheets().get(0);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void mergedCellsFillTheirRangeButATitleStaysOne(boolean xlsx) throws IOException {
    SampleSheet sheet =
        read(
            xlsx,
            "General",
            List.of("A1:C1", "B3:B4", "B5:C9000"),
            "Spring study,,",
            "Tube,Arm,Site",
            "S1,Iron,N",
            "S2,,S",
            "S3,None,",
            "S4,,");
    assertThat(sheet.headings()).containsExactly("Tube", "Arm", "Site");
    assertThat(sheet.rows())
        .extracting(row -> String.join("|", row))
        .containsExactly("S1|Iron|N", "S2|Iron|S", "S3|None|None", "S4|None|None");
  }

  @Test
  void ofTwoRowsOfHeadingsTheLowerNamesTheColumns() throws IOException {
    assertThat(
            read(
                    true,
                    "General",
                    List.of("A1:A2", "B1:D1"),
                    "Sample ID,Person,,",
                    ",Age,Sex,Site",
                    "S1,2,F,N")
                .headings())
        .containsExactly("Sample ID", "Age", "Sex", "Site");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          "K-"0000    ; K-0012
          \\P000      ; P012
          00\\-000    ; 00-012
          000"A"      ; 012A
          0" y"       ; 12
          #,##0.00    ; 12.00
          "! "0       ; 12
          """)
  void aFormatThatMakesANameOfANumberIsKept(String format, String cell) throws IOException {
    for (boolean xlsx : List.of(true, false)) {
      assertThat(read(xlsx, format, List.of(), "ID,Arm", "12,A").rows().get(0).get(0))
          .isEqualTo(cell);
    }
  }
}
