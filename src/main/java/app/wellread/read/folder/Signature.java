package app.wellread.read.folder;

import static java.util.Objects.requireNonNull;

import app.wellread.assay.Analyte;
import app.wellread.assay.Measure;
import app.wellread.assay.Preamble;
import app.wellread.assay.Reading;
import app.wellread.assay.Report;
import app.wellread.assay.ReportRow;
import app.wellread.assay.Well;
import app.wellread.assay.WellGroup;
import app.wellread.assay.WellType;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A small sample of a report's numbers, for ruling out quickly that two reports are of one plate.
 * Cells are picked by well and analyte, so two reports of one plate pick the same cells.
 */
final class Signature {
  private static final int CELLS = 48;

  /** Fewer cells in common than this rule nothing out. */
  private static final int ENOUGH = 8;

  /** {@code slack} is how far rounding may have moved the number. */
  private record Cell(int place, double number, double slack) {}

  private final boolean namesImage;
  private final boolean ofSignals;

  /** In order of place. */
  private final Cell[] cells;

  private Signature(boolean namesImage, boolean ofSignals, Cell[] cells) {
    this.namesImage = namesImage;
    this.ofSignals = ofSignals;
    this.cells = cells;
  }

  /**
   * Two reports of one image share only their intensities, so those are taken where there are any.
   */
  static Signature of(Report report) {
    boolean signals =
        report.groups().stream().anyMatch(group -> !group.replicates(Measure.INTENSITY).isEmpty());
    NavigableMap<Integer, Reading> picked = new TreeMap<>();
    for (WellGroup group : report.groups()) {
      if (group.type() != WellType.STANDARD) {
        group
            .replicates(signals ? Measure.INTENSITY : Measure.CONCENTRATION)
            .forEach(row -> pick(row, report.analytes(), picked));
      }
    }
    return new Signature(
        Preamble.IMAGE.of(report).isPresent(),
        signals,
        picked.entrySet().stream()
            .map(
                cell -> {
                  double number = requireNonNull(cell.getValue().measured());
                  return new Cell(
                      cell.getKey(), number, Comparison.lastDigit(cell.getValue().raw(), number));
                })
            .toArray(Cell[]::new));
  }

  private static void pick(
      ReportRow row, List<Analyte> analytes, NavigableMap<Integer, Reading> picked) {
    int wells = Well.join(row.wells()).hashCode();
    for (Analyte analyte : analytes) {
      // The factors scatter the places over the plate and the panel.
      int place =
          Integer.rotateLeft((wells * 0x9E3779B1 + analyte.name().hashCode()) * 0x85EBCA6B, 15)
              * 0xC2B2AE35;
      if (!row.wells().isEmpty()
          && row.reading(analyte).measured() != null
          && (picked.size() < CELLS || place < picked.lastKey())) {
        picked.put(place, row.reading(analyte));
        if (picked.size() > CELLS) {
          picked.pollLastEntry();
        }
      }
    }
  }

  /**
   * Whether nearly all the cells that both have differ. Reports that name their images are told
   * apart by that.
   */
  boolean rulesOut(Signature other) {
    if (ofSignals != other.ofSignals || (namesImage && other.namesImage)) {
      return false;
    }
    int shared = 0;
    int agreeing = 0;
    int theirs = 0;
    for (Cell cell : cells) {
      while (theirs < other.cells.length && other.cells[theirs].place() < cell.place()) {
        theirs++;
      }
      if (theirs < other.cells.length && other.cells[theirs].place() == cell.place()) {
        Cell twin = other.cells[theirs];
        shared++;
        agreeing +=
            Math.abs(cell.number() - twin.number()) <= Math.max(cell.slack(), twin.slack()) ? 1 : 0;
      }
    }
    return shared >= ENOUGH && 5 * agreeing <= shared;
  }
}
