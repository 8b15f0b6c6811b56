package app.wellread.export;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.bytes;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.report;
import static app.wellread.support.Fixtures.rows;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.FormulaGuard;
import app.wellread.assay.Named;
import app.wellread.support.SimulatedPlate;
import app.wellread.support.Spreadsheets;
import app.wellread.support.Tools;
import app.wellread.table.Table;
import app.wellread.table.TableName;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DownloadsTest {
  @TempDir Path folder;

  private static StudyAnalysis awkward() throws IOException {
    return analysis(
        plate(
            new SimulatedPlate(1)
                .samples(
                    14,
                    Stream.concat(SimulatedPlate.AWKWARD.stream(), Stream.of("a_x0041_b", "@x"))
                        .toList())
                .intensity("C3", 1, "Masked")
                .report()));
  }

  @Test
  void theWorkbookHasEveryCellWithItsType() throws IOException {
    StudyAnalysis study = awkward();
    byte[] bytes = bytes(Format.XLSX.of(study, Csv.FILE));
    Map<String, List<List<Object>>> sheets = Spreadsheets.read(bytes);
    assertThat(sheets.keySet()).startsWith("results").hasSize(TableName.values().length);
    assertThat(sheets.get("results").stream().map(row -> row.get(0)))
        .containsAll(SimulatedPlate.AWKWARD)
        .contains("a_x0041_b");
    assertThat(sheets.get("results").get(1).get(4)).isInstanceOf(Double.class);
    sheets.forEach(
        (name, rows) ->
            assertThat(
                    rows.stream()
                        .skip(1)
                        .map(row -> row.stream().map(Table::text).collect(joining("|")))
                        .toList())
                .as(name)
                .isEqualTo(rows(study, Named.byId(TableName.values(), name).orElseThrow())));
    try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(bytes))) {
      XSSFSheet results = workbook.getSheetAt(0);
      assertThat(results.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 1);
      assertThat(results.getCTWorksheet().getAutoFilter().getRef()).isEqualTo("A1:L25");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"XLSX", "REPORT"})
  void otherProgramsReadEveryCellOfAWorkbook(Format format) throws Exception {
    byte[] bytes = bytes(format.of(awkward(), Csv.FILE));
    Path file = Files.write(folder.resolve("x.xlsx"), bytes);
    Map<String, List<List<Object>>> sheets = Spreadsheets.read(bytes);
    assertThat(
            Tools.openpyxl(
                file,
                """
                for sheet in openpyxl.load_workbook(sys.argv[1], read_only=True):
                    rows = list(sheet.values)
                    print(sheet.title, len(rows), len(rows[0]), sum(cell not in (None, '') for row in rows for cell in row))
                """))
        .isEqualTo(
            sheets.entrySet().stream()
                .map(
                    sheet ->
                        sheet.getKey()
                            + " "
                            + sheet.getValue().size()
                            + " "
                            + sheet.getValue().get(0).size()
                            + " "
                            + filled(sheet.getValue()))
                .toList());
    assertThat(
            Tools.readxl(
                folder,
                """
                for (name in excel_sheets('x.xlsx')) writeLines(paste(name,
                  sum(!is.na(read_excel('x.xlsx', name, col_names = FALSE, col_types = 'text', .name_repair = 'minimal')))))
                """))
        .isEqualTo(
            sheets.entrySet().stream()
                .map(sheet -> sheet.getKey() + " " + filled(sheet.getValue()))
                .toList());
  }

  private static long filled(List<List<Object>> rows) {
    return rows.stream().flatMap(List::stream).filter(cell -> !Table.text(cell).isEmpty()).count();
  }

  @Test
  void aLongTableGoesOnInTheNextSheet() throws IOException {
    Table table =
        Table.untyped(
            "long", List.of("n"), IntStream.rangeClosed(1, 5).mapToObj(List::<Object>of).toList());
    assertThat(Spreadsheets.read(bytes(out -> Xlsx.write(List.of(table), out, 2))).toString())
        .isEqualTo(
            "{long=[[n], [1.0], [2.0]], long (2)=[[n], [3.0], [4.0]], long (3)=[[n], [5.0]]}");
  }

  @Test
  void aCsvCannotRunAFormulaAndKeepsNegativeNumbers() throws IOException {
    Table table =
        TableName.RESULTS.of(
            analysis(
                plate(
                    report(
                        "@X (µg)",
                        "=1+1 (1:2.5),Reduced Concentration,A1,,-0.5",
                        "1.5,Reduced Concentration,A2,,< 0.31"))));
    assertThat(new String(bytes(out -> Csv.EXCEL_SEMICOLON.write(table, out)), UTF_8))
        .isEqualTo(
            "\uFEFFsample_id;well_type;wells;dilution;'@X (µg)\n"
                + "'=1+1;sample;A1;2,5;-0,5\n"
                + "1.5;sample;A2;;< 0,31\n");
    assertThat(new String(bytes(out -> Csv.EXACT.write(table, out)), UTF_8))
        .isEqualTo(
            "sample_id,well_type,wells,dilution,@X (µg)\n"
                + "=1+1,sample,A1,2.5,-0.5\n"
                + "1.5,sample,A2,,< 0.31\n");
  }

  @Test
  void rOpensTheRdsWithTheSameValues() throws Exception {
    StudyAnalysis study = awkward();
    Files.write(folder.resolve("x.rds"), bytes(Format.RDS.of(study, Csv.FILE)));
    Files.write(
        folder.resolve("two.rds"),
        bytes(
            Format.RDS.of(
                analysis(study.study().plates().get(0), plate(new SimulatedPlate(2).report())),
                Csv.FILE)));
    Files.write(
        folder.resolve("x.csv"),
        bytes(out -> Csv.EXACT.write(TableName.CONCENTRATIONS.of(study), out)));
    assertThat(
            Tools.r(
                folder,
                """
                x <- readRDS('x.rds'); csv <- read.csv('x.csv', colClasses = sapply(x$concentrations, class), na.strings = '', encoding = 'UTF-8')
                writeLines(c(class(x)[1], paste(names(x), collapse = ' '), class(x$analytes)[1], class(x$report_csv), class(x$metadata), x$metadata$project,
                  paste(levels(x$well_groups$well_type), collapse = ' '), as.character(x$well_groups$well_type[8]), identical(as.list(csv), as.list(x$concentrations)),
                  nrow(x$concentrations), nrow(x$manifest), x$analytes$analyte[1] == 'IL-1\\u03b2', sum(is.na(x$plate_layout$well_type)), is.na(x$well_groups$sample_id[16]),
                  attr(x, 'wellread')$settings$setting[2], unique(readRDS('two.rds')$concentrations$plate)))
                """))
        .containsExactly(
            "qview",
            "metadata manifest segments analytes well_groups pixel_intensities summary_statistics"
                + " concentrations curve_fit report_csv plate_layout",
            "tbl_df",
            "character",
            "list",
            "Simulated cytokine panel",
            "standard negative sample control",
            "negative",
            "TRUE",
            "576",
            "0",
            "TRUE",
            "48",
            "FALSE",
            "replicate_cv",
            "plate",
            "plate (2)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a;=1+1   | a;'=1+1   | a;'=1+1
          a,@x     | a,@x      | a,'@x
          a;-2;-b  | a;-2;'-b  | a;-2;'-b
          a;-2+3   | a;'-2+3   | a;'-2+3
          IL-6     | IL-6      | IL-6
          """)
  void norCanItBehindAnotherSeparator(String text, String inCommaFile, String inSemicolonFile) {
    assertThat(FormulaGuard.add(text, ',')).isEqualTo(inCommaFile);
    assertThat(FormulaGuard.add(text, ';')).isEqualTo(inSemicolonFile);
    assertThat(FormulaGuard.remove(inSemicolonFile)).isEqualTo(text);
  }
}
