package app.wellread.read.folder;

import static java.util.stream.Collectors.toMap;

import app.wellread.assay.Analyte;
import app.wellread.assay.Measure;
import app.wellread.assay.Plate;
import app.wellread.assay.Report;
import app.wellread.assay.ReportRow;
import app.wellread.assay.Well;
import app.wellread.assay.WellGroup;
import app.wellread.assay.WellType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Finds the plate of a grid of intensities where no report shares a cell with it. */
final class GridOwners {
  private static final int FEWEST_WELLS = 24;
  private static final double IN_STEP = 0.95;

  private GridOwners() {}

  /** The plates that could be the grid's: one if the files show which, and else none or several. */
  static List<Plate> of(Plate grid, List<Plate> plates) {
    List<Plate> byContent =
        plates.stream()
            .filter(plate -> !Merger.isGrid(plate) && followsSignals(plate.report(), grid.report()))
            .toList();
    if (!byContent.isEmpty()) {
      return byContent;
    }
    List<Plate> empty =
        plates.stream().filter(plate -> plate.source().reports().isEmpty()).toList();
    List<Plate> beside =
        empty.stream().filter(plate -> Places.shareFolder(plate.files(), grid.files())).toList();
    List<Plate> named =
        beside.stream().filter(plate -> Places.shareName(plate.files(), grid.files())).toList();
    return !named.isEmpty() ? named : beside;
  }

  /** Concentrations rise, or else fall, with their wells' signals, and with no other plate's. */
  private static boolean followsSignals(Report report, Report grid) {
    if (report.groups().stream()
        .anyMatch(group -> !group.replicates(Measure.INTENSITY).isEmpty())) {
      return false;
    }
    Map<Well, ReportRow> signals =
        grid.groups().stream()
            .collect(toMap(group -> group.wells().get(0), group -> group.rows().get(0)));
    int wells = 0;
    int steps = 0;
    int inStep = 0;
    for (Map.Entry<Analyte, Analyte> spot : Comparison.spots(report, grid).entrySet()) {
      List<Double> inOrder =
          List.copyOf(bySignal(report, spot.getKey(), signals, spot.getValue()).values());
      long rises =
          IntStream.range(1, inOrder.size())
              .filter(i -> inOrder.get(i) >= inOrder.get(i - 1))
              .count();
      long falls =
          IntStream.range(1, inOrder.size())
              .filter(i -> inOrder.get(i) <= inOrder.get(i - 1))
              .count();
      wells = Math.max(wells, inOrder.size());
      steps += Math.max(0, inOrder.size() - 1);
      inStep += (int) Math.max(rises, falls);
    }
    return wells >= FEWEST_WELLS && inStep >= IN_STEP * steps;
  }

  /** Each sample well's concentration, before dilution, under its signal. */
  private static SortedMap<Double, Double> bySignal(
      Report report, Analyte analyte, Map<Well, ReportRow> signals, Analyte inGrid) {
    SortedMap<Double, Double> concentrations = new TreeMap<>();
    for (WellGroup group :
        report.groups().stream().filter(each -> each.type() == WellType.SAMPLE).toList()) {
      for (ReportRow row : group.replicates(Measure.CONCENTRATION)) {
        Double read = row.reading(analyte).measured();
        Optional<Double> signal =
            row.wells().stream()
                .findFirst()
                .map(signals::get)
                .map(own -> own.reading(inGrid).measured());
        if (read != null && signal.isPresent()) {
          concentrations.put(signal.get(), read / group.dilutionFactor());
        }
      }
    }
    return concentrations;
  }
}
