package app.wellread.table;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.ControlResult;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.sheet.DerivedColumn;
import app.wellread.analysis.sheet.FinalSheet;
import app.wellread.analysis.sheet.FinalValue;
import app.wellread.analysis.sheet.OtherAssays;
import app.wellread.analysis.study.Agreement;
import app.wellread.analysis.study.SampleRun;
import app.wellread.assay.Analyte;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.DilutionRule;
import app.wellread.assay.Edit;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Instruction;
import app.wellread.assay.Measure;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Preamble;
import app.wellread.assay.Reading;
import app.wellread.assay.Study;
import app.wellread.assay.Threshold;
import app.wellread.assay.Version;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A paragraph of methods for a paper. Each sentence comes from the study's files and decisions, and
 * is left out where they do not show it. It names no kit and no instrument, because a report does
 * not prove them.
 */
public final class Methods {
  private static final int MOST_NAMES = 20;
  private final StudyAnalysis study;
  private final FinalSheet sheet;
  private final List<Judgement> plates;
  private final List<AnalyteRun> curves;
  private final List<FinalValue> values;
  private final List<String> sentences = new ArrayList<>();

  private Methods(StudyAnalysis study) {
    this.study = study;
    sheet = study.finalSheet();
    plates = study.inRunOrder().stream().map(study::judge).toList();
    curves = plates.stream().flatMap(Methods::curvesOf).toList();
    values = study.sampleNames().stream().flatMap(sample -> sheet.values(sample).stream()).toList();
  }

  public static String of(StudyAnalysis study) {
    Methods methods = new Methods(study);
    if (methods.values.isEmpty()) {
      return "No sample has a concentration yet, so there are no methods to describe.";
    }
    methods.addSamples();
    methods.addCurves();
    methods.addAcceptance();
    methods.addChoiceOfRuns();
    methods.addDecisions();
    methods.addStandIns();
    methods.addAdjustments();
    methods.addSummaries();
    methods.say("The data were analysed with Wellread " + Version.NUMBER);
    return String.join(" ", methods.sentences);
  }

  private static Stream<AnalyteRun> curvesOf(Judgement plate) {
    return plate.analysed().runs().stream().filter(run -> run.measure() == Measure.CONCENTRATION);
  }

  private void say(String sentence) {
    sentences.add(Words.sentence(sentence));
  }

  private static String list(Stream<String> names) {
    return Words.list(names.distinct().toList(), MOST_NAMES);
  }

  private Stream<Group> sampleGroups() {
    return plates.stream().flatMap(plate -> plate.edited().groups(WellType.SAMPLE).stream());
  }

  private void addSamples() {
    List<String> lots =
        plates.stream().flatMap(plate -> plate.plate().lot().stream()).distinct().toList();
    long withoutLot = plates.stream().filter(plate -> plate.plate().lot().isEmpty()).count();
    say(
        list(sheet.measured().stream().map(Analyte::name))
            + (sheet.measured().size() == 1 ? " was" : " were")
            + " measured in "
            + Numbers.count(study.sampleNames().size(), "sample")
            + " on "
            + Numbers.count(plates.size(), "plate")
            + (lots.isEmpty()
                ? ""
                : " ("
                    + (lots.size() == 1 ? "lot " : "lots ")
                    + list(lots.stream())
                    + (withoutLot == 0 ? "" : "; not recorded for " + withoutLot)
                    + ")"));
    IntSummaryStatistics wells =
        sampleGroups()
            .mapToInt(group -> group.wells().size())
            .filter(count -> count > 0)
            .summaryStatistics();
    if (wells.getCount() > 0) {
      say(
          "Each run of a sample had "
              + (wells.getMin() == wells.getMax() ? "" : wells.getMin() + " to ")
              + Numbers.count(wells.getMax(), "well"));
    }
    // A report that gives no dilution does not show that its samples were neat.
    List<Double> dilutions =
        sampleGroups().map(Group::dilution).filter(Objects::nonNull).distinct().sorted().toList();
    if (!dilutions.isEmpty()) {
      say(
          "The recorded "
              + (dilutions.size() == 1 ? "dilution was " : "dilutions were ")
              + list(dilutions.stream().map(Words::dilution))
              + ", and all concentrations are corrected for dilution");
    }
  }

  private void addCurves() {
    Map<String, Long> sources =
        plates.stream()
            .flatMap(plate -> curvesOf(plate).map(run -> sourceOf(plate.plate(), run)))
            .collect(groupingBy(source -> source, LinkedHashMap::new, counting()));
    say(
        "The concentrations were "
            + list(
                sources.entrySet().stream()
                    .map(
                        source ->
                            source.getKey()
                                + (sources.size() == 1
                                    ? ""
                                    : " ("
                                        + source.getValue()
                                        + " of "
                                        + curves.size()
                                        + " curves)"))));
  }

