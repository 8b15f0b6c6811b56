package app.wellread.read.report;

import static java.util.stream.Collectors.joining;

import app.wellread.assay.Preamble;
import app.wellread.assay.Source;
import app.wellread.read.ReadException;
import app.wellread.read.text.Grid;
import app.wellread.read.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The {@code Key: value} lines above a report's header. */
public final class PreambleParser {
  private static final Map<String, String> FIELDS =
      Map.of(
          "q_view_version",
          Preamble.QVIEW_VERSION.id(),
          "well_assignment_template",
          Preamble.TEMPLATE.id());
  private static final Pattern FIELD = Pattern.compile("(\\p{L}[^:]{0,59}):(.*)", Pattern.DOTALL);
  private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\d]+");

  private PreambleParser() {}

  /**
   * Values stay as written. A line that is no field, such as a title, is left to the report's text.
   */
  static Map<String, String> read(Grid grid, ReportHeader header) {
    Map<String, String> fields = new LinkedHashMap<>();
    for (Grid.Line line : grid.lines()) {
      if (line.number() >= header.line().number()) {
        break;
      }
      field(line)
          .ifPresent(
              field ->
                  fields.merge(
                      field.getKey(),
                      field.getValue(),
                      (old, more) -> old.equals(more) ? old : old + "; " + more));
    }
    return fields;
  }

  /** A value may stand in the next cell, or be split over several by its own commas. */
  public static Optional<Map.Entry<String, String>> field(Grid.Line line) {
    List<String> cells = line.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    Matcher parts = FIELD.matcher(cells.get(0));
    if (!parts.matches()) {
      return Optional.empty();
    }
    String key =
        NOT_A_WORD.matcher(Text.key(parts.group(1))).replaceAll(" ").strip().replace(' ', '_');
    String value =
        Stream.concat(Stream.of(Text.trim(parts.group(2))), cells.stream().skip(1))
            .filter(part -> !part.isEmpty())
            .collect(joining(", "));
    return value.isEmpty()
        ? Optional.empty()
        : Optional.of(Map.entry(FIELDS.getOrDefault(key, key), value));
  }

  /** A report's text with its date and image, read without parsing its body. */
  public static Source.StoredReport describe(String text) {
    int lines = 0;
    for (String line : (Iterable<String>) text.lines()::iterator) {
      lines++;
      if (ReportHeader.occursIn(line)) {
        break;
      }
    }
    Map<String, String> fields;
    try {
      Grid top = Grid.parse(text.lines().limit(lines).collect(joining("\n")));
      fields = ReportHeader.first(top).map(header -> read(top, header)).orElse(Map.of());
    } catch (ReadException e) {
      // The same fault is reported if this report is opened.
      fields = Map.of();
    }
    return new Source.StoredReport(
        text, fields.get(Preamble.REPORT_CREATED.id()), fields.get(Preamble.IMAGE.id()));
  }
}
