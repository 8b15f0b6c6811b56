package app.wellread.export.figure;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.common.Words;
import app.wellread.analysis.review.NextPlates;
import app.wellread.assay.Template;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import app.wellread.chart.TemplateMaps;
import app.wellread.export.figure.PdfTable.Col;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The next plates on paper: each as a map, and as a list to tick off at the bench. */
public final class PipettingSheet {
  private static final double MAP_HEIGHT = 270;
  private static final List<Col> COLUMNS =
      List.of(
          new Col("Done", 0.06, false),
          new Col("Wells", 0.13, false),
          new Col("Sample", 0.25, false),
          new Col("Dilution", 0.11, true),
          new Col("Why", 0.45, false));

  private PipettingSheet() {}

  /** {@code plates} are all of {@code next}, or some. */
  public static void write(NextPlates next, List<NextPlates.Layout> plates, OutputStream out)
      throws IOException {
    Fonts.require();
    Pdf.write(
        "Pipetting sheet",
        plates.stream().flatMap(plate -> layOut(next, plate).stream()).toList(),
        Pages.WIDTH,
        Pages.HEIGHT,
        out);
  }

  private static List<Consumer<Pen>> layOut(NextPlates next, NextPlates.Layout plate) {
    Pages pages = new Pages(plate.name());
    pages.title("Pipetting sheet: " + plate.name());
    pages.note(next.summary());
    if (!plate.template().assignments().values().stream()
        .map(Template.Assignment::sampleId)
        .allMatch(name -> name == null || Fonts.canDraw(name))) {
      pages.heading("Warning: " + Fonts.LETTERS_MISSING, 0);
    }
    pages.charts(List.of(TemplateMaps.of("Plate layout", plate.template())), 1, MAP_HEIGHT);
    Map<Template.Assignment, List<Well>> groups =
        plate.template().assignments().keySet().stream()
            .sorted()
            .collect(groupingBy(plate.template()::at, LinkedHashMap::new, toList()));
    pages.table(
        COLUMNS,
        groups.entrySet().stream()
            .map(group -> row(plate, group.getKey(), group.getValue()))
            .toList());
    pages.signature("Pipetted by");
    return pages.finish();
  }

  private static List<String> row(
      NextPlates.Layout plate, Template.Assignment entry, List<Well> wells) {
    Double dilution = entry.dilution();
    return List.of(
        "☐",
        Well.join(wells),
        requireNonNullElse(entry.sampleId(), ""),
        dilution == null ? "" : Words.dilution(dilution),
        plate
            .at(wells.get(0))
            .map(NextPlates.Placed::reason)
            .orElseGet(() -> entry.type().map(WellType::title).orElse("")));
  }
}
