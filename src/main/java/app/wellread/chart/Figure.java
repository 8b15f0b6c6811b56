package app.wellread.chart;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.curves.Recalculated;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.sheet.FinalSheet;
import app.wellread.assay.Analyte;
import app.wellread.assay.Named;
import app.wellread.assay.Plate;
import java.util.List;
import java.util.stream.Stream;

/** A titled set of panels. */
public record Figure(String title, List<Chart> panels) {
  /** The figures that can be saved as files. */
  public enum Name implements Named {
    PLATE_MAP("Plate map"),
    INTENSITY_HEATMAP("Pixel intensity by well"),
    REPLICATE_SCATTER("Replicate scatter"),
    OVERVIEW("Overview"),
    STANDARD_CURVES("Standard curves, recalculated by Wellread"),
    BY_GROUP("Final values"),
    CATEGORIES("Categories"),
    AGREEMENT("Agreement"),
    CHANGES("Changes between visits");

    private final String title;

    Name(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }

    /** Whether it shows a study's final values, and not one plate. */
    public boolean isOfStudy() {
      return this == BY_GROUP || this == CATEGORIES || this == AGREEMENT || this == CHANGES;
    }

    /** One that {@link #isOfStudy}, with a panel for each of these analytes that it applies to. */
    public Figure of(StudyAnalysis study, List<Analyte> analytes) {
      FinalSheet sheet = study.finalSheet();
      return switch (this) {
        case BY_GROUP ->
            figure(
                analytes.stream().map(analyte -> GroupCharts.values(sheet, analyte)),
                "No analyte has concentrations.");
        case CATEGORIES ->
            figure(
                analytes.stream()
                    .filter(sheet.categorised()::contains)
                    .map(analyte -> GroupCharts.categories(sheet, analyte)),
                "No analyte has cut-offs. Give them in an analyte sheet.");
        case AGREEMENT ->
            figure(
                study.agreements().stream()
                    .filter(each -> analytes.stream().anyMatch(each.analyte()::isSameAs))
                    .map(AgreementCharts::of),
                "No sample is in range at two dilutions, on two lots or by two assays.");
        case CHANGES ->
            figure(
                sheet.visits().stream()
                    .flatMap(
                        visits ->
                            analytes.stream()
                                .map(analyte -> ChangeCharts.of(sheet, visits, analyte))),
                "The study names no columns for the person and the visit.");
        default -> throw new IllegalStateException(this + " is a figure of a plate.");
      };
    }

    private Figure figure(Stream<Chart> charts, String whyNone) {
      List<Chart> panels = charts.toList();
      return new Figure(title, panels.isEmpty() ? List.of(new Notice(title, whyNone)) : panels);
    }

    /** One of a plate. */
    public Figure of(Judgement judged) {
      return showing(judged.plate(), judged.plate().hasReport() ? panels(judged) : List.of());
    }

    private List<Chart> panels(Judgement judged) {
      PlateAnalysis analysed = judged.analysed();
      Plate plate = analysed.plate();
      return switch (this) {
        case PLATE_MAP -> List.of(PlateMaps.byType(judged));
        case INTENSITY_HEATMAP -> ReadingCharts.heatMaps(judged, true);
        case REPLICATE_SCATTER -> List.of(ReadingCharts.replicates(judged, plate.analytes()));
        case OVERVIEW ->
            List.of(
                PlateMaps.byType(judged),
                ReadingCharts.distribution(judged, false),
                ReadingCharts.replicates(judged, plate.analytes()),
                ReadingCharts.meansByType(judged));
        case BY_GROUP, CATEGORIES, AGREEMENT, CHANGES ->
            throw new IllegalStateException(this + " is a figure of a study.");
        case STANDARD_CURVES -> {
          List<Recalculated> wells = analysed.recalculated();
          yield analysed.curves().stream().map(curve -> CurveCharts.curve(curve, wells)).toList();
        }
      };
    }

    /** This figure with other panels, such as those that a user has chosen on screen. */
    public Figure showing(Plate plate, List<Chart> panels) {
      return new Figure(
          title + ": " + plate.fullName(),
          panels.isEmpty()
              ? List.of(new Notice(title, "There is no report with analytes to draw."))
              : panels);
    }
  }
}
