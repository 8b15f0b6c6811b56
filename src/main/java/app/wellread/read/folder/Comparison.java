package app.wellread.read.folder;

import app.wellread.assay.Analyte;
import app.wellread.assay.Flag;
import app.wellread.assay.Measure;
import app.wellread.assay.Reading;
import app.wellread.assay.Report;
import app.wellread.assay.ReportRow;
import app.wellread.assay.SampleNames;
import app.wellread.assay.Well;
import app.wellread.assay.WellGroup;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Every cell that two reports share, compared to the digits that each of them gives. */
final class Comparison {
  private static final Pattern OUTSIDE_ASCII = Pattern.compile("[^ -~]+|\\?+");

  /** A cell of the first report, with the second's. */
  record Pair(
      WellGroup group,
      ReportRow row,
      Analyte analyte,
      Reading ours,
      Reading theirs,
      WellGroup theirGroup) {
    boolean agrees() {
      Double one = ours.value();
      Double other = theirs.value();
      if (one == null || other == null || ours.agreesWith(theirs)) {
        return ours.agreesWith(theirs);
      }
      return ours.flag() == theirs.flag() && agree(ours.raw(), one, theirs.raw(), other);
    }

    boolean is(Measure measure) {
      return row.label().measure() == measure;
    }

    List<Well> wells() {
      return row.wells().isEmpty() ? group.wells() : row.wells();
    }

    /** A grid names each group after its well, which says nothing. */
    boolean namesAgree() {
      return theirGroup.name().equals(Well.join(theirGroup.wells()))
          || isSameText(group.name(), theirGroup.name());
    }

    /** Calibrators and limits can be the same on two plates. A sample's own number cannot. */
    boolean tellsPlatesApart() {
      return group.type() != WellType.STANDARD
          && (is(Measure.INTENSITY) || is(Measure.CONCENTRATION))
          && (ours.measured() != null || theirs.measured() != null);
    }
  }

  private record Place(String statistic, Set<Well> wells) {
    static Place of(WellGroup group, ReportRow row) {
      boolean signal = row.label().measure() == Measure.INTENSITY && row.isSingleWell();
      return new Place(
          signal ? "" : row.label().text(),
          Set.copyOf(row.wells().isEmpty() ? group.wells() : row.wells()));
    }
  }

  private record Row(WellGroup group, ReportRow row) {}

  private Comparison() {}

  static List<Pair> of(Report ours, Report theirs) {
    Map<Analyte, Analyte> spots = spots(ours, theirs);
    Map<Place, Row> theirRows = new HashMap<>();
    for (WellGroup group : theirs.groups()) {
      group.rows().forEach(row -> theirRows.putIfAbsent(Place.of(group, row), new Row(group, row)));
    }
    List<Pair> pairs = new ArrayList<>();
    for (WellGroup group : ours.groups()) {
      for (ReportRow row : group.rows()) {
        Row twin = theirRows.get(Place.of(group, row));
        if (twin != null) {
          spots.forEach(
              (spot, theirSpot) -> pairs.add(pair(new Row(group, row), spot, twin, theirSpot)));
        }
      }
    }
    pairs.removeIf(
        pair -> pair.ours().flag() == Flag.MISSING && pair.theirs().flag() == Flag.MISSING);
    return pairs;
  }

  private static Pair pair(Row own, Analyte spot, Row twin, Analyte theirSpot) {
    return new Pair(
        own.group(),
        own.row(),
        spot,
        own.row().reading(spot),
        twin.row().reading(theirSpot),
        twin.group());
  }

  /** Each analyte of the first report that the second has too, with the second's. */
  static Map<Analyte, Analyte> spots(Report first, Report second) {
    Map<Analyte, Analyte> spots = new LinkedHashMap<>();
    List<Analyte> left = new ArrayList<>(second.analytes());
    for (Analyte spot : first.analytes()) {
      Stream.concat(
              left.stream().filter(other -> other.name().equals(spot.name())),
              left.stream().filter(other -> isSameText(other.name(), spot.name())))
          .findFirst()
          .ifPresent(other -> spots.put(spot, other));
      left.remove(spots.get(spot));
    }
    return spots;
  }

  /** An export in a Western code page has a question mark where the project has a Greek letter. */
  static boolean isSameText(String one, String other) {
    return SampleNames.key(one).equals(SampleNames.key(other))
        || ((one + other).contains("?") && ascii(one).equals(ascii(other)));
  }

  private static String ascii(String text) {
    return OUTSIDE_ASCII.matcher(text).replaceAll("");
  }

  /** Whether the one with fewer digits could be the other, rounded. */
  static boolean agree(String oneAsWritten, double one, String otherAsWritten, double other) {
    return Math.abs(one - other)
        <= 0.500001 * Math.max(lastDigit(oneAsWritten, one), lastDigit(otherAsWritten, other));
  }

  /** What one unit in the last written digit is worth: 0.01 for 0.10, and 100 for 1.2E+03. */
  static double lastDigit(String raw, double value) {
    String digits = raw.replaceFirst("[eE].*", "").replaceAll("\\D", "");
    int significant = digits.replaceFirst("^0+", "").length();
    return Math.pow(
        10,
        value == 0
            ? 1 - digits.length()
            : Math.floor(Math.log10(Math.abs(value)) + 1e-12) + 1 - significant);
  }
}
