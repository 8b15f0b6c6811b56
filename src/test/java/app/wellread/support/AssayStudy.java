package app.wellread.support;

import static java.util.stream.Collectors.joining;

import app.wellread.assay.Study;
import app.wellread.assay.Well;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Simulated plates of four analytes with known amounts, whose calibrators, control, lots and sera
 * can be made to misbehave.
 */
public final class AssayStudy {
  public static final List<String> ANALYTES = List.of("A", "B", "C", "D");
  private static final double TOP = 1000;

  /** One plate. Its sample named for a number holds that much of every analyte. */
  public final class Run {
    private final String name;
    private final List<String> lines = new ArrayList<>();
    private final Map<String, Double> inWells = new LinkedHashMap<>();
    private final Map<Integer, Double> spoiled = new HashMap<>();
    private String lot = "L1";
    private int day;
    private double calibrators = 1;
    private double calibratorsOfD = 1;
    private double control = 1;
    private boolean turned;

    private Run(int number) {
      name = "p" + number;
      day = number;
    }

    public Run lot(String other) {
      lot = other;
      return this;
    }

    public Run day(int other) {
      day = other;
      return this;
    }

    /** Its calibrators hold this many times what they should. */
    public Run calibrators(double times) {
      calibrators = times;
      return calibratorsOfD(times);
    }

    public Run calibratorsOfD(double times) {
      calibratorsOfD = times;
      return this;
    }

    public Run control(double times) {
      control = times;
      return this;
    }

    /** One level, counted from 1 at the top, holds this many times what it should. */
    public Run spoil(int level, double times) {
      spoiled.put(level, times);
      return this;
    }

    public Run turned() {
      turned = true;
      return this;
    }

    public Run sample(String sample, double amount) {
      inWells.put(sample, amount);
      return this;
    }

    /** At 1:10 and 1:100, where the second reads this many times the first. */
    public Run diluted(String sample, double amount, double ratio) {
      return sample(sample + " (1:10)", amount / 10)
          .sample(sample + " (1:100)", amount * ratio / 100);
    }

    private String cell(String group, String analyte, double amount) {
      if (!analyte.equals("D")) {
        return Long.toString(signal(amount));
      }
      double times = group.startsWith("Cal ") ? calibratorsOfD / calibrators : 1;
      return Long.toString(signal(group.equals("QC") && !hasControlInD ? 0 : amount * times));
    }

    private String report() {
      lines.clear();
      lines.addAll(
          List.of(
              "Product: " + lot,
              "Report Created: " + String.format(Locale.ROOT, "%02d", day) + " Mar 2026 10:00",
              "Well Group,Statistic,Well,Error Codes,A (u),B (u),C (u),D (u)"));
      Map<String, Double> groups = new LinkedHashMap<>();
      IntStream.rangeClosed(1, 7)
          .forEach(
              level ->
                  groups.put(
                      "Cal " + level,
                      nominal(level) * calibrators * spoiled.getOrDefault(level, 1.0)));
      groups.put("QC", 60 * control);
      groups.putAll(inWells);
      List<Double> amounts = new ArrayList<>(groups.values());
      for (int i = 0; turned && amounts.size() < 96; i++) {
        groups.put("F" + i, 20.0 + i % 3);
        amounts.add(20.0 + i % 3);
      }
      int place = 0;
      for (String group : groups.keySet()) {
        String well = new Well(place % 8 + 1, place / 8 + 1).label();
        double amount = amounts.get(turned ? 95 - place : place);
        lines.add(
            group
                + ",Pixel Intensity,"
                + well
                + ","
                + ANALYTES.stream()
                    .map(analyte -> "," + cell(group, analyte, amount))
                    .collect(joining()));
        if (place < 7) {
          lines.add(
              ",Theoretical Concentration,"
                  + well
                  + ","
                  + ("," + nominal(place + 1)).repeat(ANALYTES.size()));
        }
        place++;
      }
      return String.join("\n", lines) + "\n";
    }
  }

  private final Random random;
  private boolean hasControlInD = true;
  private final List<Run> runs = new ArrayList<>();

  public AssayStudy(long seed, int plates) {
    random = new Random(seed);
    IntStream.rangeClosed(1, plates)
        .forEach(number -> runs.add(new Run(number).sample("S" + number + "-50", 50)));
  }

  /** The control holds none of the last analyte. */
  public AssayStudy withoutControlInD() {
    hasControlInD = false;
    return this;
  }

  private static double nominal(int level) {
    return TOP / Math.pow(4, level - 1);
  }

  /** Wells scatter by 3%. */
  private long signal(double amount) {
    double scattered = amount * Math.exp(0.03 * random.nextGaussian());
    return Math.round(20 + 60_000 * scattered / (scattered + 1500));
  }

  /** Counted from 1. */
  public Run plate(int number) {
    return runs.get(number - 1);
  }

  /** Pairs of a file's name and its text. */
  public Object[] files() {
    return runs.stream().flatMap(run -> Stream.of(run.name + ".csv", run.report())).toArray();
  }

  public Study study() throws IOException {
    Study study = Study.EMPTY;
    for (Run run : runs) {
      study = study.add(Fixtures.plate(run.report()).named(run.name));
    }
    return study;
  }
}
