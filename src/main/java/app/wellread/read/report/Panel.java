package app.wellread.read.report;

import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.Flag;
import app.wellread.assay.Reading;
import app.wellread.read.ReadException;
import app.wellread.read.text.Findings;
import app.wellread.read.text.Grid;
import app.wellread.read.text.Text;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers the analytes: names and units from the header, limits and models from the rows below. */
final class Panel {
  private final ReportHeader header;
  private final CellReader cells;
  private final Findings findings;
  private final List<Analyte> analytes = new ArrayList<>();
  private final Map<Slot, Reading> limits = new HashMap<>();
  private final Map<Integer, String> models = new HashMap<>();

  private record Slot(boolean lot, Analyte.Limit limit, int spot) {}

  Panel(ReportHeader header, CellReader cells, Findings findings) throws ReadException {
    this.header = header;
    this.cells = cells;
    this.findings = findings;
    if (header.analytes().isEmpty()) {
      throw ReadException.damaged(
          "The report's header on line " + header.line().number() + " names no analyte.",
          "Export the report again from Q-View.");
    }
    Set<String> names = new HashSet<>();
    for (int column : header.analytes()) {
      String heading = Text.plainBrackets(header.line().cell(column));
      int bracket = unitBracket(heading);
      String name = Text.trim(heading.substring(0, bracket));
      String unit =
          bracket == heading.length()
              ? ""
              : Text.trim(heading.substring(bracket + 1, heading.length() - 1));
      String unique = name;
      for (int copy = 2; !names.add(unique); copy++) {
        unique = name + " #" + copy;
      }
      if (!unique.equals(name)) {
        findings.add(
            Finding.warning(
                    Check.DUPLICATE_NAME,
                    "Another column is also named "
                        + Text.quote(name)
                        + ", so this one has a number added.")
                .about(unique));
      }
      analytes.add(
          new Analyte(analytes.size() + 1, unique, unit.replace('μ', 'µ'), Map.of(), null));
    }
  }

  /** Where the last bracket opens, or the heading's length if it has no unit. */
  private static int unitBracket(String heading) {
    int depth = 0;
    for (int i = heading.length() - 1; i > 0 && heading.endsWith(")"); i--) {
      depth += heading.charAt(i) == ')' ? 1 : heading.charAt(i) == '(' ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return heading.length();
  }

  /** Names and units only. */
  List<Analyte> columns() {
    return analytes;
  }

  String cell(Grid.Line line, Analyte analyte) {
    return line.cell(header.analytes().get(analyte.spot() - 1));
  }

  void addModels(Grid.Line line) {
    for (Analyte analyte : analytes) {
      String model = cell(line, analyte);
      if (!Text.isBlank(model)
          && !models.computeIfAbsent(analyte.spot(), spot -> model).equalsIgnoreCase(model)) {
        findings.add(
            Finding.warning(
                    Check.CONFLICT,
                    "Line "
                        + line.number()
                        + " names a second regression model; the first is shown.")
                .about(analyte.name()));
      }
    }
  }

  void addLimits(Grid.Line line, boolean lot, Analyte.Limit limit) {
    String label = line.cell(header.statistic());
    for (Analyte analyte : analytes) {
      Reading reading = cells.read(cell(line, analyte), false, line.number());
      Slot slot = new Slot(lot, limit, analyte.spot());
      Reading earlier = limits.putIfAbsent(slot, reading);
      if (earlier != null && !earlier.agreesWith(reading)) {
        limits.put(slot, Reading.flagged("", Flag.CONFLICT));
        String message =
            "The " + label + " is given twice with different values, so it is left empty.";
        findings.add(Finding.warning(Check.CONFLICT, message).about(analyte.name()));
      } else if (reading.flag() == Flag.UNREADABLE) {
        String cell =
            "The " + label + " on line " + line.number() + ", " + Text.quote(reading.raw());
        String message = cell + ", is not a number, so it is left empty.";
        findings.add(Finding.warning(Check.UNREADABLE, message).about(analyte.name()));
      }
    }
  }

  List<Analyte> analytes() {
    return analytes.stream()
        .map(
            analyte ->
                new Analyte(
                    analyte.spot(),
                    analyte.name(),
                    analyte.unit(),
                    limitsOf(analyte),
                    models.get(analyte.spot())))
        .toList();
  }

  /** The lot's limit, else the assay's. A lot's limit that could not be read is not replaced. */
  private Map<Analyte.Limit, Double> limitsOf(Analyte analyte) {
    Map<Analyte.Limit, Double> found = new EnumMap<>(Analyte.Limit.class);
    for (Analyte.Limit limit : Analyte.Limit.values()) {
      Reading reading = limits.getOrDefault(new Slot(true, limit, analyte.spot()), Reading.ABSENT);
      if (reading.flag() == Flag.MISSING || reading.flag() == Flag.INCALCULABLE) {
        reading = limits.getOrDefault(new Slot(false, limit, analyte.spot()), Reading.ABSENT);
      }
      Double value = reading.measured();
      if (value != null) {
        found.put(limit, value);
      }
    }
    return found;
  }
}
