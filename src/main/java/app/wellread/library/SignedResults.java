package app.wellread.library;

import static java.util.stream.Collectors.toMap;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Quantity;
import app.wellread.analysis.common.Verdict;
import app.wellread.assay.Named;
import app.wellread.assay.Numbers;
import app.wellread.table.Column;
import app.wellread.table.Table;
import app.wellread.table.TableName;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The final results and the verdicts, as one release gave them. They are stored as JSON under these
 * names, which must stay.
 *
 * @param rows each has a cell for each column, and the first is the sample
 * @param verdicts the ID of each plate's verdict, under its name
 * @param studyReport the SHA-256 of the study's report that was frozen with them; null if there is
 *     none, as before release 0.4.0
 */
public record SignedResults(
    List<Heading> columns,
    List<List<Cell>> rows,
    Map<String, String> verdicts,
    @Nullable String studyReport) {
  /** Arithmetic may differ in its last digits from one release or machine to the next. */
  private static final int DIGITS_COMPARED = 6;

  private static final Cell NOTHING = new Cell("", "");

  public record Heading(String name, String title, boolean result) {}

  /** {@code meaning} is what is compared. It leaves out wording and the number of digits shown. */
  public record Cell(String text, String meaning) {}

  /** {@code where} is a sample or a plate, and {@code what} a column or its verdict. */
  public record Difference(String where, String what, String signed, String now) {}

  public static SignedResults of(StudyAnalysis study) {
    Table table = TableName.FINAL_RESULTS.of(study);
    List<Column> columns = table.columns();
    Map<String, String> verdicts = new LinkedHashMap<>();
    study
        .inRunOrder()
        .forEach(plate -> verdicts.put(plate.plate().name(), study.judge(plate).level().id()));
    return new SignedResults(
        columns.stream()
            .map(column -> new Heading(column.name(), column.title(), column.type().isResult()))
            .toList(),
        table
            .rows()
            .map(
                row ->
                    IntStream.range(0, columns.size())
                        .mapToObj(i -> cell(columns.get(i), row.get(i)))
                        .toList())
            .toList(),
        verdicts,
        null);
  }

  SignedResults withStudyReport(String sha256) {
    return new SignedResults(columns, rows, verdicts, sha256);
  }

  private static Cell cell(Column column, @Nullable Object content) {
    String text = column.display(content);
    if (content instanceof Quantity value) {
      Double number = value.reading().value();
      return new Cell(
          text,
          value.status().id()
              + " "
              + value.reading().flag().id()
              + " "
              + (number == null ? "" : Numbers.exact(Numbers.round(number, DIGITS_COMPARED))));
    }
    return new Cell(text, column.equals(Column.NOTES) ? "" : text);
  }

  static SignedResults read(Path file) throws IOException {
    return new ObjectMapper().readValue(file.toFile(), SignedResults.class);
  }

  void write(OutputStream out) throws IOException {
    new ObjectMapper().writeValue(out, this);
  }

  /**
   * Where {@code now} differs from these. A column of text that only a later release has is no
   * difference.
   */
  public List<Difference> differences(SignedResults now) {
    List<Difference> found = new ArrayList<>();
    verdicts.forEach(
        (plate, verdict) -> {
          String present = now.verdicts.getOrDefault(plate, "");
          if (!verdict.equals(present)) {
            found.add(new Difference(plate, "Verdict", title(verdict), title(present)));
          }
        });
    Map<String, Heading> compared = new LinkedHashMap<>();
    Stream.concat(columns.stream(), now.columns.stream().filter(Heading::result))
        .forEach(column -> compared.putIfAbsent(column.name(), column));
    Map<String, Map<String, Cell>> signed = bySample();
    Map<String, Map<String, Cell>> present = now.bySample();
    for (String sample :
        Stream.concat(signed.keySet().stream(), present.keySet().stream()).distinct().toList()) {
      for (Heading column : compared.values()) {
        Cell before = signed.getOrDefault(sample, Map.of()).getOrDefault(column.name(), NOTHING);
        Cell after = present.getOrDefault(sample, Map.of()).getOrDefault(column.name(), NOTHING);
        if (!before.meaning().equals(after.meaning())) {
          found.add(new Difference(sample, column.title(), before.text(), after.text()));
        }
      }
    }
    return found;
  }

  private static String title(String verdict) {
    return Named.byId(Verdict.Level.values(), verdict).map(Verdict.Level::title).orElse(verdict);
  }

  private Map<String, Map<String, Cell>> bySample() {
    Map<String, Map<String, Cell>> samples = new LinkedHashMap<>();
    for (List<Cell> row : rows) {
      samples.put(
          row.get(0).text(),
          IntStream.range(0, columns.size())
              .boxed()
              .collect(toMap(i -> columns.get(i).name(), row::get, (first, second) -> first)));
    }
    return samples;
  }
}
