package app.wellread.table;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Named;
import java.util.Arrays;
import java.util.List;

/** The public tables, in the order of the workbook's sheets. */
public enum TableName implements Named {
  RESULTS(
      "Results",
      Origin.REPORTED,
      "One row for each group: Q-View's average or reduced value, else the mean of its"
          + " replicates."),
  METADATA(
      "Project details", Origin.REPORTED, "The lines above the report, and how the file was read."),
  MANIFEST(
      "File contents",
      Origin.FILE,
      "The files that a project's header lists. A report export has none."),
  SEGMENTS(
      "File segments",
      Origin.FILE,
      "Where the database and its images lie in a project. A report export has none."),
  ANALYTES("Analytes", Origin.REPORTED, "The panel, with the lot's limits."),
  WELL_GROUPS(
      "Well groups",
      Origin.REPORTED,
      "Each sample, calibrator and control, and what decided its type."),
  PIXEL_INTENSITIES(
      "Pixel intensities",
      Origin.REPORTED,
      "Each well's signal. Needs a report that includes pixel intensities."),
  SUMMARY_STATISTICS(
      "Intensity statistics",
      Origin.REPORTED,
      "Average, SD and CV of each group's signal, where the report gives them."),
  CONCENTRATIONS(
      "Concentrations", Origin.REPORTED, "Reduced concentrations. A qualitative report has none."),
  CURVE_FIT(
      "Q-View's models",
      Origin.REPORTED,
      "The regression model that the report names for each analyte."),
  REPORT_CSV("Report text", Origin.REPORTED, "The whole report, line by line."),
  PLATE_LAYOUT("Plate layout", Origin.REPORTED, "What is in each well."),
  SUMMARY(
      "Summary by well type",
      Origin.COMPUTED,
      "Pixel intensities by well type and analyte. Needs a report that includes them."),
  MEASUREMENTS(
      "All measurements",
      Origin.REPORTED,
      "Every cell of every group's rows, whatever its statistic."),
  REPORTS("Report history", Origin.FILE, "The reports in the file, oldest first."),
  FINDINGS(
      "Findings",
      Origin.COMPUTED,
      "Everything that the reader and the checks noticed. A good plate has none."),
  TEMPLATE(
      "Template",
      Origin.FILE,
      "The well-assignment template. Add one on the Plate tab to fill this table."),
  TEMPLATE_CHECK(
      "Template check",
      Origin.COMPUTED,
      "Differences between project and template. Empty if they agree, or without a template."),
  CURVES("Curves", Origin.COMPUTED, "Wellread's own fit for each analyte, or why there is none."),
  CALIBRATORS(
      "Calibrators",
      Origin.COMPUTED,
      "Each calibrator read back from Wellread's curve. Needs nominal concentrations."),
  RECALCULATED(
      "Recalculated",
      Origin.COMPUTED,
      "Concentrations from Wellread's curves, beside Q-View's. Needs a curve."),
  VERDICTS("Verdicts", Origin.COMPUTED, "Whether each analyte worked, and why."),
  SETTINGS(
      "Settings",
      Origin.COMPUTED,
      "The thresholds, curve options and excluded calibrators behind the computed tables."),
  BEST_DILUTION(
      "Best dilution",
      Origin.COMPUTED,
      "One value for each sample and analyte, chosen among its dilutions and plates."),
  RERUN(
      "Run again",
      Origin.COMPUTED,
      "Samples without a dependable value, and why. Empty if there are none."),
  CONTROL_TRENDS(
      "Control trends",
      Origin.COMPUTED,
      "Each control on each plate, in run order. Needs controls with concentrations."),
  CONTROL_SUMMARY(
      "Control summary", Origin.COMPUTED, "Centre, spread and between-plate CV of each control."),
  PLATES("Plates", Origin.COMPUTED, "Each plate with its verdict, in run order."),
  VALUES(
      "Values",
      Origin.COMPUTED,
      "Each group's value of each analyte, with its status and the reason for it.");

  /** Whose numbers a table holds. */
  public enum Origin {
    REPORTED("Reported by Q-View"),
    COMPUTED("Computed by Wellread"),
    FILE("About the files");

    private final String title;

    Origin(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  private final String title;
  private final Origin origin;
  private final String description;

  TableName(String title, Origin origin, String description) {
    this.title = title;
    this.origin = origin;
    this.description = description;
  }

  public String title() {
    return title;
  }

  public Origin origin() {
    return origin;
  }

  public String description() {
    return description;
  }

  public Table of(StudyAnalysis study) {
    String name = id();
    return switch (this) {
      case RESULTS -> ResultsTable.of(name, study);
      case METADATA -> FileTables.metadata(name, study);
      case MANIFEST -> FileTables.manifest(name, study);
      case SEGMENTS -> FileTables.segments(name, study);
      case REPORT_CSV -> FileTables.reportText(name, study);
      case REPORTS -> FileTables.reports(name, study);
      case ANALYTES -> LayoutTables.analytes(name, study);
      case CURVE_FIT -> LayoutTables.models(name, study);
      case WELL_GROUPS -> LayoutTables.groups(name, study);
      case PLATE_LAYOUT -> LayoutTables.plate(name, study);
      case TEMPLATE -> LayoutTables.template(name, study);
      case PIXEL_INTENSITIES -> ReadingTables.intensities(name, study);
      case SUMMARY_STATISTICS -> ReadingTables.statistics(name, study);
      case CONCENTRATIONS -> ReadingTables.concentrations(name, study);
      case MEASUREMENTS -> ReadingTables.measurements(name, study);
      case SUMMARY -> CheckTables.summary(name, study);
      case FINDINGS -> CheckTables.findings(name, study);
      case TEMPLATE_CHECK -> CheckTables.templateCheck(name, study);
      case VERDICTS -> CheckTables.verdicts(name, study);
      case SETTINGS -> CheckTables.settings(name, study);
      case CURVES -> CurveTables.curves(name, study);
      case CALIBRATORS -> CurveTables.calibrators(name, study);
      case RECALCULATED -> CurveTables.recalculated(name, study);
      case BEST_DILUTION -> StudyTables.bestDilution(name, study);
      case RERUN -> StudyTables.rerun(name, study);
      case CONTROL_TRENDS -> StudyTables.controlTrends(name, study);
      case CONTROL_SUMMARY -> StudyTables.controlSummary(name, study);
      case VALUES -> ValueTables.values(name, study);
      case PLATES -> StudyTables.plates(name, study);
    };
  }

  public static List<Table> all(StudyAnalysis study) {
    return Arrays.stream(values()).map(table -> table.of(study)).toList();
  }
}
