package app.wellread.read.report;

import static java.util.stream.Collectors.joining;

import app.wellread.assay.Check;
import app.wellread.assay.Dilutions;
import app.wellread.assay.Edit;
import app.wellread.assay.EditFile;
import app.wellread.assay.Finding;
import app.wellread.assay.FormulaGuard;
import app.wellread.assay.InstructionText;
import app.wellread.assay.Limits;
import app.wellread.assay.Named;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import app.wellread.read.ReadException;
import app.wellread.read.text.Findings;
import app.wellread.read.text.Grid;
import app.wellread.read.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Parses an {@code edits} table. A row that is no edit gets a finding, and the others still count.
 */
final class EditsParser {
  private static final Map<String, EditFile.Field> OTHER_HEADINGS =
      Map.of(
          "well",
          EditFile.Field.WELLS,
          "sample",
          EditFile.Field.SAMPLE_ID,
          "check",
          EditFile.Field.CHECKS);

  private static final Pattern CHECK_ID = Pattern.compile("[^\\s\\p{Z},;|+]+");

  private final Map<EditFile.Field, Integer> columns = new EnumMap<>(EditFile.Field.class);
  private final List<Integer> unknown = new ArrayList<>();
  private final Grid.Line header;
  private final Pattern unclearNumber;

  private EditsParser(Grid.Line header, char delimiter) {
    this.header = header;
    // Either could be a thousand apart. Wellread itself writes no trailing zero.
    unclearNumber =
        Pattern.compile(delimiter == ';' ? "[1-9]\\d{0,2}\\.\\d\\d0" : "[1-9]\\d{0,2},\\d{3}");
    for (int i = 0; i < header.cells().size(); i++) {
      String id = id(header.cell(i));
      EditFile.Field field = Named.byId(EditFile.Field.values(), id).orElse(OTHER_HEADINGS.get(id));
      if (field != null) {
        columns.putIfAbsent(field, i);
      } else {
        unknown.add(i);
      }
    }
  }

  private static String id(String text) {
    return Text.key(text).replaceAll("[ -]", "_");
  }

  /** Whether the table has the heading {@code action} with another of ours, or above an action. */
  static boolean recognises(Grid grid) {
    return headerOf(grid).isPresent();
  }

  private static OptionalInt headerOf(Grid grid) {
    List<Grid.Line> lines = grid.lines();
    return IntStream.range(0, Math.min(lines.size(), UserTables.TOP_LINES))
        .filter(
            top ->
                new EditsParser(lines.get(top), grid.delimiter())
                    .isHeaderOf(lines.subList(top + 1, lines.size())))
        .findFirst();
  }

  private boolean isHeaderOf(List<Grid.Line> body) {
    return columns.containsKey(EditFile.Field.ACTION)
        && (columns.size() > 2 || body.stream().anyMatch(line -> action(line).isPresent()));
  }

  static EditFile parse(Grid grid, String fileName, List<Finding> earlier) throws ReadException {
    List<Grid.Line> lines = grid.lines();
    int top = headerOf(grid).orElseThrow();
    return new EditsParser(lines.get(top), grid.delimiter())
        .read(lines.subList(top + 1, lines.size()), fileName, earlier);
  }

  private EditFile read(List<Grid.Line> body, String fileName, List<Finding> earlier)
      throws ReadException {
    if (body.size() > Limits.EDITS) {
      throw ReadException.tooMany(
          "edits", Limits.EDITS, "Split it into several files, each with the rows of some plates.");
    }
    Findings findings = new Findings();
    earlier.forEach(findings::add);
    List<EditFile.Row> rows = new ArrayList<>();
    for (Grid.Line line : body) {
      try {
        rows.add(
            new EditFile.Row(
                line.number(),
                cell(line, EditFile.Field.PLATE),
                cell(line, EditFile.Field.PLATE_ID),
                edit(line)));
      } catch (IllegalArgumentException e) {
        findings.add(
            Finding.warning(
                Check.EDIT,
                "Line "
                    + line.number()
                    + " of "
                    + fileName
                    + " was not applied. "
                    + e.getMessage()));
      }
    }
    return new EditFile(fileName, rows, findings.list());
  }

  private String cell(Grid.Line line, EditFile.Field field) {
    return FormulaGuard.remove(line.cell(columns.get(field)));
  }

  private Optional<Edit.Action> action(Grid.Line line) {
    return Named.byId(Edit.Action.values(), id(cell(line, EditFile.Field.ACTION)));
  }

