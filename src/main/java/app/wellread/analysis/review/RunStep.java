package app.wellread.analysis.review;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.plate.Cause;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.Decisions;
import app.wellread.analysis.plate.Effect;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.ReviewItem;
import app.wellread.analysis.plate.Value;
import app.wellread.analysis.study.OddCalibrator;
import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Edit;
import app.wellread.assay.Numbers;
import app.wellread.assay.Preamble;
import app.wellread.assay.ReportDates;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * One cause that is about a curve, a control, a file or a whole analyte.
 *
 * @param parts its line on each plate. Plates of one day that have the same cause share a step
 */
public record RunStep(List<Part> parts) implements CauseStep {
  private static final int MOST_NAMES = 4;

  /** A line of one plate's review list. */
  public record Part(Judgement judged, ReviewItem item) {
    List<Value> values() {
      return judged.inDoubtFor(item);
    }

    boolean isOfStudy() {
      return item.concerns().get(0).cause().isOfStudy();
    }

    /** The analytes that it is about, also where that is every one. */
    public List<Analyte> analytes() {
      return item.analytes().isEmpty() ? judged.plate().analytes() : item.analytes();
    }

    /**
     * Plates of one day share their calibrators and their control's tube. A lasting step is one
     * cause on any day.
     */
    boolean sharesItsCauseWith(Part other) {
      Cause own = item.concerns().get(0).cause();
      Cause theirs = other.item.concerns().get(0).cause();
      return item.effect() == Effect.LOOK
          && own.isAmong(List.of(Check.CONTROL_TREND))
          && own.topic() == theirs.topic()
          && own.subject().equals(theirs.subject())
          && (own.isLasting()
              || ReportDates.areOfOneDay(
                  Preamble.REPORT_CREATED.of(judged.plate()).orElse(""),
                  Preamble.REPORT_CREATED.of(other.judged.plate()).orElse("")));
    }

    static List<Judgement> plates(List<Part> parts) {
      return parts.stream().map(Part::judged).distinct().toList();
    }

    static List<Concern> concerns(List<Part> parts) {
      return parts.stream().flatMap(part -> part.item().concerns().stream()).toList();
    }
  }

  public Part first() {
    return parts.get(0);
  }

  @Override
  public Stage stage() {
    return Stage.PLATES;
  }

  @Override
  public String key() {
    ReviewItem item = first().item();
    return List.of(
            first().judged().plate().id(),
            item.topic().title(),
            item.check(),
            item.effect(),
            item.wells(),
            names())
        .toString();
  }

  private List<String> names() {
    return parts.stream()
        .flatMap(part -> part.item().analytes().stream())
        .map(Analyte::name)
        .distinct()
        .toList();
  }

  @Override
  public Effect effect() {
    return first().item().effect();
  }

  @Override
  public String title() {
    return first().item().title()
        + (parts.size() == 1
            ? ""
            : ". That is on "
                + first().judged().plate().name()
                + ", and alike on "
                + Words.list(
                    plates().stream().skip(1).map(judged -> judged.plate().name()).toList(),
                    MOST_NAMES));
  }

  @Override
  public String advice() {
    return Stream.concat(
            first().judged().concerns().stream()
                .filter(
                    concern ->
                        concern.cause() instanceof OddCalibrator
                            && PlateRemedies.suspects(first()).equals(concern.wells()))
                .map(Concern::detail),
            Stream.of(first().item().advice()))
        .collect(joining(" "));
  }

  @Override
  public List<Judgement> plates() {
    return Part.plates(parts);
  }

  @Override
  public List<Concern> concerns() {
    return Part.concerns(parts);
  }

  @Override
  public List<Outcome> outcomes(StudyAnalysis study, Predicate<Analyte> ticked) {
    List<Outcome> outcomes = new ArrayList<>(new PlateRemedies(study, this).all());
    long values =
        parts.stream()
            .flatMap(part -> part.values().stream())
            .filter(value -> value.group().type() == WellType.SAMPLE)
            .count();

    List<Outcome> rejections = effect() == Effect.CHECK ? rejectionOfValues(values) : rejections();
    if (!rejections.isEmpty()) {
      outcomes.add(withoutRepeat(rejections.get(rejections.size() - 1).option().edits()));
    }
    outcomes.addAll(rejections);
    outcomes.add(
        new Outcome(
            new Option(
                Option.Kind.ACCEPT,
                "Accept",
                edits(part -> Decisions.accept(part.judged(), part.item()).stream())),
            afterAccepting(values)));
    return outcomes;
  }

  private List<Outcome> rejectionOfValues(long values) {
    Option option =
        new Option(
            Option.Kind.REJECT,
            "Reject and repeat",
            edits(
                part ->
                    part.values().stream()
                        .filter(value -> value.group().isMeasured())
                        .map(Decisions::reject)));
    return values == 0 ? List.of() : List.of(new Outcome(option, afterRejecting(values)));
  }

  /** For the narrowest of the rejections. */
  private Outcome withoutRepeat(Map<String, List<Edit>> edits) {
    return new Outcome(
        new Option(Option.Kind.REJECT_WITHOUT_REPEAT, "Reject" + rejected() + ", no repeat", edits),
        "The values will be struck out, and their samples stay off the next plate.");
  }

  Map<String, List<Edit>> edits(Function<Part, Stream<Edit>> edits) {
    return Option.byPlate(parts, part -> part.judged().plate(), edits);
  }

  private String afterAccepting(long values) {
    if (values == 0) {
      return "No verdict and no sample's value changes.";
    }
    return Numbers.count(values, "value")
        + " can go into the final results, marked as accepted. One that is to check for another"
        + " cause keeps that mark.";
  }

  private static String afterRejecting(long values) {
    return Numbers.count(values, "value")
        + " will be struck out. A sample that has no other run goes on the next plate.";
  }

  private boolean isOfWholePlate() {
    return parts.stream()
        .allMatch(part -> part.analytes().size() == part.judged().verdicts().size());
  }

  /**
   * What its narrowest rejection is of, with a space in front; empty where that is single values.
   */
  private String rejected() {
    if (effect() == Effect.CHECK) {
      return "";
    }
    if (isOfWholePlate()) {
      return thePlates();
    }
    return " " + (names().size() > 2 ? names().size() + " analytes" : Words.list(names(), 2));
  }

  private String thePlates() {
    return parts.size() == 1 ? " the plate" : " the " + parts.size() + " plates";
  }

  private long samplesTimes(ToIntFunction<Part> analytes) {
    return parts.stream()
        .mapToLong(
            part ->
                (long) part.judged().edited().groups(WellType.SAMPLE).size()
                    * analytes.applyAsInt(part))
        .sum();
  }

  private List<Outcome> rejections() {
    Outcome whole =
        new Outcome(
            new Option(
                Option.Kind.REJECT,
                "Reject" + thePlates() + " and repeat",
                edits(part -> Stream.of(Decisions.rejectPlate()))),
            afterRejecting(samplesTimes(part -> part.judged().verdicts().size())));
    if (isOfWholePlate()) {
      return List.of(whole);
    }
    Option some =
        new Option(
            Option.Kind.REJECT,
            "Reject" + rejected() + " and repeat",
            edits(part -> part.analytes().stream().map(Decisions::reject)));
    return List.of(
        whole, new Outcome(some, afterRejecting(samplesTimes(part -> part.analytes().size()))));
  }
}
