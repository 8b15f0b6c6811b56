package app.wellread.read.report;

import static java.util.stream.Collectors.joining;

import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.Geometry;
import app.wellread.assay.Template;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import app.wellread.read.ReadException;
import app.wellread.read.text.DecimalMark;
import app.wellread.read.text.Findings;
import app.wellread.read.text.Grid;
import app.wellread.read.text.MangledIds;
import app.wellread.read.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Parses a well-assignment template, whose sections and rows may come in any order. */
final class TemplateParser {
  private static final Pattern SIZE = Pattern.compile("(?i)(\\d{1,2}) ?[x×] ?(\\d{1,2})");
  private static final Pattern COLUMN = Pattern.compile("0?(\\d{1,2})(?:[.,]0+)?");
  private static final Pattern RATIO = Pattern.compile("^0?1 ?: ?|(?<=:\\d\\d):00$");

  /** The apostrophe that keeps a spreadsheet from running a name, as in our own templates. */
  private static final Pattern GUARD = Pattern.compile("^'(?=[-=+@])");

  private enum Section {
    NAME("group name"),
    TYPE("group type"),
    DILUTION("dilution factor");

    final String title;

    Section(String title) {
      this.title = title;
    }
  }

  /** A section's first row; {@code columns} maps a cell's place to its plate column. */
  private record Heading(
      Grid.Line line, @Nullable Section section, NavigableMap<Integer, Integer> columns) {}

  private record Slot(Section section, Well well) {}

  private final Grid grid;
  private final int usualWidth;
  private final Findings findings = new Findings();
  private final Map<Slot, DecimalMark.Sample> cells = new LinkedHashMap<>();
  private final Set<Slot> conflicts = new HashSet<>();
  private int rows;
  private int columns;

  private TemplateParser(Grid grid) {
    this.grid = grid;
    usualWidth = Grid.usualWidth(grid.lines().stream().filter(line -> line.cells().size() > 1));
  }

  static boolean recognises(Grid grid) {
    return grid.lines().stream()
        .flatMap(line -> heading(line).stream())
        .anyMatch(heading -> heading.section() != null);
  }

  static Template parse(Grid grid, String fileName) throws ReadException {
    return new TemplateParser(grid).read(fileName);
  }

  private static Optional<Heading> heading(Grid.Line line) {
    NavigableMap<Integer, Integer> columns = new TreeMap<>();
    List<String> words = new ArrayList<>();
    for (int i = 0; i < line.cells().size(); i++) {
      Matcher column = COLUMN.matcher(line.cell(i));
      if (column.matches()) {
        columns.put(i, Integer.parseInt(column.group(1)));
      } else if (!line.cell(i).isEmpty() && !SIZE.matcher(line.cell(i)).matches()) {
        words.add(Text.key(line.cell(i)));
      }
    }
    if (columns.isEmpty()
        || words.isEmpty()
        || line.cell(columns.firstKey() - 1).length() == 1
        || words.get(0).length() == 1) {
      return Optional.empty();
    }
    Section section =
        Arrays.stream(Section.values())
            .filter(each -> words.get(0).startsWith(each.title))
            .findFirst()
            .orElse(null);
    boolean counts =
        columns.firstEntry().getValue() == 1
            && new HashSet<>(columns.values()).size() == columns.size();
    return section != null || counts
        ? Optional.of(new Heading(line, section, columns))
        : Optional.empty();
  }

  private Template read(String fileName) throws ReadException {
    Heading heading = null;
    for (Grid.Line line : grid.lines()) {
      Optional<Heading> next = heading(line);
      if (next.isPresent()) {
        heading = next.get();
        begin(heading);
      } else if (heading == null) {
        line.cells().stream()
            .map(SIZE::matcher)
            .filter(Matcher::matches)
            .forEach(
                size -> grow(Integer.parseInt(size.group(2)), Integer.parseInt(size.group(1))));
      } else if (heading.section() != null) {
        readRow(line, heading, heading.section());
      }
    }
    if (rows > Well.MAX_ROWS || columns > Well.MAX_COLUMNS) {
      throw ReadException.tooMany("wells (24 columns by 16 rows)", 384);
    }
    conflicts.forEach(cells::remove);
    if (cells.isEmpty()) {
      throw ReadException.damaged(
          "This template assigns no well.", "Fill in its Group Name section.");
    }
    return new Template(fileName, new Geometry(rows, columns), assignments(), findings.list());
  }

  private void grow(int row, int column) {
    rows = Math.max(rows, row);
    columns = Math.max(columns, column);
  }

  private void begin(Heading heading) throws ReadException {
    if (heading.section() == null) {
      findings.add(
          Finding.note(
              Check.MALFORMED_ROW,
              "The template's section on line "
                  + heading.line().number()
                  + " is not a name, type or dilution, and was not read."));
    } else if (heading.columns().containsValue(0)) {
      throw ReadException.damaged(
          "The template's columns on line " + heading.line().number() + " start at 0.",
          "Number them from 1.");
    } else {
      grow(0, Collections.max(heading.columns().values()));
    }
  }

