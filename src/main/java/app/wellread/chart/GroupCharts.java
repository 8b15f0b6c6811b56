package app.wellread.chart;

import static java.util.Comparator.comparing;

import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.common.Stats;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.sheet.Bands;
import app.wellread.analysis.sheet.CategoryShare;
import app.wellread.analysis.sheet.DerivedValue;
import app.wellread.analysis.sheet.FinalCell;
import app.wellread.analysis.sheet.FinalSheet;
import app.wellread.analysis.sheet.FinalValue;
import app.wellread.analysis.sheet.GroupSummary;
import app.wellread.analysis.sheet.Interval;
import app.wellread.assay.Analyte;
import app.wellread.assay.Numbers;
import app.wellread.chart.XyChart.Mark;
import app.wellread.chart.XyChart.Series;
import app.wellread.chart.XyChart.Style;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A study's final values and their categories, group by group. */
public final class GroupCharts {
  /** Values that span more than this many times get a log axis. */
  private static final double WIDE = 20;

  private static final double HALF_BOX = 0.32;
  private static final List<Style> SHAPES =
      List.of(Style.CIRCLE, Style.SQUARE, Style.TRIANGLE, Style.DIAMOND);

  private GroupCharts() {}

  /** Every usable value over its group's box. A click on one means its sample. */
  public static Chart values(FinalSheet sheet, Analyte analyte) {
    List<GroupSummary> groups = GroupSummary.of(sheet, analyte);
    List<Series> points = points(groups);
    List<Double> drawn = ReadingCharts.marks(points).map(Mark::y).toList();
    if (drawn.isEmpty()) {
      return new Notice(
          title(sheet, analyte.name()), "No sample has a usable value of this analyte.");
    }
    List<Double> cutOffs =
        sheet.rules().of(analyte.name()).stream()
            .flatMap(rule -> rule.bands().cutOffs().stream())
            .map(Bands.CutOff::value)
            .distinct()
            .sorted()
            .toList();
    List<Double> extent = Stream.concat(drawn.stream(), cutOffs.stream()).toList();
    Axis y =
        Collections.max(extent) > WIDE * Collections.min(extent)
            ? Axis.log(analyte.heading(), extent)
            : Axis.linear(
                analyte.heading(), Stream.concat(extent.stream(), Stream.of(0.0)).toList());
    Bounds range = sheet.range(analyte);
    List<Double> limits =
        Stream.of(range.low(), range.high())
            .filter(Objects::nonNull)
            .filter(limit -> limit >= y.lowest() && limit <= y.highest())
            .toList();
    List<Series> series = new ArrayList<>(boxes(groups));
    series.add(
        new Series(
            "Limit of the range", Palette.NEUTRAL, Style.DASHED, across(limits, groups.size())));
    series.add(new Series("Cut-off", Palette.RED, Style.DASHED, across(cutOffs, groups.size())));
    series.addAll(points);
    return new XyChart(
        title(sheet, analyte.name()),
        axis(
            sheet,
            groups.stream().map(group -> tick(group.group(), group.values().size())).toList()),
        y,
        series);
  }

  private static String title(FinalSheet sheet, String subject) {
    return subject + sheet.groupedBy().map(heading -> " by " + heading).orElse("");
  }

  private static String tick(String group, int count) {
    return group + " (n=" + count + ")";
  }

  private static Axis axis(FinalSheet sheet, List<String> ticks) {
    return Axis.categories(sheet.groupedBy().orElse(""), ticks);
  }

  private static List<List<Mark>> across(List<Double> heights, int groups) {
    return heights.stream().map(y -> List.of(Mark.at(0, y), Mark.at(groups + 1, y))).toList();
  }

  /** Its number or its stand-in, or else its limit, or the middle of its bounds. */
  private static Optional<Double> height(FinalCell value) {
    return Optional.ofNullable(value.reading().value())
        .or(() -> Optional.ofNullable(value.known().value()))
        .or(() -> middle(value));
  }

  private static Optional<Double> middle(FinalCell value) {
    return value instanceof DerivedValue
        ? Optional.of((value.interval().low() + value.interval().high()) / 2)
        : Optional.empty();
  }

  private static List<Series> points(List<GroupSummary> groups) {
    Map<Series, List<Mark>> marks = new LinkedHashMap<>();
    for (int place = 0; place < groups.size(); place++) {
      List<FinalCell> values = groups.get(place).values();
      for (int i = 0; i < values.size(); i++) {
        FinalCell value = values.get(i);
        // The points are spread sideways so that equal values do not hide one another.
        double x = place + 1 + (values.size() == 1 ? 0 : (i * 7 % 17 - 8) * 0.03);

        height(value)
            .ifPresent(
                y ->
                    marks
                        .computeIfAbsent(kind(value), same -> new ArrayList<>())
                        .add(new Mark(x, y, tooltip(value), value.sample())));
      }
    }
    return marks.entrySet().stream()
        .map(
            each ->
                Series.markers(
                    each.getKey().name(),
                    each.getKey().colour(),
                    each.getKey().style(),
                    each.getValue()))
        .sorted(comparing(Series::style))
        .toList();
  }

