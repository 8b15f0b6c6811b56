package app.wellread.support;

import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A simulated study whose true amounts are known. Each sample is run in duplicate at three
 * dilutions, and some again on a further plate.
 */
public final class KnownStudy {
  public static final double LLOQ = 0.3;
  private static final double ULOQ = 250;
  private static final List<Integer> DILUTIONS = List.of(1, 20, 400);
  private static final int SAMPLES = 50;

  /** Beyond this much in a well, the signal turns back. */
  private static final double HOOK = 20_000;

  /** One run, as its two wells truly read before the dilution is applied. */
  public record Run(int dilution, double first, double second) {
    public boolean isAbove() {
      return Math.min(first, second) > ULOQ;
    }

    public boolean isInRange() {
      return Math.min(first, second) >= LLOQ && Math.max(first, second) <= ULOQ;
    }

    public double amount() {
      return dilution * (first + second) / 2;
    }
  }

  /** {@code series} is least diluted first, and lacks the repeat. */
  public record Sample(String name, double amount, boolean misdiluted, List<Run> series) {
    public boolean isHooked() {
      return amount > HOOK;
    }
  }

  private final Random random;
  private final boolean averages;
  private final List<MadeUpPlate> made = new ArrayList<>();
  private final List<Sample> samples = new ArrayList<>();

  public KnownStudy(long seed) {
    random = new Random(seed);
    averages = seed % 2 == 0;
    for (int i = 0; i <= DILUTIONS.size(); i++) {
      made.add(MadeUpPlate.clean().limits(LLOQ, ULOQ));
    }
    for (int i = 0; i < SAMPLES; i++) {
      samples.add(sample("S" + i));
    }
  }

  private Sample sample(String name) {
    double amount = Math.pow(10, 9 * random.nextDouble() - 2);
    int misdiluted = random.nextInt(6) == 0 ? 1 + random.nextInt(2) : -1;
    List<Run> series = new ArrayList<>();
    for (int i = 0; i < DILUTIONS.size(); i++) {
      double slip = i != misdiluted ? 1 : random.nextBoolean() ? 8 : 0.125;
      series.add(run(made.get(i), name, amount * slip, DILUTIONS.get(i)));
    }
    if (random.nextInt(4) == 0) {
      run(
          made.get(DILUTIONS.size()),
          name,
          amount,
          DILUTIONS.get(random.nextInt(DILUTIONS.size())));
    }
    return new Sample(name, amount, misdiluted >= 0, series);
  }

  /**
   * Measured wells of diluent read up to six times the lower limit with nothing in them. A neat
   * well gets less, because no rule could tell its background from the sample.
   */
  private Run run(MadeUpPlate plate, String name, double amount, int dilution) {
    double inWell = amount / dilution;
    double background = LLOQ * Math.pow(random.nextDouble(), 4) * (dilution == 1 ? 0.5 : 6);
    double reads = (inWell / (1 + Math.pow(inWell / HOOK, 2)) + background) * scatter(0.04);
    Run run = new Run(dilution, reads * scatter(0.05), reads * scatter(0.05));
    plate.group(
        name + " (1:" + dilution + ")", cell(run.first(), dilution), cell(run.second(), dilution));
    if (averages) {
      plate.line(",Reduced Concentration Average,,," + cell(run.amount() / dilution, dilution));
    }
    return run;
  }

  private double scatter(double cv) {
    return Math.exp(cv * random.nextGaussian());
  }

  private static String cell(double inWell, int dilution) {
    String sign = inWell < LLOQ ? "< " : inWell > ULOQ ? "> " : "";
    return sign + Numbers.brief(dilution * Math.max(LLOQ, Math.min(ULOQ, inWell)));
  }

  public List<Sample> samples() {
    return samples;
  }

  public List<Plate> plates() throws IOException {
    List<Plate> plates = new ArrayList<>();
    for (MadeUpPlate plate : made) {
      plates.add(plate.plate().named("plate-" + plates.size()));
    }
    return plates;
  }
}
