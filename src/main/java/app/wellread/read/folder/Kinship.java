package app.wellread.read.folder;

import static java.util.stream.Collectors.toSet;

import app.wellread.assay.Analyte;
import app.wellread.assay.Measure;
import app.wellread.assay.Preamble;
import app.wellread.assay.Report;
import app.wellread.assay.Well;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How two reports are related, going by their content. Closest first.
 *
 * <p>Two files are one report if they agree in every shared cell, or have one report date and agree
 * in 90% of the numbers that tell plates apart. They are of one image if 24 or more pixel
 * intensities agree and none differs. If their dates then differ, only the intensities are
 * compared.
 */
enum Kinship {
  /** One report, though a few cells may have been changed in one of its copies. */
  SAME_REPORT,
  /** Two reports of one image: all pixel intensities agree, and something else does not. */
  SAME_IMAGE,
  /** They name the same plate, but their readings do not bear that out. */
  UNSURE,
  UNRELATED;

  private static final double MOST_AGREE = 0.9;

  /** Fewer equal numbers than this could be chance, or two made-up plates. */
  private static final int PROOF = 24;

  boolean isOnePlate() {
    return this == SAME_REPORT || this == SAME_IMAGE;
  }

  /** Whether both name their project, plate or image, and differently. */
  static boolean differIn(Report one, Report other, Preamble... fields) {
    return Arrays.stream(fields)
        .anyMatch(
            field ->
                field.of(one).isPresent()
                    && field.of(other).isPresent()
                    && !share(one, other, field));
  }

  private static boolean share(Report one, Report other, Preamble field) {
    return field
        .of(one)
        .flatMap(ours -> field.of(other).map(theirs -> Comparison.isSameText(ours, theirs)))
        .orElse(false);
  }

  /** {@code ours} is the fuller report. Only {@code theirs} may be a grid, unless both are. */
  static Kinship of(Report ours, Report theirs, boolean grid) {
    if (differIn(ours, theirs, Preamble.PROJECT, Preamble.PLATE, Preamble.IMAGE)) {
      return UNRELATED;
    }
    List<Comparison.Pair> pairs = Comparison.of(ours, theirs);
    List<Comparison.Pair> telling =
        pairs.stream().filter(Comparison.Pair::tellsPlatesApart).toList();
    long agreeing = telling.stream().filter(pair -> pair.agrees() && pair.namesAgree()).count();
    boolean mostly = agreeing > 0 && agreeing >= MOST_AGREE * telling.size();
    boolean wholly =
        !pairs.isEmpty() && pairs.stream().allMatch(pair -> pair.agrees() && pair.namesAgree());
    if (grid) {
      return wholly || (mostly && agreeing >= PROOF)
          ? SAME_REPORT
          : 2 * agreeing > telling.size() ? UNSURE : UNRELATED;
    }

    boolean sameDate = share(ours, theirs, Preamble.REPORT_CREATED);
    boolean holdsAll = holdsAllOf(ours, theirs);
    if (holdsAll && (sameDate ? mostly || wholly : wholly && wells(theirs).equals(wells(ours)))) {
      return SAME_REPORT;
    }
    List<Comparison.Pair> signals =
        telling.stream()
            .filter(
                pair ->
                    pair.is(Measure.INTENSITY)
                        && pair.ours().measured() != null
                        && pair.theirs().measured() != null)
            .toList();
    if (signals.size() >= PROOF
        && signals.stream().allMatch(Comparison.Pair::agrees)
        && (holdsAll || !sameDate)) {
      return SAME_IMAGE;
    }
    return mostly
            || (share(ours, theirs, Preamble.PROJECT)
                && share(ours, theirs, Preamble.PLATE)
                && share(ours, theirs, Preamble.IMAGE))
        ? UNSURE
        : UNRELATED;
  }

  /** Whether no well and no analyte would be lost by reading ours alone. */
  private static boolean holdsAllOf(Report ours, Report theirs) {
    Map<Analyte, Analyte> spots = Comparison.spots(theirs, ours);
    return wells(ours).containsAll(wells(theirs))
        && spots.size() == theirs.analytes().size()
        && spots.entrySet().stream()
            .allMatch(
                spot -> Comparison.isSameText(spot.getKey().unitKey(), spot.getValue().unitKey()));
  }

  private static Set<Well> wells(Report report) {
    return report.groups().stream().flatMap(group -> group.wells().stream()).collect(toSet());
  }
}
