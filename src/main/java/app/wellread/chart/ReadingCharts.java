package app.wellread.chart;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import app.wellread.analysis.common.Stats;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.IntensitySummary;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.Value;
import app.wellread.assay.Analyte;
import app.wellread.assay.Measure;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import app.wellread.chart.XyChart.Mark;
import app.wellread.chart.XyChart.Series;
import app.wellread.chart.XyChart.Style;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Charts of the values that Q-View reported. */
public final class ReadingCharts {
  private static final String INTENSITY = "Pixel intensity";
  private static final String NO_INTENSITIES =
      "The report has no pixel intensities. Export it from Q-View with all parameters.";

  private ReadingCharts() {}

  private record Signal(Group group, Well well, double value) {
    static List<Signal> of(Group group, Analyte analyte) {
      return group.reported().replicates(Measure.INTENSITY).stream()
          .filter(row -> !row.wells().isEmpty() && row.reading(analyte).measured() != null)
          .map(
              row ->
                  new Signal(
                      group, row.wells().get(0), requireNonNull(row.reading(analyte).measured())))
          .toList();
    }

    String text() {
      return well + ": " + Numbers.exact(value);
    }
  }

  public static List<Chart> heatMaps(Judgement judged, boolean log) {
    List<PlateMap> maps =
        judged.plate().analytes().stream()
            .map(analyte -> PlateMaps.byAmount(judged, analyte, PlateMaps.Amount.INTENSITY, log))
            .toList();
    return maps.stream().allMatch(map -> map.scale() == null)
        ? List.of(new Notice("Heat maps", NO_INTENSITIES))
        : List.copyOf(maps);
  }

  /** The first replicate against each of the others, so that any number of them shows. */
  public static Chart replicates(Judgement judged, List<Analyte> analytes) {
    List<Series> series =
        byType(
            type ->
                judged.edited().groups(type).stream()
                    .flatMap(
                        group ->
                            analytes.stream()
                                .flatMap(analyte -> pairs(judged.value(group, analyte))))
                    .toList());
    List<Double> values = marks(series).flatMap(mark -> Stream.of(mark.x(), mark.y())).toList();
    String title =
        "Replicate concordance" + (analytes.size() == 1 ? ": " + analytes.get(0).name() : "");
    if (values.isEmpty()) {
      return new Notice(title, "No group has two pixel intensities to compare.");
    }
    Axis x = Axis.log("First replicate, pixel intensity", values);
    series.add(
        0,
        new Series(
            "Identity",
            Palette.NEUTRAL,
            Style.DASHED,
            List.of(List.of(Mark.at(x.lowest(), x.lowest()), Mark.at(x.highest(), x.highest())))));
    return new XyChart(title, x, Axis.log("Other replicates", values), series);
  }

  private static Stream<Mark> pairs(Value value) {
    List<Signal> signals = Signal.of(value.group(), value.analyte());
    return signals.stream().skip(1).map(other -> pair(value, signals.get(0), other));
  }

  private static Mark pair(Value value, Signal first, Signal other) {
    String status = value.status() == Status.OK ? "" : value.status().title();
    List<String> tooltip =
        List.of(value.group().name(), value.analyte().name(), first.text(), other.text(), status);
    return new Mark(first.value(), other.value(), tooltip, other.well().label());
  }

