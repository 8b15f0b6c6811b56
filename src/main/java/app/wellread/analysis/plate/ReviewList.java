package app.wellread.analysis.plate;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.common.Stats;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.edits.Group;
import app.wellread.assay.Analyte;
import app.wellread.assay.Numbers;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Gathers a plate's concerns into one line for each cause, and words those lines. */
final class ReviewList {
  /** More samples than this with one cause share a line. */
  private static final int MOST_SAMPLE_LINES = 3;

  private static final int MOST_ANALYTES = 6;

  private final int panelSize;

  private record Kind(boolean reviewed, Concern.Line line) {}

  private ReviewList(int panelSize) {
    this.panelSize = panelSize;
  }

  static List<ReviewItem> of(Judgement judged) {
    ReviewList items = new ReviewList(judged.verdicts().size());
    Map<Kind, List<Concern>> kinds = new LinkedHashMap<>();
    for (Concern concern : judged.concerns()) {
      Kind kind = new Kind(judged.isReviewed(concern), concern.line());
      if (kind.reviewed() || !judged.waitsForItsRun(concern)) {
        kinds.computeIfAbsent(kind, same -> new ArrayList<>()).add(concern);
      }
    }
    List<ReviewItem> lines = new ArrayList<>();
    kinds.forEach(
        (kind, same) ->
            lines.addAll(items.lines(new ReviewItem("", same, List.of(), kind.reviewed()))));
    return lines.stream().sorted(comparing(ReviewItem::reviewed)).toList();
  }

  private List<ReviewItem> lines(ReviewItem all) {
    String what = all.concerns().get(0).cause().title();
    if (all.effect() == Effect.NOTE) {
      return List.of(titled(all, what));
    } else if (all.concerns().get(0).cause() instanceof ControlCause control
        && control.tellsHowItReads()) {
      return List.of(titled(all, controls(all, what) + where(all)));
    } else if (all.isAboutWholeRuns()
        || all.concerns().stream().anyMatch(concern -> concern.groups().isEmpty())) {
      return List.of(
          titled(
              all,
              all.analytes().isEmpty()
                  ? Words.capitalised(what)
                  : Words.capitalised(analytes(all)) + ": " + what));
    }
    List<ReviewItem> bySample =
        all.concerns().stream()
            .collect(
                groupingBy(
                    concern -> concern.groups().get(0),
                    () -> new TreeMap<>(comparingInt(Group::number)),
                    toList()))
            .values()
            .stream()
            .map(own -> new ReviewItem("", own, List.of(), all.reviewed()))
            .map(own -> titled(own, own.groups().get(0).sampleId() + ": " + what + where(own)))
            .toList();
    if (bySample.size() <= MOST_SAMPLE_LINES) {
      return bySample;
    }
    boolean samples = all.groups().stream().allMatch(group -> group.type() == WellType.SAMPLE);
    String title =
        (samples
                ? Numbers.count(
                    all.groups().stream().map(Group::sampleKey).distinct().count(), "sample")
                : Numbers.count(bySample.size(), "well group"))
            + ": "
            + what
            + where(all);
    return List.of(new ReviewItem(title, all.concerns(), bySample, all.reviewed()));
  }

  private static ReviewItem titled(ReviewItem item, String title) {
    return new ReviewItem(title, item.concerns(), item.parts(), item.reviewed());
  }

  /** "Controls read about 60% high", or "Control Low reads too low". */
  private static String controls(ReviewItem item, String what) {
    List<String> names = item.groups().stream().map(Group::sampleId).distinct().toList();
    String amount =
        Stats.of(item.concerns().stream().flatMap(ReviewList::ratio).toList())
            .map(ratios -> Words.roughly(ratios.median()) + " ")
            .orElse("");
    return (names.size() == 1 ? "The control “" + names.get(0) + "” reads " : "Controls read ")
        + amount
        + what;
  }

  private static Stream<Double> ratio(Concern concern) {
    return concern.cause() instanceof ControlCause control
        ? control.ratio().stream()
        : Stream.empty();
  }

  private String where(ReviewItem item) {
    return item.analytes().isEmpty() || panelSize == 1 ? "" : " in " + analytes(item);
  }

  private String analytes(ReviewItem item) {
    List<String> names = item.analytes().stream().map(Analyte::name).toList();
    if (names.size() == panelSize && panelSize > 2) {
      return "all " + panelSize + " analytes";
    }
    return names.size() > MOST_ANALYTES
        ? names.size() + " analytes"
        : Words.list(names, MOST_ANALYTES);
  }
}
