package app.wellread.read.text;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import app.wellread.assay.Limits;
import app.wellread.read.ReadException;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * The trimmed cells of a delimited text or of a worksheet.
 *
 * @param unterminated whether the text's last line has no line end, as when a file is cut short
 */
public record Grid(List<Line> lines, char delimiter, boolean unterminated) {
  /** The delimiter that a worksheet, which has none, is given. */
  public static final char SHEET = '\0';

  private static final Pattern SEP =
      Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t]*(?:\\r\\n?|\\n)");
  private static final Pattern HEADER =
      Pattern.compile(
          "(?i)(?:statistic|well[ _]{0,9}group|spot\\h{0,9}\\d{1,3} ?\\))"
              + "[\\h\"&&[^\\t]]{0,9}([,;\\t|])"
              + "|([,;\\t|])[ \"]{0,9}(?:group[ _]{1,9}(?:name|type)|dilution[ _]{1,9}factor)");
  private static final int MAX_COLUMNS = 16_384;

  /**
   * One row. Empty cells at its end are not kept.
   *
   * @param number the line of the text, or row of the sheet, from 1
   * @param width how many cells it had, empty ones included
   */
  public record Line(int number, List<String> cells, int width) {
    public static Line of(int number, List<String> cells) {
      int used = cells.size();
      while (used > 0 && Text.trim(cells.get(used - 1)).isEmpty()) {
        used--;
      }
      return new Line(
          number,
          cells.subList(0, used).stream()
              .map(cell -> cell.isEmpty() ? "" : Text.trim(cell))
              .toList(),
          cells.size());
    }

    public String cell(@Nullable Integer column) {
      return column != null && column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
  }

  /** Q-View's own kinds of file, whose delimiter stands beside a known heading. */
  public static Grid parse(String text) throws ReadException {
    return parse(text, delimiter(text));
  }

  /**
   * Parses a table whose headings are not known. Tabs and semicolons are preferred to commas as the
   * delimiter, because commas also occur in names and numbers.
   */
  public static Grid parseTable(String text) throws ReadException {
    List<String> top =
        text.lines().limit(30).map(line -> line.replaceAll("\"[^\"]*\"", "")).toList();
    ToLongFunction<Character> lines =
        delimiter -> top.stream().filter(line -> line.indexOf(delimiter) >= 0).count();
    return parse(
        text,
        Stream.of('\t', ';')
            .filter(each -> 5 * lines.applyAsLong(each) > 3 * lines.applyAsLong(','))
            .findFirst()
            .orElse(','));
  }

  private static Grid parse(String text, char likely) throws ReadException {
    Matcher sep = SEP.matcher(text);
    boolean declared = sep.lookingAt();
    char delimiter = declared ? sep.group(1).charAt(0) : likely;
    checkWidth(text, delimiter);
    List<Line> lines = new ArrayList<>();
    int number = declared ? 2 : 1;
    long cells = 0;
    try (CSVParser parser =
        format(delimiter).parse(new StringReader(text.substring(declared ? sep.end() : 0)))) {
      for (CSVRecord record : parser) {
        Line line = Line.of(number, Arrays.asList(record.values()));
        if (!line.cells().isEmpty()) {
          lines.add(line);
        }
        cells += line.cells().size();
        checkSize(lines.size(), cells);
        number = (int) parser.getCurrentLineNumber() + (declared ? 2 : 1);
      }
    } catch (ReadException e) {
      throw e;
    } catch (IOException | UncheckedIOException e) {
      throw ReadException.damaged(
          "A quotation mark on line " + number + " is not closed where its cell ends.",
          "Correct that line, or export the file again.");
    }
    return new Grid(lines, delimiter, !text.endsWith("\n") && !text.endsWith("\r"));
  }

  /** How many cells most of the lines have; the fewer, where two widths are equally common. */
  public static int usualWidth(Stream<Line> lines) {
    return Collections.max(
            lines.collect(groupingBy(Line::width, TreeMap::new, Collectors.counting())).entrySet(),
            Map.Entry.comparingByValue())
        .getKey();
  }

  public static void checkSize(int rows, long cells) throws ReadException {
    if (rows > Limits.ROWS) {
      throw ReadException.tooMany("rows", Limits.ROWS);
    } else if (cells > Limits.CELLS) {
      throw ReadException.tooMany("cells", Limits.CELLS);
    }
  }

  /** The CSV parser holds a whole line, so one line of millions of cells is refused before it. */
  private static void checkWidth(String text, char delimiter) throws ReadException {
    int columns = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      columns = c == '\n' || c == '\r' ? 0 : c == delimiter ? columns + 1 : columns;
      if (columns > MAX_COLUMNS) {
        throw ReadException.tooMany("columns", MAX_COLUMNS);
      }
    }
  }

  /** Taken from beside a known heading, where commas in names and numbers cannot mislead. */
  public static char delimiter(String text) {
    Matcher header = HEADER.matcher(text);
    return header.find() ? requireNonNullElse(header.group(1), header.group(2)).charAt(0) : ',';
  }

  public static boolean hasKnownHeading(String text) {
    return HEADER.matcher(text).find();
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  /** Rows as CSV in Q-View's own dialect, each padded to the widest. */
  public static String toCsv(List<List<String>> rows) {
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    StringBuilder csv = new StringBuilder();
    for (List<String> row : rows) {
      csv.append(row.stream().map(Grid::quoted).collect(joining(",")))
          .append(",".repeat(Math.max(0, width - Math.max(1, row.size()))))
          .append('\n');
    }
    return csv.toString();
  }

  private static String quoted(String cell) {
    return cell.chars().anyMatch(c -> ",\"\r\n".indexOf(c) >= 0)
        ? '"' + cell.replace("\"", "\"\"") + '"'
        : cell;
  }
}
