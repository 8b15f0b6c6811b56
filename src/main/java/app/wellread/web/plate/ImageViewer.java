package app.wellread.web.plate;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.plate.Judgement;
import app.wellread.assay.Analyte;
import app.wellread.assay.Measure;
import app.wellread.assay.Plate;
import app.wellread.assay.Point;
import app.wellread.assay.Well;
import app.wellread.chart.PlateMap;
import app.wellread.chart.PlateMaps;
import app.wellread.image.ImageDecoder;
import app.wellread.image.WellSearch;
import app.wellread.read.Attachment;
import app.wellread.web.file.Project;
import app.wellread.web.resources.PrivateFolder;
import app.wellread.web.ui.ChartJson;
import app.wellread.web.ui.Downloads;
import app.wellread.web.ui.Thousands;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import elemental.json.JsonArray;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Shows an image with contrast, zoom and the marks of the map. The browser gets its true 16-bit
 * values, and maps them itself. See image.js.
 */
@Tag("wellread-image")
final class ImageViewer extends Component {
  private record Overlay(double pitch, double radius, List<MarkedWell> wells) {}

  private record MarkedWell(
      String well,
      int row,
      int column,
      double x,
      double y,
      boolean toCheck,
      boolean excluded,
      List<String> tooltip,
      List<MarkedSpot> spots) {}

  private record MarkedSpot(String analyte, double x, double y, String line) {}

  /** {@code sha256} lets the browser keep the pixels and the zoom when the page is drawn again. */
  ImageViewer(Project project, Attachment image, String sha256) {
    Downloads downloads = project.screen().downloads();
    getElement()
        .setAttribute("image", sha256)
        .setAttribute(
            "source",
            downloads.handler(
                "pixels.bin",
                out -> {
                  Path original = downloads.resources().write(project.original(image));
                  try {
                    ImageDecoder.read(original).writeTo(out);
                  } finally {
                    PrivateFolder.delete(original);
                  }
                }));
  }

  /**
   * {@code chosen} hears of the well that is clicked, and of the analyte's name if it is on a spot.
   */
  void showWells(
      Judgement judged, WellSearch.Found found, Well selected, BiConsumer<Well, String> chosen) {
    List<MarkedWell> wells = new ArrayList<>();
    for (PlateMap.Spot marked : PlateMaps.byType(judged).spots()) {
      Well well = marked.well();
      Point centre = found.wells().get(well);
      if (centre != null) {
        wells.add(
            new MarkedWell(
                well.label(),
                well.row(),
                well.column(),
                centre.x(),
                centre.y(),
                marked.toCheck(),
                marked.excluded(),
                marked.tooltip(),
                spots(judged.plate(), found, well)));
      }
    }
    getElement()
        .setAttribute("selected", selected.label())
        .setProperty("overlay", ChartJson.of(new Overlay(found.pitch(), found.spotRadius(), wells)))
        .addEventListener(
            "chosen",
            event ->
                Well.parse(event.getEventData().getString("event.detail.well"))
                    .ifPresent(
                        well ->
                            chosen.accept(
                                well, event.getEventData().getString("event.detail.analyte"))))
        .addEventData("event.detail.well")
        .addEventData("event.detail.analyte");
  }

  private static List<MarkedSpot> spots(Plate plate, WellSearch.Found found, Well well) {
    List<MarkedSpot> spots = new ArrayList<>();
    for (Analyte analyte : plate.analytes()) {
      String intensity =
          plate
              .groupAt(well)
              .map(group -> group.reading(Measure.INTENSITY, well, analyte).text())
              .orElse("");
      String line =
          analyte.name()
              + (intensity.isEmpty()
                  ? ": no reported intensity"
                  : ", reported intensity: " + Thousands.grouped(intensity));
      found
          .spot(well, analyte)
          .ifPresent(spot -> spots.add(new MarkedSpot(analyte.name(), spot.x(), spot.y(), line)));
    }
    return spots;
  }

  /** Has the user click the centre of each of these wells, and then gives the places. */
  void askFor(List<Well> wells, Consumer<List<Point>> placed) {
    getElement()
        .setAttribute("asking", wells.stream().map(Well::label).collect(joining(" ")))
        .addEventListener(
            "placed",
            event -> {
              JsonArray numbers = event.getEventData().getArray("event.detail");
              placed.accept(
                  IntStream.range(0, wells.size())
                      .mapToObj(
                          i -> new Point(numbers.getNumber(2 * i), numbers.getNumber(2 * i + 1)))
                      .toList());
            })
        .addEventData("event.detail");
  }
}
