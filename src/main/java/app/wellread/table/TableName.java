package app.wellread.table;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.assay.Named;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/**
 * The public tables, in the order of the workbook's sheets. Each names the method that builds it.
 */
public enum TableName implements Named {
  RESULTS(
      Layer.REPORTED,
      ResultsTable::of,
      "Reported results",
      "One row for each group: Q-View's average or reduced value, else the mean of its"
          + " replicates."),
  METADATA(
      Layer.REPORTED,
      FileTables::metadata,
      "Project details",
      "The lines above the report, and how the file was read."),
  MANIFEST(
      Layer.FILE,
      FileTables::manifest,
      "File contents",
      "The files that a project's header lists. A report export has none."),
  SEGMENTS(
      Layer.FILE,
      FileTables::segments,
      "File segments",
      "Where the database and its images lie in a project. A report export has none."),
  ANALYTES(Layer.REPORTED, LayoutTables::analytes, "Analytes", "The panel, with the lot's limits."),
  WELL_GROUPS(
      Layer.REPORTED,
      LayoutTables::groups,
      "Well groups",
      "Each sample, calibrator and control, and what decided its type."),
  PIXEL_INTENSITIES(
      Layer.REPORTED,
      ReadingTables::intensities,
      "Pixel intensities",
      "Each well's signal. Needs a report that includes pixel intensities."),
  SUMMARY_STATISTICS(
      Layer.REPORTED,
      ReadingTables::statistics,
      "Intensity statistics",
      "Average, SD and CV of each group's signal, where the report gives them."),
  CONCENTRATIONS(
      Layer.REPORTED,
      ReadingTables::concentrations,
      "Concentrations",
      "Reduced concentrations. A qualitative report has none."),
  CURVE_FIT(
      Layer.REPORTED,
      LayoutTables::models,
      "Q-View's models",
      "The regression model that the report names for each analyte."),
  REPORT_CSV(
      Layer.REPORTED, FileTables::reportText, "Report text", "The whole report, line by line."),
  PLATE_LAYOUT(Layer.REPORTED, LayoutTables::plate, "Plate layout", "What is in each well."),
  SUMMARY(
      Layer.JUDGED,
      CheckTables::summary,
      "Summary by well type",
      "Pixel intensities by reported well type and analyte. Needs a report that includes them."),
  MEASUREMENTS(
      Layer.REPORTED,
      ReadingTables::measurements,
      "All measurements",
      "Every cell of every group's rows, whatever its statistic."),
  REPORTS(
      Layer.FILE, FileTables::reports, "Report history", "The reports in the file, oldest first."),
  FINDINGS(
      Layer.JUDGED,
      CheckTables::findings,
      "Findings",
      "Everything that the reader and the checks noticed, notes included."),
  TEMPLATE(
      Layer.FILE,
      LayoutTables::template,
      "Template",
      "The well-assignment template. Add one on the Plate tab to fill this table."),
  TEMPLATE_CHECK(
      Layer.JUDGED,
      CheckTables::templateCheck,
      "Template check",
      "Differences between project and template. Empty if they agree, or without a template."),
  CURVES(
      Layer.JUDGED,
      CurveTables::curves,
      "Curves",
      "Wellread's own fit for each analyte, or why there is none."),
  CALIBRATORS(
      Layer.JUDGED,
      CurveTables::calibrators,
      "Calibrators",
      "Each calibrator as the curves read it back. Needs nominal concentrations."),
  RECALCULATED(
      Layer.JUDGED,
      CurveTables::recalculated,
      "Recalculated",
      "Concentrations from Wellread's curves, beside Q-View's. Needs a curve."),
  VERDICTS(
      Layer.JUDGED,
      CheckTables::verdicts,
      "Verdicts",
      "Whether each analyte worked on its plate, and why."),
  SETTINGS(
      Layer.JUDGED,
      CheckTables::settings,
      "Settings",
      "The thresholds and choices behind the computed tables."),
  BEST_DILUTION(
      Layer.FINAL,
      StudyTables::bestDilution,
      "Best dilution",
      "One value for each sample and analyte, chosen among its dilutions and plates."),
  RERUN(
      Layer.FINAL,
      StudyTables::rerun,
      "To repeat",
      "Samples without a dependable value, and why. Empty if there are none."),
  CONTROL_TRENDS(
      Layer.JUDGED,
      StudyTables::controlTrends,
      "Control trends",
      "Each control on each plate, from first to last. Needs controls with concentrations."),
  CONTROL_SUMMARY(
      Layer.JUDGED,
      StudyTables::controlSummary,
      "Control summary",
      "Centre, spread and between-plate CV of each control."),
  PLATES(
      Layer.JUDGED,
      StudyTables::plates,
      "Plates",
      "Each plate with its verdict, from first to last."),
  VALUES(
      Layer.JUDGED,
      ValueTables::values,
      "Values",
      "Each group's value of each analyte, with its status and the reason for it."),
  EDITS(
      Layer.JUDGED,
      EditTables::edits,
      "Edits",
      "What was changed here, by whom and why. Dropped with the plate, this table does the same"
          + " again."),
  FINAL_RESULTS(
      Layer.FINAL,
      FinalTable::of,
      "Final results",
      "One row for each sample, with its best value of each analyte."),
  NEXT_PLATE(
      Layer.FINAL,
      StudyTables::nextPlate,
      "Next plate",
      "The wells of the plates that hold the repeats and the waiting samples. Empty if there are"
          + " none."),
  GROUP_SUMMARY(
      Layer.FINAL,
      SummaryTables::groups,
      "Summary by group",
      "The median, quartiles and geometric mean of each analyte's final values, in each group."),
  CATEGORY_SUMMARY(
      Layer.FINAL,
      SummaryTables::categories,
      "Categories by group",
      "The share of each category, with Wilson's 95% interval. Needs cut-offs."),
  AGREEMENT(
      Layer.FINAL,
      StudyTables::agreement,
      "Agreement",
      "How the same samples read at two dilutions, on two lots or by another assay. Needs such"
          + " samples."),
  PROGRESS(
      Layer.FINAL,
      StudyTables::progress,
      "Progress",
      "Whether each sample is waiting, to check, to repeat or done."),
  CHANGE_SUMMARY(
      Layer.FINAL,
      SummaryTables::changes,
      "Changes",
      "Each later visit against the first, with a 95% interval. Needs columns for the person and"
          + " the visit."),
  ASSAY_SUMMARY(
      Layer.FINAL,
      SummaryTables::assay,
      "Assay summary",
      "Each analyte's shares out of range, and its CVs within and between plates."),
  FINAL_LONG(
      Layer.FINAL,
      FinalLongTable::of,
      "Final results, long",
      "The final results with one row for each sample and analyte, for statistics programs.");

