package app.wellread.table;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Analyte;
import app.wellread.assay.Measure;
import app.wellread.assay.Plate;
import app.wellread.assay.Reading;
import app.wellread.assay.ReportRow;
import app.wellread.assay.Statistic;
import app.wellread.assay.Well;
import app.wellread.assay.WellGroup;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The long tables of Q-View's values: one row for each cell of the report. */
final class ReadingTables {
  private ReadingTables() {}

  private record Cell(WellGroup group, ReportRow row, String wells, Analyte analyte) {
    Reading reading() {
      return row.reading(analyte);
    }

    /** A bare intensity that lists several wells can only be their average. */
    String intensityStatistic() {
      return (row.label().statistic() == Statistic.REDUCED
              ? Statistic.AVERAGE
              : row.label().statistic())
          .id();
    }
  }

  private static Stream<Cell> cells(
      Plate plate, List<Analyte> analytes, Predicate<ReportRow> wanted) {
    return plate.groups().stream()
        .flatMap(
            group ->
                group.rows().stream().filter(wanted).flatMap(row -> cells(group, row, analytes)));
  }

  private static Stream<Cell> cells(WellGroup group, ReportRow row, List<Analyte> analytes) {
    String wells = Well.join(row.wells());
    return analytes.stream().map(analyte -> new Cell(group, row, wells, analyte));
  }

  private static Function<PlateAnalysis, Stream<Cell>> cells(
      Measure measure, Predicate<ReportRow> wanted) {
    return analysed ->
        cells(
            analysed.plate(),
            analysed.plate().analytes(),
            row -> row.label().measure() == measure && wanted.test(row));
  }

  private static Columns<Cell> byWell() {
    return new Columns<Cell>()
        .group(Cell::group)
        .text("well", "Well", Cell::wells)
        .integer("replicate", "Replicate", cell -> cell.row().label().replicate());
  }

  private static Columns<Cell> asWritten(Columns<Cell> columns) {
    return columns
        .flag(Cell::reading)
        .text("raw_value", "As written", cell -> cell.reading().raw());
  }

  private static Columns<Cell> withCodes(Columns<Cell> columns) {
    return asWritten(columns).text("error_codes", "Error codes", cell -> cell.row().errorCodes());
  }

  static Table intensities(String name, StudyAnalysis study) {
    return withCodes(
            byWell()
                .analyte(Cell::analyte)
                .number("pixel_intensity", "Pixel intensity", cell -> cell.reading().value())
                .number("dilution", "Dilution", cell -> cell.group().dilution()))
        .perPlate(name, study, cells(Measure.INTENSITY, ReportRow::isSingleWell));
  }

  static Table statistics(String name, StudyAnalysis study) {
    return asWritten(
            new Columns<Cell>()
                .group(Cell::group)
                .text("statistic", "Statistic", Cell::intensityStatistic)
                .text("analyte", "Analyte", cell -> cell.analyte().name())
                .number("value", "Value", cell -> cell.reading().value())
                .text("unit", "Unit", cell -> cell.analyte().unit()))
        .perPlate(name, study, cells(Measure.INTENSITY, row -> !row.isSingleWell()));
  }

  static Table concentrations(String name, StudyAnalysis study) {
    return withCodes(
            byWell()
                .text("statistic", "Statistic", cell -> cell.row().label().statistic().id())
                .analyte(Cell::analyte)
                .number("concentration", "Concentration", cell -> cell.reading().value())
                .number("dilution", "Dilution", cell -> cell.group().dilution()))
        .perPlate(name, study, cells(Measure.CONCENTRATION, row -> true));
  }

  static Table measurements(String name, StudyAnalysis study) {
    return withCodes(
            new Columns<Cell>()
                .group(Cell::group)
                .text("label", "Statistic", cell -> cell.row().label().text())
                .text("wells", "Wells", Cell::wells)
                .analyte(Cell::analyte)
                .number("value", "Value", cell -> cell.reading().value()))
        .perPlate(
            name,
            study,
            analysed -> cells(analysed.plate(), analysed.plate().report().analytes(), row -> true));
  }
}
