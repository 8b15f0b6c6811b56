package app.wellread.analysis.review;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.Decisions;
import app.wellread.analysis.plate.Effect;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.Value;
import app.wellread.analysis.plate.ValueCause;
import app.wellread.analysis.study.BestDilution;
import app.wellread.analysis.study.StudyCause;
import app.wellread.assay.Analyte;
import app.wellread.assay.Edit;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Reading;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A sample, or a control, with all its runs and the values that are in doubt.
 *
 * @param runs least diluted first
 */
public record SampleStep(String key, String name, List<Run> runs, List<Doubted> doubted)
    implements ReviewStep {
  private static final int MOST_ANALYTES = 4;

  /** One group of the sample. */
  public record Run(Judgement judged, Group group) {
    public Optional<Value> value(Analyte analyte) {
      return judged.values(group).stream()
          .filter(value -> value.analyte().isSameAs(analyte))
          .findFirst();
    }

    public Plate plate() {
      return judged.plate();
    }
  }

  /** A value, with the doubts that wait for a decision. */
  public record Doubted(Run run, Value value, List<Concern> doubts) {
    public boolean canAccept(StudyAnalysis study) {
      return study.bestOf(value).filter(BestDilution::isNameConflict).isEmpty();
    }

    public Edit acceptance() {
      return Decisions.accept(value, Decisions.checks(doubts));
    }

    /**
     * How many times its highest number is its lowest, among its wells and the runs that it is held
     * against.
     */
    double spread() {
      DoubleSummaryStatistics numbers =
          Stream.concat(
                  value.used().stream().map(Value.Replicate::reading),
                  doubts.stream()
                      .flatMap(doubt -> doubt.cause().compared().stream())
                      .map(Value::reading))
              .map(Reading::value)
              .filter(number -> number != null && number > 0)
              .mapToDouble(Double::doubleValue)
              .summaryStatistics();
      return numbers.getCount() == 0 ? 1 : numbers.getMax() / numbers.getMin();
    }
  }

  static SampleStep of(String key, String name, List<Run> runs) {
    List<Doubted> doubted =
        runs.stream()
            .flatMap(
                run ->
                    run.judged().values(run.group()).stream()
                        .map(value -> new Doubted(run, value, run.judged().toDecide(value))))
            .filter(each -> !each.doubts().isEmpty())
            .toList();
    return new SampleStep(key, name, runs, doubted);
  }

  /** The same sample with some of its doubts. */
  SampleStep only(Predicate<Concern> wanted) {
    return new SampleStep(
        key,
        name,
        runs,
        doubted.stream()
            .map(
                each ->
                    new Doubted(
                        each.run(), each.value(), each.doubts().stream().filter(wanted).toList()))
            .filter(each -> !each.doubts().isEmpty())
            .toList());
  }

  @Override
  public Stage stage() {
    return Stage.SAMPLES;
  }

  public boolean isOfSample() {
    return runs.get(0).group().type() == WellType.SAMPLE;
  }

  /** What tells one of its runs from the others: "1:50", "1:50, plate-7" or "neat, C3, C4". */
  public String label(Run run) {
    boolean twin =
        runs.stream()
            .anyMatch(
                other ->
                    !other.equals(run)
                        && other.judged().equals(run.judged())
                        && other.group().dilutionFactor() == run.group().dilutionFactor());
    return Words.dilution(run.group().dilutionFactor())
        + (plates().size() > 1 ? ", " + run.plate().name() : "")
        + (twin ? ", " + Well.join(run.group().wells()) : "");
  }

  @Override
  public Effect effect() {
    return Effect.CHECK;
  }

  @Override
  public List<Concern> concerns() {
    return doubted.stream().flatMap(each -> each.doubts().stream()).distinct().toList();
  }

  @Override
  public int size() {
    return doubted.stream().mapToInt(each -> each.doubts().size()).sum();
  }

  @Override
  public List<Judgement> plates() {
    return runs.stream().map(Run::judged).distinct().toList();
  }

  @Override
  public boolean settles(Value value) {
    return doubted.stream()
        .anyMatch(
            each ->
                each.value().group().equals(value.group())
                    && each.value().analyte().isSameAs(value.analyte()));
  }

  /** Those in doubt, in spot order. */
  public List<Analyte> analytes() {
    return Analyte.distinct(
        doubted.stream().map(each -> each.value().analyte()).sorted(comparingInt(Analyte::spot)));
  }

  /** Every analyte of its runs, those in doubt first. */
  public List<Analyte> panel() {
    return Analyte.distinct(
        Stream.concat(
            analytes().stream(),
            plates().stream().flatMap(judged -> judged.plate().analytes().stream())));
  }

  /** "S7: replicates disagree in IL-6 and IL-8". */
  @Override
  public String title() {
    Map<String, Set<String>> analytes = new LinkedHashMap<>();
    doubted.forEach(
        each ->
            each.doubts()
                .forEach(
                    doubt ->
                        analytes
                            .computeIfAbsent(doubt.brief(), same -> new LinkedHashSet<>())
                            .add(each.value().analyte().name())));
    int panelSize = panel().size();
    return name
        + ": "
        + analytes.entrySet().stream()
            .map(cause -> cause.getKey() + where(cause.getValue(), panelSize))
            .collect(joining("; "));
  }

  /** "Replicates disagree, with a CV of 72%". */
  @Override
  public String fact() {
    List<Concern> concerns = concerns();
    List<Double> cvs =
        concerns.stream()
            .flatMap(
                concern ->
                    concern.cause() instanceof ValueCause.Scatter scatter
                        ? Stream.ofNullable(scatter.cv())
                        : Stream.empty())
            .toList();
    String cv =
        cvs.size() == 1
                && concerns.stream()
                    .allMatch(concern -> concern.cause().topic() == ValueCause.SCATTER)
            ? ", with a CV of " + Numbers.percent(Math.rint(cvs.get(0)))
            : "";
    return Words.capitalised(
            concerns.stream().map(Concern::brief).distinct().collect(joining("; ")))
        + cv;
  }

  private static String where(Set<String> analytes, int panelSize) {
    if (panelSize == 1) {
      return "";
    }
    return " in "
        + (analytes.size() > MOST_ANALYTES
            ? analytes.size() + " analytes"
            : Words.list(analytes, MOST_ANALYTES));
  }

  /** It starts with the numbers of a cause that the sample's wells and runs do not show. */
  @Override
  public String advice() {
    Stream<String> details =
        concerns().stream()
            .filter(
                concern ->
                    concern.cause().topic() != ValueCause.SCATTER
                        && (!concern.cause().needsStudy()
                            || concern.cause().topic() == StudyCause.DILUTION_IN_SHEET))
            .map(Concern::detail)
            .distinct()
            .limit(2);
    return Stream.concat(
            details, concerns().stream().map(concern -> concern.cause().advice()).distinct())
        .collect(joining(" "))
        .strip();
  }

  /** Whether no final value rests on what is in doubt, because other runs give them all. */
  public boolean isSuperseded(StudyAnalysis study) {
    return doubted.stream()
        .allMatch(
            each ->
                study
                    .bestOf(each.value())
                    .filter(
                        best ->
                            best.chosen().stream()
                                .noneMatch(run -> run.group().equals(each.value().group())))
                    .isPresent());
  }

  double spread() {
    return doubted.stream().mapToDouble(Doubted::spread).max().orElse(1);
  }
}
