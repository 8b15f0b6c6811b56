package app.wellread.analysis.review;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.Decisions;
import app.wellread.analysis.plate.Effect;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.ReviewItem;
import app.wellread.analysis.plate.Topic;
import app.wellread.analysis.plate.Value;
import app.wellread.assay.Analyte;
import app.wellread.assay.Edit;
import app.wellread.assay.Instruction;
import app.wellread.assay.Numbers;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One cause that is about a curve, a control, a file or a whole analyte.
 *
 * @param parts its line on each plate. Only dilutions that disagree throughout the study have
 *     several
 */
public record RunStep(List<Part> parts) implements ReviewStep {
  private static final int MOST_WELLS = 4;
  private static final int MOST_ANALYTES = 6;

  /** A line of one plate's review list. */
  public record Part(Judgement judged, ReviewItem item) {
    List<Value> values() {
      return judged.inDoubtFor(item);
    }
  }

  /** An option, and what it would do to the final results. */
  public record Outcome(Option option, String sentence) {}

  public Part first() {
    return parts.get(0);
  }

  private boolean isOfStudy() {
    return first().item().topic() == Topic.NOT_PARALLEL;
  }

  @Override
  public String key() {
    ReviewItem item = first().item();
    return isOfStudy()
        ? item.topic().name()
        : List.of(
                first().judged().plate().id(),
                item.topic(),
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
    return isOfStudy()
        ? Words.list(names(), MOST_ANALYTES) + ": " + first().item().topic().title()
        : first().item().title();
  }

  @Override
  public String fact() {
    return title();
  }

  @Override
  public String advice() {
    return first().item().advice();
  }

  @Override
  public List<Judgement> plates() {
    return parts.stream().map(Part::judged).distinct().toList();
  }

  @Override
  public List<Concern> concerns() {
    return parts.stream().flatMap(part -> part.item().concerns().stream()).toList();
  }

  public List<Outcome> outcomes(StudyAnalysis study) {
    List<Outcome> outcomes = new ArrayList<>(exclusions(study));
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

  private Map<String, List<Edit>> edits(Function<Part, Stream<Edit>> edits) {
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
    int analytes = first().item().analytes().size();
    return analytes == 0 || analytes == first().judged().verdicts().size();
  }

  /**
   * What its narrowest rejection is of, with a space in front; empty where that is single values.
   */
  private String rejected() {
    if (effect() == Effect.CHECK) {
      return "";
    }
    if (isOfWholePlate()) {
      return " the plate";
    }
    return " " + (names().size() > 2 ? names().size() + " analytes" : Words.list(names(), 2));
  }

  private List<Outcome> rejections() {
    Judgement judged = first().judged();
    List<Analyte> analytes = first().item().analytes();
    long samples = judged.edited().groups(WellType.SAMPLE).size();
    int panel = judged.verdicts().size();
    Outcome plate =
        new Outcome(
            new Option(
                Option.Kind.REJECT,
                "Reject the plate and repeat",
                edits(part -> Stream.of(Decisions.rejectPlate()))),
            afterRejecting(samples * panel));
    if (isOfWholePlate()) {
      return List.of(plate);
    }
    String title = "Reject" + rejected() + " and repeat";
    return List.of(
        plate,
        new Outcome(
            new Option(
                Option.Kind.REJECT, title, edits(part -> analytes.stream().map(Decisions::reject))),
            afterRejecting(samples * analytes.size())));
  }

  /** Only where one calibrator or blank is to blame. Excluding a control would mend nothing. */
  private List<Outcome> exclusions(StudyAnalysis study) {
    ReviewItem item = first().item();
    EditedPlate edited = first().judged().edited();
    if (item.groups().size() != 1
        || item.groups().get(0).isMeasured()
        || item.analytes().isEmpty()
        || item.wells().size() > MOST_WELLS) {
      return List.of();
    }
    Group group = item.groups().get(0);
    return item.wells().stream()
        .filter(
            well ->
                group.wells().contains(well)
                    && !item.analytes().stream()
                        .allMatch(analyte -> edited.isExcluded(well, analyte)))
        .map(
            well ->
                new Option(
                    Option.Kind.EXCLUDE,
                    "Exclude " + well,
                    edits(
                        part ->
                            names().stream()
                                .map(
                                    name ->
                                        group.edit(Instruction.EXCLUDE, name).in(List.of(well))))))
        .map(
            option ->
                new Outcome(
                    option,
                    afterExcluding(new Preview(study, option.edits()).judge(edited.plate()))))
        .toList();
  }

  private String afterExcluding(Judgement after) {
    List<Analyte> analytes = first().item().analytes();
    Verdict.Level level =
        Collections.min(
            analytes.stream()
                .map(analyte -> requireNonNull(after.verdicts().get(analyte)).level())
                .toList());
    boolean reported =
        first().item().groups().get(0).type() == WellType.STANDARD
            && analytes.stream()
                .anyMatch(
                    analyte -> after.analysed().run(analyte).basis() == AnalyteRun.Basis.Q_VIEW);
    return "The verdict will be "
        + level.title()
        + "."
        + (reported ? " The values stay Q-View's until you use Wellread's curve." : "");
  }
}
