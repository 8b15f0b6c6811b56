package app.wellread.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.wellread.analysis.common.Quantity;
import app.wellread.assay.FormulaGuard;
import app.wellread.table.Column;
import app.wellread.table.Table;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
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

  void write(Stream<? extends List<?>> rows, OutputStream out) throws IOException {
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

  private @Nullable String text(@Nullable Object cell) {
    if (cell == null || Table.isMissing(cell)) {
      return null;
    }
    String text = Table.text(cell);
    if (cell instanceof Number
        || (cell instanceof Quantity result && result.reading().value() != null)) {
      return delimiter == ';' ? text.replace('.', ',') : text;
    }
    return guarded ? FormulaGuard.add(text, delimiter) : text;
  }
}
