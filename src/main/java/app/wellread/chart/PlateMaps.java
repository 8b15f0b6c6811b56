package app.wellread.chart;

import app.wellread.analysis.common.Stats;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.Value;
import app.wellread.assay.Analyte;
import app.wellread.assay.Flag;
import app.wellread.assay.Measure;
import app.wellread.assay.Numbers;
import app.wellread.assay.Reading;
import app.wellread.assay.Threshold;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Builds plate maps, by well type or by an amount. Each marks the wells to check. */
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

  /** How a well looks, and the line of its tooltip that says why. */
  private record Look(@Nullable String colour, String symbol, String name, String line) {}

  /** From one amount to another, on a linear or a log scale. */
  private record Span(double low, double high, boolean log) {
    String colour(double value) {
      return Palette.viridis(
          (scaled(value) - scaled(low)) / Math.max(scaled(high) - scaled(low), Double.MIN_NORMAL));
    }

    /** On a log scale, zero and less take the lowest colour. */
    private double scaled(double value) {
      return log ? Math.log(Math.max(value, Double.MIN_NORMAL)) : value;
    }
  }

  private PlateMaps() {}

  public static PlateMap byType(Judgement judged) {
    Map<String, String> labels =
        WellLabels.of(judged.edited().groups().stream().map(Group::sampleId).toList());
    List<PlateMap.Spot> spots =
        spots(
            judged,
            null,
            (well, group) ->
                new Look(
                    Palette.colour(group.type()),
                    Palette.letter(group.type()),
                    labels.getOrDefault(group.sampleId(), ""),
                    group.type().title()));
    return new PlateMap(
        "Plate layout",
        judged.plate().geometry(),
        spots,
        typeKeys(type -> !judged.edited().groups(type).isEmpty()),
        null);
  }

  static List<PlateMap.Key> typeKeys(Predicate<WellType> present) {
    return Arrays.stream(WellType.values())
        .filter(present)
        .map(type -> new PlateMap.Key(type.title(), Palette.letter(type), Palette.colour(type)))
        .toList();
  }

  /**
   * A CV has a fixed scale, with its threshold in the middle, so {@code log} does not apply to it.
   */
  public static PlateMap byAmount(Judgement judged, Analyte analyte, Amount amount, boolean log) {
    Map<Well, Reading> readings = new HashMap<>();
    for (Group group : judged.edited().groups()) {
      Value value = judged.value(group, analyte);
      group.wells().forEach(well -> readings.putIfAbsent(well, reading(value, well, amount)));
    }
    AnalyteRun run = judged.analysed().run(analyte);
    Threshold cvLimit =
        run.measure() == Measure.INTENSITY ? Threshold.REPLICATE_CV : Threshold.CONCENTRATION_CV;
    double limit = judged.plate().choices().thresholds().get(cvLimit);
    boolean cv = amount == Amount.CV;
    List<Double> numbers =
        readings.values().stream()
            .map(Reading::value)
            .filter(value -> value != null && (!log || cv || value > 0))
            .toList();
    Optional<Span> span =
        Stats.of(numbers)
            .map(
                stats ->
                    cv ? new Span(0, 2 * limit, false) : new Span(stats.min(), stats.max(), log));
    String label = label(amount, run);
    String caption = analyte.name() + " · " + label;
    List<PlateMap.Spot> spots =
        spots(
            judged,
            analyte,
            (well, group) -> look(readings.getOrDefault(well, Reading.ABSENT), span, cv, caption));
    List<PlateMap.Key> keys =
        readings.values().stream()
            .map(Reading::flag)
            .filter(flag -> flag != Flag.NONE)
            .sorted()
            .map(PlateMaps::key)
            .distinct()
            .toList();
    PlateMap.Scale scale =
        span.map(known -> cv ? cvScale(label, limit) : scale(label + (log ? " (log)" : ""), known))
            .orElse(null);
    return new PlateMap(analyte.name(), judged.plate().geometry(), spots, keys, scale);
  }

  private static Look look(Reading reading, Optional<Span> span, boolean cv, String caption) {
    Double value = reading.value();
    String colour =
        value == null ? null : span.map(known -> known.colour(value)).orElse(Palette.viridis(0));
    String text = reading.raw().isEmpty() ? reading.brief() : reading.text();
    String symbol =
        cv && value != null ? Numbers.exact(Math.rint(value)) : key(reading.flag()).symbol();
    return new Look(
        colour, symbol, "", caption + ": " + (reading.flag() == Flag.MISSING ? "no value" : text));
  }

  private static PlateMap.Scale scale(String label, Span span) {
    return new PlateMap.Scale(label, Numbers.brief(span.low()), Numbers.brief(span.high()));
  }

  private static PlateMap.Scale cvScale(String label, double limit) {
    return new PlateMap.Scale(
        label + "; the limit is " + Numbers.exact(limit),
        "0",
        Numbers.exact(2 * limit) + " or more");
  }

  private static String label(Amount amount, AnalyteRun run) {
    String unit = run.analyte().unit().isEmpty() ? "" : ", " + run.analyte().unit();
    return switch (amount) {
      case INTENSITY -> "Pixel intensity";
      case CONCENTRATION ->
          (run.basis() == AnalyteRun.Basis.OWN_CURVE
                  ? "Recalculated concentration"
                  : "Q-View's concentration")
              + unit;
      case CV ->
          "CV of "
              + (run.measure() == Measure.INTENSITY ? "pixel intensity" : "concentration")
              + ", %";
    };
  }

  private static Reading reading(Value value, Well well, Amount amount) {
    Optional<Value.Replicate> own =
        value.replicates().stream().filter(each -> each.wells().contains(well)).findFirst();
    return switch (amount) {
      case INTENSITY -> own.map(Value.Replicate::signal).orElse(Reading.ABSENT);
      case CONCENTRATION ->
          value.run().measure() == Measure.INTENSITY
              ? Reading.ABSENT
              : own.map(Value.Replicate::reading)
                  .filter(reading -> reading.flag() != Flag.MISSING)
                  .orElse(value.reading());
      case CV ->
          Optional.ofNullable(value.cv())
              .map(cv -> new Reading("", Numbers.round(cv, 3), Flag.NONE))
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
      Judgement judged, @Nullable Analyte analyte, BiFunction<Well, Group, Look> looks) {
    Set<Well> toCheck = judged.wellsToCheck(analyte);
    List<PlateMap.Spot> spots = new ArrayList<>();
    for (Well well : judged.plate().geometry().wells()) {
      Group group = judged.edited().groupAt(well).orElse(null);
      if (group == null) {
        spots.add(PlateMap.Spot.empty(well));
        continue;
      }
      Look look = looks.apply(well, group);
      List<String> tooltip = new ArrayList<>(List.of(well + " · " + group.name(), look.line()));
      boolean excluded =
          analyte == null
              ? judged.edited().isExcludedForAny(well)
              : judged.edited().isExcluded(well, analyte);
      if (excluded) {
        tooltip.add(
            analyte != null || judged.edited().isExcluded(well)
                ? "Excluded"
                : "Excluded for some analytes");
      } else if (analyte != null && judged.value(group, analyte).status() == Status.FAILED) {
        tooltip.add("Failed");
      } else if (analyte != null && judged.value(group, analyte).status() == Status.REJECTED) {
        tooltip.add("Rejected");
      } else if (toCheck.contains(well)) {
        tooltip.add("To check");
      }
      spots.add(
          new PlateMap.Spot(
              well,
              look.colour(),
              look.symbol(),
              look.name(),
              toCheck.contains(well),
              excluded,
              tooltip,
              group.wells()));
    }
    return spots;
  }
}