  static List<String> tooltip(FinalCell value) {
    return List.of(
        value.sample(),
        (value.status().mark() + " " + value.known().brief() + " " + value.analyte().unit())
            .strip());
  }

  private static Series kind(FinalCell value) {
    String drawnAt = "the limit";
    if (value instanceof FinalValue measured && measured.isStandIn()) {
      drawnAt =
          (value.known().isBelowRange() ? measured.options().below() : measured.options().above())
              .title();
    }
    if (value.known().isBelowRange()) {
      return Series.markers(
          "Below range, drawn at " + drawnAt, Palette.NEUTRAL, Style.CROSS, List.of());
    } else if (value.known().isAboveRange()) {
      return Series.markers(
          "Above range, drawn at " + drawnAt, Palette.PINK, Style.TRIANGLE, List.of());
    } else if (!value.interval().isExact()) {
      return Series.markers(
          "Within bounds, drawn at their middle", Palette.GREEN, Style.SQUARE, List.of());
    }
    return value.status() == Status.CHECK
        ? Series.markers("To check", Palette.ORANGE, Style.DIAMOND, List.of())
        : Series.markers("Sample", Palette.BLUE, Style.CIRCLE, List.of());
  }

  /**
   * A box is of the points as they are drawn. Where that is not what the summary knows, it is
   * dashed.
   */
  private static List<Series> boxes(List<GroupSummary> groups) {
    List<List<Mark>> known = new ArrayList<>();
    List<List<Mark>> resting = new ArrayList<>();
    for (int place = 0; place < groups.size(); place++) {
      GroupSummary group = groups.get(place);
      double x = place + 1;
      boolean exact =
          Stream.of(0.25, 0.5, 0.75)
              .allMatch(share -> group.quantile(share).filter(Interval::isExact).isPresent());
      Stats.of(group.values().stream().flatMap(value -> height(value).stream()).toList())
          .ifPresent(
              stats -> (exact ? known : resting).addAll(new Box(x, HALF_BOX, stats).paths()));
    }
    return List.of(
        new Series("Median and quartiles", Palette.NEUTRAL, Style.LINE, known),
        new Series(
            "Median and quartiles that rest on limits", Palette.GREEN, Style.DASHED, resting));
  }

  /** The share of each category, among the samples whose category is known, with its interval. */
  public static Chart categories(FinalSheet sheet, Analyte analyte) {
    List<CategoryShare> shares = CategoryShare.of(sheet, analyte);
    List<String> groups = List.copyOf(sheet.groups().keySet());
    List<String> names = sheet.rules().categoriesOf(analyte.name());
    // Several of these charts can share one legend, so a name has the same look in all.
    List<String> all =
        sheet.categorised().stream()
            .flatMap(each -> sheet.rules().categoriesOf(each.name()).stream())
            .distinct()
            .toList();
    List<Series> series = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      int look = all.indexOf(name);
      double offset = (i - (names.size() - 1) / 2.0) * 0.6 / names.size();
      List<CategoryShare> own =
          shares.stream()
              .filter(share -> share.category().equals(name) && share.known() > 0)
              .toList();
      Function<CategoryShare, Double> x = share -> groups.indexOf(share.group()) + 1 + offset;
      series.add(
          new Series(
              "",
              Palette.series(look),
              Style.LINE,
              own.stream()
                  .map(share -> bar(x.apply(share), share.interval().orElseThrow()))
                  .toList()));
      series.add(
          Series.markers(
              name,
              Palette.series(look),
              SHAPES.get(look % SHAPES.size()),
              own.stream().map(share -> mark(x.apply(share), share)).toList()));
    }
    List<String> ticks =
        groups.stream()
            .map(
                group ->
                    tick(
                        group,
                        shares.stream()
                            .filter(share -> share.group().equals(group))
                            .mapToInt(CategoryShare::known)
                            .max()
                            .orElse(0)))
            .toList();
    String title = title(sheet, analyte.name() + " categories");
    return shares.stream().allMatch(share -> share.known() == 0)
        ? new Notice(title, "No sample has a known category.")
        : new XyChart(
            title,
            axis(sheet, ticks),
            Axis.linear("Percent, with its 95% interval", List.of(0.0, 100.0)),
            series);
  }

  private static List<Mark> bar(double x, Interval interval) {
    return List.of(Mark.at(x, interval.low()), Mark.at(x, interval.high()));
  }

  private static Mark mark(double x, CategoryShare share) {
    double percent = share.percent().orElseThrow();
    Interval interval = share.interval().orElseThrow();
    return new Mark(
        x,
        percent,
        List.of(
            share.group() + ": " + share.category(),
            share.count()
                + " of "
                + share.known()
                + ", "
                + Numbers.percent(percent)
                + " ("
                + Numbers.percent(interval.low())
                + " to "
                + Numbers.percent(interval.high())
                + ")"),
        "");
  }
}
