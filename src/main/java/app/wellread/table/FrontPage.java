package app.wellread.table;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.ControlResult;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.review.Review;
import app.wellread.analysis.review.ReviewStep;
import app.wellread.analysis.study.BestDilution;
import app.wellread.analysis.study.Repeat;
import app.wellread.analysis.study.SampleRun;
import app.wellread.assay.Numbers;
import app.wellread.assay.SampleNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The summary that a lab head signs: verdicts, controls, decisions, open questions and repeats. The
 * PDF's first page and the workbook's Summary sheet both show these sections, in this order.
 */
public final class FrontPage {
  private static final int NAMES_ON_A_LINE = 64;
  private static final int MOST_SENTENCES = 3;

  private final StudyAnalysis study;
  private final List<Judgement> plates;

  /** {@code note} stands above the lines, and says so where there are none. It may be empty. */
  public record Section(String title, String note, List<Line> lines) {}

  /** The first lines of a section matter most. */
  public record Line(String kind, String subject, String detail) {
    /** Whether it only goes on with the list of the line above. */
    public boolean continues() {
      return kind.isEmpty();
    }
  }

  /** The repeats that share a line. */
  private record Rerun(String dilution, String why) {
    static Rerun of(Repeat repeat) {
      BestDilution best = repeat.best();
      return new Rerun(
          repeat.isPlanned() ? Words.dilution(repeat.plannedDilution()) : "left out",
          best.needsAnotherRun() || best.isNameConflict() || best.status() != Status.CHECK
              ? best.briefRerun()
              : "still to check");
    }
  }

  private FrontPage(StudyAnalysis study, List<PlateAnalysis> plates) {
    this.study = study;
    this.plates = plates.stream().map(study::judge).toList();
  }

  /** For one plate of the study, or for all in run order. */
  public static List<Section> of(StudyAnalysis study, List<PlateAnalysis> plates) {
    if (plates.isEmpty()) {
      return List.of();
    }
    FrontPage page = new FrontPage(study, plates);
    return List.of(
        page.verdicts(),
        page.controls(),
        DecisionLines.of(page.plates, Decision.of(study, List.of())),
        page.toReview(),
        page.toRunAgain());
  }

  private boolean isStudy() {
    return plates.size() > 1;
  }

  private Section verdicts() {
    List<Line> lines = new ArrayList<>();
    for (Verdict.Level level : Verdict.Level.values()) {
      lines.addAll(isStudy() ? platesThatHave(level) : analytesThatHave(level));
    }
    return new Section("Verdicts", "", lines);
  }

  private List<Line> platesThatHave(Verdict.Level level) {
    List<String> names =
        plates.stream()
            .filter(judged -> judged.level() == level)
            .map(judged -> judged.plate().name() + (judged.isRejected() ? " (rejected)" : ""))
            .toList();
    return names(level.title(), Numbers.count(names.size(), "plate"), names);
  }

  private List<Line> analytesThatHave(Verdict.Level level) {
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    plates
        .get(0)
        .verdicts()
        .forEach(
            (analyte, verdict) -> {
              if (verdict.level() == level) {
                byReason
                    .computeIfAbsent(
                        level == Verdict.Level.PASS ? "" : verdict.reason(),
                        same -> new ArrayList<>())
                    .add(analyte.name());
              }
            });
    return byReason.entrySet().stream()
        .flatMap(
            each ->
                each.getKey().isEmpty()
                    ? names(
                        level.title(),
                        Numbers.count(each.getValue().size(), "analyte"),
                        each.getValue())
                        .stream()
                    : Stream.of(
                        new Line(level.title(), String.join(", ", each.getValue()), each.getKey())))
        .toList();
  }

  /** A very long list goes on over several lines, so that no cell must be cut. */
  static List<Line> names(String kind, String subject, List<String> names) {
    List<Line> lines = new ArrayList<>();
    for (int first = 0; first < names.size(); first += NAMES_ON_A_LINE) {
      lines.add(
          new Line(
              first == 0 ? kind : "",
              first == 0 ? subject : "",
              String.join(
                  ", ", names.subList(first, Math.min(names.size(), first + NAMES_ON_A_LINE)))));
    }
    return lines;
  }

