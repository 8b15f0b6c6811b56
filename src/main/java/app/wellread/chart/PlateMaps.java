package app.wellread.chart;

import app.wellread.analysis.Stats;
import app.wellread.assay.Analyte;
import app.wellread.assay.Flag;
import app.wellread.assay.Measure;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Reading;
import app.wellread.assay.Statistic;
import app.wellread.assay.Well;
import app.wellread.assay.WellGroup;
import app.wellread.assay.WellType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;

/** Builds plate maps, by well type or by an amount. */
public final class PlateMaps {
  /** What a well's colour can stand for. */
  public enum Amount {
    INTENSITY("Pixel intensity"),
    CONCENTRATION("Concentration"),
    CV("Replicate CV");

    private final String title;

    Amount(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  private PlateMaps() {}

  public static PlateMap byType(Plate plate) {
    List<PlateMap.Spot> spots =
        spots(
            plate,
            (well, group) ->
                new PlateMap.Spot(
                    well,
                    Palette.colour(group.type()),
                    Palette.letter(group.type()),
                    List.of(well + " · " + group.name(), group.type().title()),
                    group.wells()));
    return new PlateMap(
        "Plate layout",
        plate.geometry(),
        spots,
        Arrays.stream(WellType.values())
            .filter(type -> !plate.groups(type).isEmpty())
            .map(type -> new PlateMap.Key(type.title(), Palette.letter(type), Palette.colour(type)))
            .toList(),
        null);
  }

  /** On a log scale, zero and less take the lowest colour. */
  public static PlateMap byAmount(Plate plate, Analyte analyte, Amount amount, boolean log) {
    Map<Well, Reading> readings = new HashMap<>();
    plate
        .geometry()
        .wells()
        .forEach(
            well ->
                plate
                    .groupAt(well)
                    .ifPresent(group -> readings.put(well, reading(group, well, analyte, amount))));
    Optional<Stats> range =
        Stats.of(
            readings.values().stream()
                .map(Reading::value)
                .filter(value -> value != null && (!log || value > 0))
                .toList());
    DoubleUnaryOperator scaled =
        value -> log ? Math.log(Math.max(value, Double.MIN_NORMAL)) : value;
    double low = scaled.applyAsDouble(range.map(Stats::min).orElse(1.0));
    double span =
        Math.max(scaled.applyAsDouble(range.map(Stats::max).orElse(1.0)) - low, Double.MIN_NORMAL);
    String label =
        switch (amount) {
          case INTENSITY -> "Pixel intensity";
          case CONCENTRATION ->
              "Q-View's concentration" + (analyte.unit().isEmpty() ? "" : ", " + analyte.unit());
          case CV -> "CV of pixel intensity, %";
        };
    List<PlateMap.Spot> spots =
        spots(
            plate,
            (well, group) -> {
              Reading reading = readings.getOrDefault(well, Reading.ABSENT);
              Double value = reading.value();
              return new PlateMap.Spot(
                  well,
                  value == null
                      ? null
                      : Palette.viridis((scaled.applyAsDouble(value) - low) / span),
                  key(reading.flag()).symbol(),
                  List.of(
                      well + " · " + group.name(),
                      analyte.name()
                          + " · "
                          + label
                          + ": "
                          + (reading.flag() == Flag.MISSING ? "no value" : reading.text())),
                  group.wells());
            });
    return new PlateMap(
        analyte.name(),
        plate.geometry(),
        spots,
        readings.values().stream()
            .map(Reading::flag)
            .filter(flag -> flag != Flag.NONE)
            .sorted()
            .map(PlateMaps::key)
            .distinct()
            .toList(),
        range
            .map(
                stats ->
                    new PlateMap.Scale(
                        label + (log ? " (log)" : ""),
                        Numbers.brief(stats.min()),
                        Numbers.brief(stats.max())))
            .orElse(null));
  }

  private static Reading reading(WellGroup group, Well well, Analyte analyte, Amount amount) {
    return switch (amount) {
      case INTENSITY -> group.reading(Measure.INTENSITY, well, analyte);
      case CONCENTRATION ->
          group.replicates(Measure.CONCENTRATION).isEmpty()
              ? group
                  .row(Measure.CONCENTRATION, Statistic.REDUCED)
                  .or(() -> group.row(Measure.CONCENTRATION, Statistic.AVERAGE))
                  .map(row -> row.reading(analyte))
                  .orElse(Reading.ABSENT)
              : group.reading(Measure.CONCENTRATION, well, analyte);
      case CV ->
          Stats.of(group.measured(Measure.INTENSITY, analyte))
              .map(Stats::cv)
              .map(cv -> new Reading("", Numbers.round(100 * cv, 3), Flag.NONE))
              .orElse(Reading.ABSENT);
    };
  }

  private static PlateMap.Key key(Flag flag) {
    return switch (flag) {
      case NONE -> new PlateMap.Key("", "", null);
      case BELOW -> new PlateMap.Key("Below range", "<", null);
      case ABOVE -> new PlateMap.Key("Above range", ">", null);
      case MASKED -> new PlateMap.Key("Masked", "M", null);
      case MISSING -> new PlateMap.Key("No value", "–", null);
      case INCALCULABLE -> new PlateMap.Key("Incalculable", "×", null);
      case CONFLICT, UNREADABLE -> new PlateMap.Key("Unreadable or in conflict", "?", null);
    };
  }

  private static List<PlateMap.Spot> spots(
      Plate plate, BiFunction<Well, WellGroup, PlateMap.Spot> occupied) {
    return plate.geometry().wells().stream()
        .map(
            well ->
                plate
                    .groupAt(well)
                    .map(group -> occupied.apply(well, group))
                    .orElseGet(
                        () ->
                            new PlateMap.Spot(
                                well, null, "", List.of(well + " · empty"), List.of())))
        .toList();
  }
}
