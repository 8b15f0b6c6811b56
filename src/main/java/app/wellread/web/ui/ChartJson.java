package app.wellread.web.ui;

import app.wellread.assay.Well;
import app.wellread.chart.Axis;
import app.wellread.chart.Chart;
import app.wellread.chart.Palette;
import app.wellread.chart.PlateMap;
import app.wellread.chart.XyChart;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chart records as the browser's components take them; see frontend/components/types.d.ts. */
public final class ChartJson {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private ChartJson() {}

  static String of(Chart chart) {
    ObjectNode json = MAPPER.createObjectNode().put("title", chart.title());
    if (chart instanceof XyChart xy) {
      fill(json.put("kind", "xy"), xy);
    } else if (chart instanceof PlateMap map) {
      fill(json.put("kind", "plate"), map);
    }
    return json.toString();
  }

  public static String of(Object lists) {
    return MAPPER.valueToTree(lists).toString();
  }

  private static void fill(ObjectNode json, XyChart chart) {
    fill(json.putObject("x"), chart.x());
    fill(json.putObject("y"), chart.y());
    ArrayNode all = json.putArray("series");
    for (XyChart.Series series : chart.series()) {
      ArrayNode paths =
          all.addObject()
              .put("name", series.name())
              .put("colour", series.colour())
              .put("style", series.style().id())
              .putArray("paths");
      for (List<XyChart.Mark> path : series.paths()) {
        ArrayNode marks = paths.addArray();
        path.forEach(mark -> fill(marks.addObject(), chart, mark));
      }
    }
  }

  private static void fill(ObjectNode json, XyChart chart, XyChart.Mark mark) {
    json.put("x", chart.x().position(mark.x()))
        .put("y", chart.y().position(mark.y()))
        .put("target", mark.target());
    mark.tooltip().forEach(json.putArray("tooltip")::add);
  }

  private static void fill(ObjectNode json, Axis axis) {
    axis.ticks()
        .forEach(
            json.put("label", axis.label())
                    .put("kind", axis.kind().id())
                    .put("min", axis.min())
                    .put("max", axis.max())
                    .putArray("ticks")
                ::add);
  }

  private static void fill(ObjectNode json, PlateMap map) {
    json.put("rows", map.geometry().rows()).put("columns", map.geometry().columns());
    ArrayNode spots = json.putArray("spots");
    for (PlateMap.Spot spot : map.spots()) {
      ObjectNode node =
          paint(spots.addObject(), spot.colour(), spot.symbol())
              .put("well", spot.well().label())
              .put("name", spot.name())
              .put("toCheck", spot.toCheck())
              .put("excluded", spot.excluded());
      spot.tooltip().forEach(node.putArray("tooltip")::add);
      spot.replicates().stream().map(Well::label).forEach(node.putArray("replicates")::add);
    }
    ArrayNode keys = json.putArray("keys");
    map.keys()
        .forEach(
            key -> paint(keys.addObject(), key.colour(), key.symbol()).put("label", key.label()));
    PlateMap.Scale scale = map.scale();
    if (scale != null) {
      Palette.VIRIDIS.forEach(
          json.putObject("scale")
                  .put("label", scale.label())
                  .put("low", scale.low())
                  .put("high", scale.high())
                  .putArray("colours")
              ::add);
    }
  }

  private static ObjectNode paint(ObjectNode node, @Nullable String colour, String symbol) {
    return node.put("colour", colour)
        .put("ink", colour == null ? null : Palette.ink(colour))
        .put("symbol", symbol);
  }
}