  private String sourceOf(Plate plate, AnalyteRun run) {
    if (run.lender().isPresent()) {
      return "read by Wellread from the curve of another plate of the same lot";
    } else if (run.basis() == AnalyteRun.Basis.OWN_CURVE) {
      CurveOptions.Weighting weighting = run.curve().weighting();
      return "calculated by Wellread from "
          + run.curve().model().id().toUpperCase(Locale.ROOT)
          + " curves "
          + (weighting == CurveOptions.Weighting.NONE
              ? "without weighting"
              : "weighted by " + weighting.title());
    }
    String version = Preamble.QVIEW_VERSION.of(plate).orElse("");
    String model = run.analyte().model();
    return (version.isEmpty()
            ? "taken from the plates' reports"
            : "calculated by Q-View " + version)
        + (model == null || model.isEmpty() ? "" : " with the model " + model);
  }

  /** A threshold in words. Where the plates have different ones, it gives them all. */
  private String threshold(Threshold threshold) {
    return plates.stream()
        .map(plate -> plate.edited().threshold(threshold))
        .distinct()
        .sorted()
        .map(Numbers::exact)
        .collect(joining(" or "));
  }

  private void addAcceptance() {
    if (curves.stream()
        .anyMatch(run -> run.recovery().outcome().level() != Verdict.Level.NOT_ASSESSED)) {
      boolean smallKit =
          plates.stream()
              .anyMatch(
                  plate ->
                      plate.analysed().runs().stream()
                          .anyMatch(
                              run ->
                                  run.recovery().levels()
                                      == plate.edited().threshold(Threshold.LEVELS_SMALL_KIT)));
      say(
          "A curve passed if at least "
              + threshold(Threshold.CALIBRATORS_PASSING)
              + "% of the calibrators in its range read back within "
              + threshold(Threshold.RECOVERY)
              + "% ("
              + threshold(Threshold.RECOVERY_AT_LIMITS)
              + "% at its ends), on at least "
              + threshold(Threshold.LEVELS_PASSING)
              + " levels"
              + (smallKit
                  ? ", or on all levels where a plate had " + threshold(Threshold.LEVELS_SMALL_KIT)
                  : ""));
    }
    List<ControlResult> controls =
        plates.stream().flatMap(plate -> plate.controls().stream()).toList();
    List<String> against = new ArrayList<>();
    if (controls.stream().anyMatch(control -> control.side() != Bounds.Side.UNKNOWN)) {
      against.add("their ranges");
    }
    if (controls.stream().anyMatch(ControlResult::trended)) {
      against.add("their usual values, by the Westgard rules 1-3s and 2-2s");
    }
    if (!against.isEmpty()) {
      say("Controls were checked against " + list(against.stream()));
    }
    if (values.stream()
        .flatMap(value -> value.best().runs().stream())
        .anyMatch(run -> run.value().cv() != null)) {
      say(
          "Replicates with a CV above "
              + threshold(Threshold.CONCENTRATION_CV)
              + "% were flagged, except near background");
    }
    Map<Verdict.Level, Long> levels =
        plates.stream().collect(groupingBy(Judgement::level, TreeMap::new, counting()));
    say(
        levels.size() == 1
            ? (plates.size() == 1 ? "The plate " : "All plates ") + outcome(study.level())
            : "Of the plates, "
                + list(
                    levels.entrySet().stream()
                        .map(level -> level.getValue() + " " + outcome(level.getKey()))));
  }

  private static String outcome(Verdict.Level level) {
    return switch (level) {
      case PASS -> "passed";
      case LOOK -> "had a warning";
      case FAIL -> "failed in at least one analyte";
      case NOT_ASSESSED -> "could not be assessed";
    };
  }

  private void addChoiceOfRuns() {
    Map<Boolean, List<String>> takingTheMost =
        values.stream()
            .map(FinalValue::best)
            .filter(best -> best.runs().stream().map(SampleRun::dilution).distinct().count() > 1)
            .collect(
                partitioningBy(
                    best ->
                        study
                            .decisions()
                            .dilutionRule(best.runs().get(0).analyte())
                            .equals(Optional.of(DilutionRule.MOST)),
                    mapping(best -> best.analyte().name(), toList())));
    boolean mixed = takingTheMost.values().stream().noneMatch(List::isEmpty);
    takingTheMost.forEach(
        (most, analytes) -> {
          if (!analytes.isEmpty()) {
            say(
                "Where a sample had several dilutions, the "
                    + (most
                        ? "most diluted run that was in range and well above background"
                        : "least diluted run that was not above range")
                    + " was used"
                    + (mixed ? " for " + list(analytes.stream()) : "")
                    + ", unless it was in doubt or showed a hook");
          }
        });
    if (values.stream().anyMatch(value -> value.best().chosen().size() > 1 && value.isUsable())) {
      say("Repeats on different plates were averaged");
    }
  }