  private Section controls() {
    Map<String, List<ControlResult>> byName =
        plates.stream()
            .flatMap(judged -> judged.controls().stream())
            .collect(
                groupingBy(
                    result -> SampleNames.controlKey(result.value().group().name()),
                    LinkedHashMap::new,
                    toList()));
    List<Line> lines =
        byName.values().stream()
            .map(
                results ->
                    new Line(
                        "Control",
                        results.get(0).value().group().name(),
                        isStudy()
                            ? ControlResult.tally(results, "value")
                            : ControlResult.tally(results)
                                + " "
                                + results.stream()
                                    .sorted(comparing(result -> result.value().status()))
                                    .map(ControlResult::text)
                                    .collect(joining("; "))))
            .toList();
    return new Section(
        "Controls",
        lines.isEmpty()
            ? "There is no control, so the verdicts rest on the calibrators alone."
            : isStudy() ? study.controls().headline() : "",
        lines);
  }

  private Section toReview() {
    List<Line> lines =
        Review.of(study, plates.stream().map(Judgement::analysed).toList()).stream()
            .map(this::line)
            .toList();
    return new Section(
        "Left to review" + (lines.isEmpty() ? "" : ": " + Numbers.count(lines.size(), "question")),
        lines.isEmpty() ? "Nothing is left to review." : "",
        lines);
  }

  private Line line(ReviewStep step) {
    String where =
        isStudy()
            ? " ("
                + Words.list(
                    step.plates().stream().map(judged -> judged.plate().name()).toList(), 2)
                + ")"
            : "";
    List<String> details = step.concerns().stream().map(Concern::detail).distinct().toList();
    return new Line(
        step.effect().title(),
        step.title() + where,
        details.size() > MOST_SENTENCES ? step.advice() : String.join(" ", details));
  }

  /**
   * The headline counts only the samples that no decision can give a value, and so this tells them
   * apart.
   */
  private String countOfRepeats(long all) {
    long certain =
        plates.stream()
            .flatMap(judged -> study.needingAnotherRun(judged.analysed()).stream())
            .distinct()
            .count();
    if (all == 0) {
      return "";
    }
    if (certain >= all) {
      return ": " + Numbers.count(all, "sample");
    }
    return ": "
        + Numbers.count(all, "sample")
        + (certain == 0
            ? ", unless accepted"
            : ", or " + certain + " if the values to check are accepted");
  }

  private Section toRunAgain() {
    Set<PlateAnalysis> own = plates.stream().map(Judgement::analysed).collect(toSet());
    List<Repeat> wanted =
        plates.stream()
            .flatMap(judged -> study.samples().namesOn(judged.analysed()).stream())
            .distinct()
            .flatMap(study::repeats)
            .filter(
                repeat ->
                    repeat.best().chosen().stream()
                        .map(SampleRun::analysed)
                        .anyMatch(own::contains))
            .sorted(comparing(repeat -> !repeat.isPlanned()))
            .toList();
    long samples = wanted.stream().filter(Repeat::isPlanned).map(Repeat::tube).distinct().count();
    Map<Rerun, Set<String>> byReason =
        wanted.stream()
            .collect(
                groupingBy(
                    Rerun::of,
                    LinkedHashMap::new,
                    mapping(repeat -> repeat.best().sampleId(), toCollection(LinkedHashSet::new))));
    return new Section(
        "To repeat" + countOfRepeats(samples),
        wanted.isEmpty() ? "No sample needs a repeat." : "",
        byReason.entrySet().stream()
            .flatMap(
                each ->
                    names(
                        Words.capitalised(each.getKey().dilution()),
                        Words.capitalised(each.getKey().why()),
                        List.copyOf(each.getValue()))
                        .stream())
            .toList());
  }
}
