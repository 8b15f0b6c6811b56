package app.wellread.export;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import app.wellread.analysis.common.Quantity;
import app.wellread.assay.Geometry;
import app.wellread.assay.Template;
import app.wellread.assay.Well;
import app.wellread.table.Column;
import app.wellread.table.Table;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.jspecify.annotations.Nullable;

/** The ways in which a table is written as UTF-8 delimited text. */
public enum Csv {
  /** For programs: every cell exactly as it is. */
  EXACT(',', false, false),
  /** For a file that may be opened in a spreadsheet: no text cell can run as a formula. */
  FILE(',', true, false),
  /** With the byte-order mark that makes Excel read UTF-8. */
  EXCEL(',', true, true),
  /** For Excel where the decimal mark is a comma. */
  EXCEL_SEMICOLON(';', true, true);

  private final char delimiter;
  private final boolean guarded;
  private final boolean marked;

  Csv(char delimiter, boolean guarded, boolean marked) {
    this.delimiter = delimiter;
    this.guarded = guarded;
    this.marked = marked;
  }

  public void write(Table table, OutputStream out) throws IOException {
    write(
        Stream.concat(Stream.of(table.columns().stream().map(Column::name).toList()), table.rows()),
        out);
  }

  private void write(Stream<? extends List<?>> rows, OutputStream out) throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    writer.write(marked ? "\uFEFF" : "");
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setRecordSeparator('\n').get();
    StringBuilder line = new StringBuilder();
    for (Iterator<? extends List<?>> each = rows.iterator(); each.hasNext(); line.setLength(0)) {
      List<?> row = each.next();
      for (int i = 0; i < row.size(); i++) {
        format.print(text(row.get(i)), line, i == 0);
      }
      writer.append(line).append('\n');
    }
    writer.flush();
  }

  public void writeZip(List<Table> tables, OutputStream out) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(CloseShieldOutputStream.wrap(out))) {
      for (Table table : tables) {
        zip.putNextEntry(new ZipEntry(table.name() + ".csv"));
        write(table, zip);
      }
    }
  }

  /** A template in Q-View's own layout. It gets a byte-order mark only if a name needs one. */
  public static void writeTemplate(Template template, OutputStream out) throws IOException {
    Geometry size = template.geometry();
    Map<String, Function<Template.Assignment, @Nullable Object>> sections = new LinkedHashMap<>();
    sections.put("Group Name", Template.Assignment::sampleId);
    sections.put(
        "Group Type (i.e. calibrator negative sample control)", Template.Assignment::groupType);
    sections.put("Dilution Factor (total/part)", Template.Assignment::dilution);
    List<List<?>> rows = new ArrayList<>();
    for (String title : sections.keySet()) {
      Function<Template.Assignment, @Nullable Object> field = requireNonNull(sections.get(title));
      rows.add(
          templateRow(
              rows.isEmpty() ? size.columns() + "x" + size.rows() : null,
              size,
              column -> null,
              null));
      rows.add(templateRow(null, size, column -> column, title));
      for (int row : IntStream.rangeClosed(1, size.rows()).toArray()) {
        String letter = new Well(row, 1).rowLabel();
        rows.add(
            templateRow(
                letter, size, column -> field.apply(template.at(new Well(row, column))), null));
      }
    }
    (US_ASCII.newEncoder().canEncode(rows.toString()) ? FILE : EXCEL).write(rows.stream(), out);
  }

  private static List<?> templateRow(
      @Nullable String first,
      Geometry size,
      IntFunction<@Nullable Object> cell,
      @Nullable String last) {
    List<@Nullable Object> row = new ArrayList<>();
    row.add(first);
    IntStream.rangeClosed(1, size.columns()).forEach(column -> row.add(cell.apply(column)));
    row.add(last);
    return row;
  }

  private @Nullable String text(@Nullable Object cell) {
    if (cell == null || Table.isMissing(cell)) {
      return null;
    }
    String text = Table.text(cell);
    if (cell instanceof Number
        || (cell instanceof Quantity result && result.reading().value() != null)) {
      return delimiter == ';' ? text.replace('.', ',') : text;
    }
    return guarded ? guard(text) : text;
  }

  /** Text with an apostrophe in front if a spreadsheet would run it. */
  private static String guard(String text) {
    return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }
}