  private void addDecisions() {
    long wells =
        plates.stream()
            .mapToLong(
                plate ->
                    plate.plate().geometry().wells().stream()
                        .filter(plate.edited()::isExcludedForAny)
                        .count())
            .sum();
    if (wells > 0) {
      say("In review, " + were(wells, "well") + " excluded for one analyte or more");
    }
    if (!study.rejections().isEmpty()) {
      say("Rejected in review: " + list(study.rejections().stream()));
    }
    long corrections =
        study
            .study()
            .allEdits()
            .filter(
                edit ->
                    Set.of(Edit.Action.RENAME, Edit.Action.SET_TYPE, Edit.Action.SET_DILUTION)
                        .contains(edit.action()))
            .count();
    if (corrections > 0) {
      say(
          "After the run, "
              + were(corrections, "correction")
              + " made to names, types or dilutions");
    }
    Map<Status, Long> statuses =
        values.stream().collect(groupingBy(FinalValue::status, TreeMap::new, counting()));
    statuses.remove(Status.OK);
    if (!statuses.isEmpty()) {
      say(
          "Of "
              + Numbers.count(values.size(), "final value")
              + ", "
              + list(
                  statuses.entrySet().stream()
                      .map(
                          each ->
                              each.getValue()
                                  + (each.getValue() == 1 ? " was " : " were ")
                                  + fate(each.getKey()))));
    }
  }

  private static String were(long count, String noun) {
    return Numbers.count(count, noun) + (count == 1 ? " was" : " were");
  }

  private static String fate(Status status) {
    return switch (status) {
      case FAILED -> "left empty because the run failed";
      case CHECK -> "flagged and not yet reviewed";
      case REJECTED -> "left empty after a rejection";
      case EXCLUDED -> "left empty after an exclusion";
      case ACCEPTED -> "flagged and accepted in review";
      case OK -> "without a flag";
    };
  }

  private void addStandIns() {
    FinalOptions options = study.study().finalOptions();
    addStandIn("below", Reading::isBelowRange, options.below());
    addStandIn("above", Reading::isAboveRange, options.above());
  }

  private void addStandIn(String side, Predicate<Reading> isOut, FinalOptions.StandIn standIn) {
    long count =
        values.stream().filter(value -> value.isUsable() && isOut.test(value.known())).count();
    if (count > 0) {
      say(
          "Values "
              + side
              + " range (n = "
              + count
              + ") were "
              + (standIn.isText()
                  ? "kept as limits"
                  : standIn.factor() == null ? "left empty" : "replaced by " + standIn.title()));
    }
  }

  private void addAdjustments() {
    if (values.stream().anyMatch(value -> value.best().isAdjusted())) {
      say(
          "To bring the lots into line, "
              + list(
                  study.study().editsOf(Study.WHOLE).stream()
                      .flatMap(
                          edit ->
                              edit.instruction() instanceof Instruction.LotFactor factor
                                  ? Stream.of(
                                      (edit.analyte().isEmpty() ? "every analyte" : edit.analyte())
                                          + " of lot "
                                          + edit.lot()
                                          + " was multiplied by "
                                          + Numbers.plain(factor.factor()))
                                  : Stream.empty())));
    }
    for (DerivedColumn column : sheet.derived()) {
      if (column.problem().isEmpty()) {
        say("“" + column.analyte().name() + "” is " + column.method());
      }
    }
    if (sheet.derived().stream().anyMatch(column -> column.fit().isPresent())) {
      say("BRINDA is the regression correction for inflammation of Namaste and others (2017)");
    }
    for (Analyte analyte : sheet.categorised()) {
      say(
          "The categories of "
              + analyte.heading()
              + " were "
              + sheet.rules().describe(analyte.name()));
    }
  }

  private void addSummaries() {
    say(
        "Values are described"
            + sheet.groupedBy().map(headings -> " by " + headings).orElse("")
            + " with medians and quartiles, and with geometric means and their 95% t intervals"
            + (sheet.categorised().isEmpty() ? "" : "; shares have Wilson's 95% intervals"));
    sheet
        .visits()
        .filter(visits -> visits.names().size() > 1)
        .ifPresent(
            visits ->
                say(
                    "The change from "
                        + visits.names().get(0)
                        + " is the geometric mean of each person's ratio, with its 95% t interval,"
                        + " among those who had both values in range"));
    for (Agreement each : new OtherAssays(sheet).agreements()) {
      say(
          each.analyte().name()
              + " was compared with “"
              + each.first()
              + "” in "
              + Numbers.count(each.pairs().size(), "sample")
              + ", by limits of agreement and Lin's concordance on the log scale");
    }
  }
}