  /** A box of the quartiles, with whiskers to the extremes; and, if asked, every well. */
  public static Chart distribution(Judgement judged, boolean everyWell) {
    Plate plate = judged.plate();
    List<List<Mark>> boxes = new ArrayList<>();
    Map<WellType, List<Mark>> wells = new EnumMap<>(WellType.class);
    for (int i = 0; i < plate.analytes().size(); i++) {
      Analyte analyte = plate.analytes().get(i);
      double x = i + 1;
      List<Signal> signals =
          judged.edited().groups().stream()
              .flatMap(group -> Signal.of(group, analyte).stream())
              .sorted(comparingDouble(Signal::value))
              .toList();
      Stats.of(signals.stream().map(Signal::value).toList())
          .ifPresent(stats -> boxes.addAll(new Box(x, 0.3, stats).pathsWithWhiskers()));
      for (int rank = 0; rank < signals.size(); rank++) {
        Signal signal = signals.get(rank);
        if (everyWell || rank == 0 || rank == signals.size() - 1) {
          wells
              .computeIfAbsent(signal.group().type(), type -> new ArrayList<>())
              .add(
                  new Mark(
                      x + (everyWell ? (rank * 3 % 7 - 3) * 0.07 : 0),
                      signal.value(),
                      List.of(signal.group().name(), analyte.name(), signal.text()),
                      signal.well().label()));
        }
      }
    }
    List<Series> series = byType(type -> wells.getOrDefault(type, List.of()));
    series.add(new Series("Quartiles and range", Palette.NEUTRAL, Style.LINE, boxes));
    return byAnalyte("Intensity distribution", plate, series);
  }

  public static Chart meansByType(Judgement judged) {
    Plate plate = judged.plate();
    List<IntensitySummary> summaries =
        IntensitySummary.of(
            plate.analytes(),
            type -> judged.edited().groups(type).stream().map(Group::reported).toList());
    List<Series> series = new ArrayList<>();
    for (WellType type : WellType.values()) {
      List<Mark> means = new ArrayList<>();
      List<List<Mark>> bars = new ArrayList<>();
      double offset = (List.of(WellType.values()).indexOf(type) - 1.5) * 0.17;
      for (IntensitySummary summary :
          summaries.stream().filter(each -> each.type() == type).toList()) {
        double x = plate.analytes().indexOf(summary.analyte()) + 1 + offset;
        double mean = summary.stats().mean();
        Double sd = summary.stats().sd();
        means.add(new Mark(x, mean, tooltip(summary), ""));
        if (sd != null) {
          bars.add(
              List.of(Mark.at(x, Math.max(mean - sd, Math.min(0, mean))), Mark.at(x, mean + sd)));
        }
      }
      series.add(new Series("", Palette.colour(type), Style.LINE, bars));
      series.add(Series.markers(type.title(), Palette.colour(type), Palette.marker(type), means));
    }
    String title = "Mean and SD by well type";
    List<Double> heights = Stream.concat(Stream.of(0.0), marks(series).map(Mark::y)).toList();
    return summaries.isEmpty()
        ? new Notice(title, NO_INTENSITIES)
        : new XyChart(title, analytes(plate), Axis.linear(INTENSITY, heights), series);
  }

  private static List<String> tooltip(IntensitySummary summary) {
    Double sd = summary.stats().sd();
    String mean =
        "Mean "
            + Numbers.brief(summary.stats().mean())
            + (sd == null ? "" : ", SD " + Numbers.brief(sd));
    return List.of(
        summary.type().title(),
        summary.analyte().name(),
        mean + ", " + Numbers.count(summary.stats().n(), "well"));
  }

  private static List<Series> byType(Function<WellType, List<Mark>> marks) {
    return Stream.of(WellType.SAMPLE, WellType.STANDARD, WellType.CONTROL, WellType.NEGATIVE)
        .map(
            type ->
                Series.markers(
                    type.title(), Palette.colour(type), Palette.marker(type), marks.apply(type)))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static Chart byAnalyte(String title, Plate plate, List<Series> series) {
    List<Double> values = marks(series).map(Mark::y).toList();
    return values.isEmpty()
        ? new Notice(title, NO_INTENSITIES)
        : new XyChart(title, analytes(plate), Axis.log(INTENSITY, values), series);
  }

  private static Axis analytes(Plate plate) {
    return Axis.categories("", plate.analytes().stream().map(Analyte::name).toList());
  }

  static Stream<Mark> marks(List<Series> series) {
    return series.stream().flatMap(each -> each.paths().stream()).flatMap(List::stream);
  }
}
