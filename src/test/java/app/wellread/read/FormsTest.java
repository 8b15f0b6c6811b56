package app.wellread.read;

import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.rows;
import static app.wellread.support.Fixtures.template;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Plate;
import app.wellread.assay.Template;
import app.wellread.assay.Well;
import app.wellread.support.SimulatedPlate;
import app.wellread.support.Spreadsheets;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * One report, one grid and one template, saved in random combinations of the ways that people save
 * them.
 */
@Tag("slow")
class FormsTest {
  private static final SimulatedPlate SIMULATED =
      new SimulatedPlate(5)
          .analytes(List.of("CRP (µg/mL)", "IL-12 (p70) (pg/mL)"))
          .samples(6, List.of("007", "1E5", "Müller; 01", "Smith, J.", "NA"))
          .intensity("C3", 1, "Masked");

  static IntStream seeds() {
    return IntStream.range(0, 120);
  }

  private static List<List<String>> tables(Plate plate) {
    return List.of(
        rows(plate, TableName.RESULTS),
        rows(plate, TableName.ANALYTES),
        rows(plate, TableName.PLATE_LAYOUT),
        rows(plate, TableName.FINDINGS),
        rows(
            plate,
            TableName.MEASUREMENTS,
            "well_group",
            "label",
            "wells",
            "analyte",
            "unit",
            "value",
            "flag"),
        List.of(plate.report().preamble().toString()));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aReportReadsAsTheCleanOne(int seed) throws IOException {
    Random random = new Random(seed * 7919L);
    List<List<String>> rows = new ArrayList<>();
    for (List<String> clean : SIMULATED.rows()) {
      List<String> row = new ArrayList<>(clean);
      if (row.size() > 3) {
        boolean header = row.get(0).equals("Well Group");
        IntStream.range(header || List.of("Lot", "Assay").contains(row.get(0)) ? 0 : 1, 4)
            .forEach(i -> row.set(i, retype(row.get(i), random)));
        row.set(
            2,
            random.nextBoolean()
                ? row.get(2)
                : row.get(2).replaceAll("(?i)([A-H])(\\d)\\b", "$10$2"));
      }
      rows.add(row);
    }
    assertThat(tables(plate(save(rows, random)))).isEqualTo(tables(plate(SIMULATED.report())));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aTemplateReadsAsTheCleanOne(int seed) throws IOException {
    Random random = new Random(seed * 104729L);
    List<List<String>> clean =
        SIMULATED.templateRows().stream()
            .map(
                row ->
                    row.stream()
                        .map(cell -> cell.equals("4") && !row.get(0).isEmpty() ? "2.5" : cell)
                        .toList())
            .toList();
    List<Integer> sections = new ArrayList<>(List.of(1, 10, 19));
    Collections.shuffle(sections, random);
    List<List<String>> rows = new ArrayList<>(clean.subList(0, 1));
    for (int start : sections) {
      rows.add(clean.get(start).stream().map(cell -> retype(cell, random)).toList());
      List<List<String>> body = new ArrayList<>(clean.subList(start + 1, start + 9));
      Collections.shuffle(body, random);
      body.forEach(
          row ->
              rows.add(
                  IntStream.range(0, row.size())
                      .mapToObj(
                          i -> i == 0 || start == 10 ? retype(row.get(i), random) : row.get(i))
                      .toList()));
    }
    Template template = template(save(rows, random));
    assertThat(template).isEqualTo(template(SimulatedPlate.csv(clean, ',', "\n")));
    assertThat(template.at(new Well(3, 3)))
        .isEqualTo(new Template.Assignment("007", "sample", 2.5));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aGridReadsAsTheReportsIntensities(int seed) throws IOException {
    Random random = new Random(seed * 15485863L);
    List<List<String>> rows =
        SIMULATED.gridRows().stream()
            .map(
                row ->
                    row.stream()
                        .map(
                            cell ->
                                cell.matches("[A-H]")
                                    ? retype(cell, random)
                                    : cell.replace("(spot", retype("(spot", random).strip()))
                        .toList())
            .toList();
    String[] columns = {"well", "analyte", "pixel_intensity", "flag"};
    assertThat(rows(plate(save(rows, random)), TableName.PIXEL_INTENSITIES, columns))
        .containsExactlyInAnyOrderElementsOf(
            rows(plate(SIMULATED.report()), TableName.PIXEL_INTENSITIES, columns));
  }

  private static String retype(String label, Random random) {
    return switch (random.nextInt(5)) {
      case 0 -> label.toUpperCase(Locale.ROOT);
      case 1 -> label.toLowerCase(Locale.ROOT);
      case 2 -> " " + label.replace(" ", "  ") + "\u00a0";
      default -> label;
    };
  }

  private static byte[] save(List<List<String>> content, Random random) throws IOException {
    int form = random.nextInt(8);
    String encoding =
        List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252").get(random.nextInt(4));
    boolean greek = random.nextBoolean() && !encoding.startsWith("windows");
    boolean commas = random.nextBoolean();
    int margin = random.nextInt(3);
    int width = random.nextBoolean() ? 0 : 20;
    List<List<String>> rows =
        new ArrayList<>(
            random.nextBoolean()
                ? List.of()
                : List.of(List.of("Results; week 12, final"), List.of("")));
    for (List<String> row : content) {
      List<String> cells = new ArrayList<>(Collections.nCopies(margin, ""));
      // In a workbook only the cells that are text have a decimal mark.
      row.forEach(
          cell ->
              cells.add(
                  commas && cell.matches((form < 2 ? "[<>] " : "([<>] )?") + "\\d+\\.\\d+")
                      ? cell.replace('.', ',')
                      : greek ? cell.replace('µ', 'μ') : cell));
      cells.addAll(Collections.nCopies(Math.max(0, width - cells.size()), ""));
      rows.add(cells);
      rows.addAll(
          Collections.nCopies(random.nextInt(12) == 0 ? 1 : 0, Collections.nCopies(width, "")));
    }
    if (form < 2) {
      return Spreadsheets.write(form == 0, Map.of("Sheet1", rows));
    }
    char delimiter = ",;\t".charAt(form % 3);
    String lineEnd = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
    String text =
        (random.nextInt(4) == 0 ? "sep=" + delimiter + lineEnd : "")
            + SimulatedPlate.csv(rows, delimiter, lineEnd);
    return ((encoding.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "") + text)
        .getBytes(encoding);
  }
}