  private void readRow(Grid.Line line, Heading heading, Section section) {
    String letter =
        IntStream.range(0, heading.columns().firstKey())
            .mapToObj(line::cell)
            .collect(joining())
            .toUpperCase(Locale.ROOT);
    boolean beside = line.cells().size() > heading.columns().lastKey() + 1;
    if (!letter.matches("[A-Z]") || (beside && line.width() > heading.line().width())) {
      findings.add(
          Finding.warning(
              Check.MALFORMED_ROW,
              "Line "
                  + line.number()
                  + " of the template "
                  + (beside ? "has more cells than its section" : "starts with no row letter")
                  + ", and was not read."));
      return;
    } else if (beside || line.width() > Math.max(heading.line().width(), usualWidth)) {
      findings.add(
          Finding.warning(
              Check.MALFORMED_ROW,
              "Line "
                  + line.number()
                  + " of the template has more cells than the plate has columns. Check that the row"
                  + " has not slipped."));
    }
    int row = letter.charAt(0) - 'A' + 1;
    grow(row, 0);
    heading
        .columns()
        .forEach(
            (place, column) -> {
              if (!line.cell(place).isEmpty()
                  && row <= Well.MAX_ROWS
                  && column <= Well.MAX_COLUMNS) {
                put(new Slot(section, new Well(row, column)), line.cell(place), line.number());
              }
            });
  }

  private void put(Slot slot, String text, int line) {
    if (Text.isError(text)) {
      String what =
          text.equals(Text.NO_RESULT) ? "a formula without a stored result" : Text.quote(text);
      String message =
          "The template's "
              + slot.section().title
              + " is "
              + what
              + ", so it is left empty. "
              + Text.RECALCULATE;
      findings.add(Finding.warning(Check.UNREADABLE, message).at(null, List.of(slot.well())));
      return;
    }
    String cell = (slot.section() == Section.DILUTION ? RATIO : GUARD).matcher(text).replaceAll("");
    DecimalMark.Sample earlier = cells.putIfAbsent(slot, new DecimalMark.Sample(cell, line));
    if (earlier != null && !earlier.text().equals(cell)) {
      conflicts.add(slot);
      String both = Text.quote(earlier.text()) + " and " + Text.quote(cell);
      String message =
          "The template gives this well's "
              + slot.section().title
              + " twice, as "
              + both
              + ", so it is left empty.";
      findings.add(Finding.warning(Check.CONFLICT, message).at(null, List.of(slot.well())));
    }
  }

  private Map<Well, Template.Assignment> assignments() throws ReadException {
    DecimalMark mark =
        DecimalMark.decide(
            cells.entrySet().stream()
                .filter(cell -> cell.getKey().section() == Section.DILUTION)
                .map(Map.Entry::getValue)
                .toList(),
            grid.delimiter(),
            findings);
    Map<Well, Template.Assignment> assignments = new HashMap<>();
    for (Well well : cells.keySet().stream().map(Slot::well).distinct().sorted().toList()) {
      String name = text(Section.NAME, well);
      if (name != null) {
        MangledIds.check(name, List.of(well), "template", findings);
      }
      assignments.put(
          well, new Template.Assignment(name, type(well, name), dilution(well, name, mark)));
    }
    return assignments;
  }

  private @Nullable String text(Section section, Well well) {
    DecimalMark.Sample cell = cells.get(new Slot(section, well));
    return cell == null ? null : cell.text();
  }

  private @Nullable String type(Well well, @Nullable String name) {
    String word = text(Section.TYPE, well);
    if (word == null || Text.isBlank(word)) {
      return null;
    }
    Optional<WellType> type = WellType.fromTemplate(word);
    if (type.isEmpty()) {
      findings.add(
          Finding.warning(
                  Check.UNREADABLE,
                  "The template's type "
                      + Text.quote(word)
                      + " is not calibrator, negative, sample or control.")
              .at(name, List.of(well)));
    }
    return type.map(WellType::templateWord).orElse(word);
  }

  private @Nullable Double dilution(Well well, @Nullable String name, DecimalMark mark) {
    String text = text(Section.DILUTION, well);
    if (text == null || Text.isBlank(text)) {
      return null;
    }
    Double factor = text.equalsIgnoreCase("neat") ? Double.valueOf(1) : mark.parse(text);
    if (factor == null || factor < 1) {
      findings.add(
          Finding.warning(
                  Check.UNREADABLE,
                  "The template's dilution "
                      + Text.quote(text)
                      + " is not a number of 1 or more, so it is left empty. Excel turns 1:100 into"
                      + " a time; type 100.")
              .at(name, List.of(well)));
      return null;
    }
    return factor;
  }
}
