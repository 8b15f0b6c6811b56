package app.wellread.export.figure;

import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.edits.AppliedEdit;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.plate.Judgement;
import app.wellread.assay.Analyte;
import app.wellread.assay.Edit;
import app.wellread.assay.Point;
import app.wellread.assay.Well;
import app.wellread.chart.Palette;
import app.wellread.image.ImageSource;
import app.wellread.image.PlateImages;
import app.wellread.image.WellCutter;
import app.wellread.table.Decision;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The picture of each well that was excluded or accepted, beside the reason. */
final class DecidedWells {
  private static final double SIDE = 64;
  private static final double GAP = 4;
  private static final int ACROSS = 4;
  private static final int MOST_LINES = 7;

  /** The edits of one decision on the same wells. */
  private record Occasion(Edit.Action action, List<Well> wells, String reason) {}

  private final Pages pages;
  private final EditedPlate plate;
  private final WellCutter cutter;

  private DecidedWells(Pages pages, EditedPlate plate, WellCutter cutter) {
    this.pages = pages;
    this.plate = plate;
    this.cutter = cutter;
  }

  static void addTo(Pages pages, Judgement judged, ImageSource source) throws IOException {
    EditedPlate plate = judged.edited();
    Map<Occasion, List<Edit>> decided =
        Stream.of(Edit.Action.EXCLUDE, Edit.Action.ACCEPT)
            .flatMap(action -> plate.applied(action).stream())
            .filter(applied -> applied.edit().hasPlace())
            .collect(
                groupingBy(
                    applied ->
                        new Occasion(
                            applied.edit().action(),
                            wellsOf(applied, plate),
                            applied.edit().reason()),
                    LinkedHashMap::new,
                    mapping(AppliedEdit::edit, toList())));
    PlateImages images = decided.isEmpty() ? null : source.of(judged.plate()).orElse(null);
    if (images == null || images.best().isEmpty()) {
      return;
    }
    pages.heading("Excluded and accepted wells", SIDE + 40);
    PlateImages.Exposure exposure = images.best().orElseThrow();
    WellCutter cutter = images.cutter().orElse(null);
    if (cutter == null) {
      pages.note("No well is shown. " + exposure.problem());
      return;
    }
    pages.note(
        "From "
            + exposure.name()
            + ". Each row has its own contrast. "
            + (cutter.isPlacedByUser()
                ? "The wells were placed by the user; the image does not prove them."
                : "Where a row is about one analyte, its spot is ringed if its place is proven."));
    decided.forEach(new DecidedWells(pages, plate, cutter)::add);
  }

  private static List<Well> wellsOf(AppliedEdit applied, EditedPlate plate) {
    return applied.edit().wells().isEmpty()
        ? plate.groups().stream()
            .filter(group -> applied.groups().contains(group.number()))
            .flatMap(group -> group.wells().stream())
            .toList()
        : applied.edit().wells();
  }

  /** An excluded well stands before its replicates, without which it says little. */
  private void add(Occasion occasion, List<Edit> edits) {
    List<Analyte> analytes =
        plate.plate().analytes().stream()
            .filter(analyte -> edits.stream().anyMatch(edit -> edit.isAbout(analyte)))
            .toList();
    List<Well> wells =
        Stream.concat(
                occasion.wells().stream(),
                occasion.wells().stream()
                    .flatMap(well -> plate.groupAt(well).stream())
                    .flatMap(group -> group.wells().stream())
                    .limit(ACROSS))
            .distinct()
            .toList();
    List<WellCutter.Picture> pictures =
        cutter.cut(wells, List.of(), analytes.size() == 1 ? analytes.get(0) : null);
    double left = Math.max(2, Math.min(ACROSS, pictures.size())) * (SIDE + GAP) + GAP;
    List<String> lines =
        Stream.of(
                Decision.sentence(edits) + ".",
                occasion.reason(),
                pictures.isEmpty() ? "The image does not show where this is." : "")
            .filter(not(String::isEmpty))
            .flatMap(text -> PdfTable.BODY.wrap(text, Pages.ROOM - left).stream())
            .toList();
    for (int first = 0; first == 0 || first < pictures.size(); first += ACROSS) {
      List<WellCutter.Picture> row =
          pictures.subList(first, Math.min(pictures.size(), first + ACROSS));
      List<String> text = first > 0 ? List.of() : shortened(lines);
      pages.add(
          SIDE + 18,
          pen -> {
            for (int i = 0; i < row.size(); i++) {
              WellCutter.Picture picture = row.get(i);
              pen.at(i * (SIDE + GAP), 0, 1, 0, () -> draw(pen, picture, occasion));
            }
            for (int i = 0; i < text.size(); i++) {
              pen.text(text.get(i), left, (i + 0.5) * PdfTable.LINE, PdfTable.BODY, Pen.LEFT);
            }
          });
    }
  }

  private static List<String> shortened(List<String> lines) {
    return lines.size() <= MOST_LINES
        ? lines
        : Stream.concat(lines.stream().limit(MOST_LINES - 1), Stream.of("… See Edits, above."))
            .toList();
  }

  private static void draw(Pen pen, WellCutter.Picture picture, Occasion occasion) {
    pen.image(picture.image(), SIDE);
    Point spot = picture.spot();
    if (spot != null) {
      pen.stroke(
          Pen.circle(spot.x() * SIDE, spot.y() * SIDE, picture.radius() * SIDE),
          Palette.ORANGE,
          0.8,
          false);
    }
    boolean excluded =
        occasion.action() == Edit.Action.EXCLUDE && occasion.wells().contains(picture.well());
    pen.text(
        picture.well() + (excluded ? ", excluded" : ""),
        SIDE / 2,
        SIDE + 6,
        PdfTable.BODY,
        Pen.CENTRE);
  }
}