  /** How far a table is from what Q-View wrote. */
  public enum Layer implements Named {
    REPORTED("Reported by Q-View"),
    JUDGED("Judged by Wellread, with your edits"),
    FINAL("Chosen across dilutions and plates"),
    FILE("About the files");

    private final String description;

    Layer(String description) {
      this.description = description;
    }

    public String title() {
      return Words.capitalised(id());
    }

    public String description() {
      return description;
    }

    public boolean isComputed() {
      return this == JUDGED || this == FINAL;
    }
  }

  private final Layer layer;

  @SuppressWarnings("ImmutableEnumChecker") // Each is a reference to a static method.
  private final BiFunction<String, StudyAnalysis, Table> builder;

  private final String title;
  private final String description;

  TableName(
      Layer layer,
      BiFunction<String, StudyAnalysis, Table> builder,
      String title,
      String description) {
    this.layer = layer;
    this.builder = builder;
    this.title = title;
    this.description = description;
  }

  public String title() {
    return title;
  }

  public Layer layer() {
    return layer;
  }

  public String description() {
    return description;
  }

  public Table of(StudyAnalysis study) {
    return builder.apply(id(), study);
  }

  public static List<Table> all(StudyAnalysis study) {
    return Arrays.stream(values()).map(table -> table.of(study)).toList();
  }
}