  private Edit edit(Grid.Line line) {
    Edit.Action action = action(line).orElse(null);
    String list = cell(line, EditFile.Field.WELLS);
    List<Well> wells = ReportParser.wells(list);
    requireKnownPlace(line);
    if (action == null) {
      String known = Arrays.stream(Edit.Action.values()).map(Named::id).collect(joining(", "));
      throw new IllegalArgumentException(
          "Its action, "
              + Text.quote(cell(line, EditFile.Field.ACTION))
              + ", is not one of "
              + known
              + ".");
    } else if (line.cells().size() > header.width()) {
      throw new IllegalArgumentException(
          "It has more cells than there are headings. Put a list of wells in quotation marks.");
    } else if (wells.isEmpty() && !list.isEmpty()) {
      throw new IllegalArgumentException(
          Text.quote(list) + " is not a list of wells, such as B3, B4.");
    }
    requireAsTyped(action, line.cell(columns.get(EditFile.Field.VALUE)));
    String typed = cell(line, EditFile.Field.VALUE).replaceFirst("^'(?=\\d|\\p{L}{3}[- ]\\d)", "");
    return new Edit(
        cell(line, EditFile.Field.LOT),
        InstructionText.parse(action, value(action, typed)),
        wells,
        cell(line, EditFile.Field.SAMPLE_ID),
        cell(line, EditFile.Field.ANALYTE),
        cell(line, EditFile.Field.REASON),
        cell(line, EditFile.Field.BY),
        cell(line, EditFile.Field.AT),
        checks(cell(line, EditFile.Field.CHECKS)),
        "");
  }

  private static void requireAsTyped(Edit.Action action, String value) {
    Optional<String> slip = ExcelSlips.in(action, value);
    if (slip.isPresent()) {
      throw new IllegalArgumentException(
          "Its value, "
              + Text.quote(value)
              + ", looks as if Excel took what was typed for "
              + slip.get()
              + ". Format the column as text, and type it again. If it is right as it is, put an"
              + " apostrophe in front.");
    }
  }

  /** An id that is not known refuses its row, because a row without checks accepts more. */
  private static List<Check> checks(String list) {
    return CHECK_ID
        .matcher(list)
        .results()
        .map(MatchResult::group)
        .map(
            id ->
                Named.byId(Check.values(), id)
                    .orElseThrow(
                        () ->
                            new IllegalArgumentException(
                                Text.quote(id)
                                    + " is not a check. The findings table has their ids, such as"
                                    + " concentration_cv.")))
        .toList();
  }

  /**
   * A missing column means "all", so a row whose place may stand under a mistyped heading must not
   * be applied.
   */
  private void requireKnownPlace(Grid.Line line) {
    boolean hasEveryPlace =
        columns
            .keySet()
            .containsAll(
                List.of(EditFile.Field.WELLS, EditFile.Field.SAMPLE_ID, EditFile.Field.ANALYTE));
    for (int column : unknown) {
      String heading = header.cell(column);
      if (!line.cell(column).isEmpty()
          && (!hasEveryPlace || id(heading).matches(".*(plate|lot).*"))) {
        throw new IllegalArgumentException(
            "The heading "
                + Text.quote(heading)
                + " is not one of plate, lot, wells, sample_id and analyte, so it is not clear"
                + " where the edit applies. Rename that column, or delete it.");
      }
    }
  }

  /** The value as people type it, in the one form that {@link InstructionText} reads. */
  private String value(Edit.Action action, String typed) {
    return switch (action) {
      case SET_TYPE -> WellType.fromTemplate(typed).map(WellType::id).orElse(typed);
      case SET_DILUTION -> number(Dilutions.factorIn(typed));
      case LOT_FACTOR -> typed.replace(',', '.');
      case DILUTION_RULE -> id(typed);
      case CONTROL_RANGE ->
          Arrays.stream(typed.split("\\.\\.|…|–| to |(?<=\\d) ?-", -1))
              .map(this::number)
              .collect(joining(".."));
      case CONTROL_TARGET ->
          Arrays.stream(typed.split("(?i)[,;]? ?(?:sd ?[=:]?|±|\\+/?-)", -1))
              .map(this::number)
              .collect(joining(" sd "));
      default -> typed;
    };
  }

  private String number(String typed) {
    String text = Text.trim(typed);
    if (unclearNumber.matcher(text).matches()) {
      throw new IllegalArgumentException(
          Text.quote(text)
              + " could be "
              + text.replace(',', '.')
              + " or "
              + text.replaceAll("[.,]", "")
              + ". Write it without a thousands separator.");
    }
    return text.replace(',', '.');
  }
}
