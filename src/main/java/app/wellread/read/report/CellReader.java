package app.wellread.read.report;

import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.Flag;
import app.wellread.assay.Numbers;
import app.wellread.assay.Reading;
import app.wellread.read.ReadException;
import app.wellread.read.text.DecimalMark;
import app.wellread.read.text.Findings;
import app.wellread.read.text.Grid;
import app.wellread.read.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a report's cells and dilutions under the decimal mark that the whole report proves. */
final class CellReader {
  private static final Pattern DILUTION =
      Pattern.compile("(?i)\\(\\s*(?:neat|1\\s*:\\s*([^()\\s][^()]{0,40}))\\s*\\)$");
  private static final Pattern INCALCULABLE = Pattern.compile("incalculable( high| low)?");

  private final SharedReadings shared = SharedReadings.inUse();

  private final DecimalMark numbers;

  /** A spreadsheet rewrites numbers for its locale, but not the text of {@code < 0.31}. */
  private final DecimalMark inText;

  private final Findings findings;

  /** A group's name, split. */
  record Name(String sampleId, @Nullable Double dilution) {}

  CellReader(ReportHeader header, List<Grid.Line> body, char delimiter, Findings findings)
      throws ReadException {
    this.findings = findings;
    List<DecimalMark.Sample> plain = new ArrayList<>();
    List<DecimalMark.Sample> embedded = new ArrayList<>();
    for (Grid.Line line : body) {
      for (int column : header.analytes()) {
        String cell = line.cell(column);
        if (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0) {
          (sign(cell) == Flag.NONE ? plain : embedded)
              .add(new DecimalMark.Sample(digits(cell, true), line.number()));
        }
      }
    }
    Optional<DecimalMark> provenInText = DecimalMark.proven(embedded);
    Optional<DecimalMark> proven = DecimalMark.proven(plain);
    plain.addAll(embedded);
    numbers = proven.isPresent() ? proven.get() : DecimalMark.decide(plain, delimiter, findings);
    // No limit has thousands separators, so one that seems to is unreadable.
    inText = new DecimalMark(provenInText.orElse(numbers).mark(), true);
  }

  char mark() {
    return numbers.mark();
  }

  private static Flag sign(String cell) {
    return cell.startsWith("<") ? Flag.BELOW : cell.startsWith(">") ? Flag.ABOVE : Flag.NONE;
  }

  private static String digits(String cell, boolean percent) {
    return Text.trim(
        cell.substring(
            sign(cell) == Flag.NONE ? 0 : 1,
            cell.length() - (percent && cell.endsWith("%") ? 1 : 0)));
  }

  /** {@code percent} allows a percent sign, for rows that are percentages. */
  Reading read(String cell, boolean percent, int line) {
    if (Text.isBlank(cell)) {
      return cell.isEmpty() ? Reading.ABSENT : Reading.flagged(cell, Flag.MISSING);
    }
    Flag sign = sign(cell);
    Double value = parse(sign == Flag.NONE ? numbers : inText, digits(cell, percent), line);
    if (value != null) {
      return shared.of(new Reading(cell, value, sign));
    }
    String key = Text.key(cell);
    return Reading.flagged(
        cell,
        key.equals("masked")
            ? Flag.MASKED
            : INCALCULABLE.matcher(key).matches() ? Flag.INCALCULABLE : Flag.UNREADABLE);
  }

  private @Nullable Double parse(DecimalMark mark, String text, int line) {
    Double value = mark.parse(text);
    if (value != null && mark.restsOnGrouping(text)) {
      findings.add(
          Finding.note(
              Check.DECIMAL_MARK,
              "The file's other numbers have a decimal "
                  + (mark.mark() == '.' ? "point" : "comma")
                  + ", so "
                  + Text.quote(text)
                  + " on line "
                  + line
                  + " was read as "
                  + Numbers.exact(value)
                  + "."));
    }
    return value;
  }

  /** Names are typed by hand, so each dilution may have either mark. */
  private @Nullable Double factor(String text, String name, int line) {
    Double usual = new DecimalMark(numbers.mark(), false).parse(text);
    Double other = new DecimalMark(numbers.mark() == '.' ? ',' : '.', false).parse(text);
    if (usual != null
        && other != null
        && !usual.equals(other)
        && (usual > other || text.endsWith("00"))) {
      String message =
          "The dilution "
              + Text.quote(text)
              + " on line "
              + line
              + " could be "
              + Numbers.exact(usual)
              + " or "
              + Numbers.exact(other)
              + ". It was read as the first, by the file's decimal mark. Q-View's concentrations do"
              + " not depend on it.";
      findings.add(Finding.warning(Check.DECIMAL_MARK, message).at(name, List.of()));
    }
    return usual == null ? other : usual;
  }

  /** Only a final {@code (1:N)} or {@code (Neat)} is a dilution. */
  Name split(String name, int line) {
    Matcher dilution = DILUTION.matcher(Text.plainBrackets(name));
    if (!dilution.find() || dilution.start() == 0) {
      return new Name(name, null);
    }
    Double factor =
        dilution.group(1) == null
            ? Double.valueOf(1)
            : factor(Text.trim(dilution.group(1)), name, line);
    if (factor == null || factor < 1e-9) {
      findings.add(
          Finding.warning(
                  Check.UNREADABLE,
                  "The dilution in this name, on line "
                      + line
                      + ", is not a number, so recalculated values are not corrected for it.")
              .at(name, List.of()));
      return new Name(name, null);
    }
    return new Name(Text.trim(name.substring(0, dilution.start())), factor);
  }
}
