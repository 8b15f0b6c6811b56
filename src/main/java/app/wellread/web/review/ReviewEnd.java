package app.wellread.web.review;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.assay.Edit;
import app.wellread.assay.Numbers;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.table.Decision;
import app.wellread.web.edit.EditList;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.StudyFiles;
import app.wellread.web.ui.TabName;
import app.wellread.web.ui.Widgets;
import app.wellread.web.view.ReviewTrail;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** The last step of a review: what was decided, and what comes next. */
final class ReviewEnd {
  private ReviewEnd() {}

  static Div of(Screen screen, ReviewTrail trail, int skipped, NativeButton back) {
    StudyAnalysis study = screen.analysis();
    Div next = Widgets.div("actions");
    boolean others =
        trail.plates(study).size() < study.plates().size()
            && study.plates().stream()
                .filter(plate -> !trail.plates(study).contains(plate))
                .anyMatch(plate -> !study.judge(plate).openItems().isEmpty());
    if (skipped > 0) {
      next.add(
          Keys.button(
              "G",
              "Go through the skipped",
              () -> {
                trail.returnToSkipped();
                screen.open(TabName.REVIEW);
              }));
    }
    if (others) {
      next.add(Keys.button("O", "Review the other plates", () -> screen.review("", "")));
    }
    long toRun = study.samplesToRerun();
    if (toRun > 0 || study.finalSheet().samples().stream().anyMatch(study::isWaiting)) {
      next.add(Keys.button("N", "Plan the next plate", screen::planNextPlate));
    }
    next.add(
        StudyFiles.link(screen, "Download the workbook", Format.REPORT, Csv.EXCEL),
        StudyFiles.report(screen, "Download the report to sign"),
        back);
    String left =
        skipped == 0
            ? "Nothing is left to review" + (others ? " on this plate." : ".")
            : Numbers.count(skipped, "question") + " skipped.";
    return Widgets.div(
        "fill review-end",
        Widgets.div(
            "headline " + (skipped == 0 ? "pass" : "check"),
            Widgets.div(
                "answer",
                new H2(
                    left
                        + (toRun == 0
                            ? " No sample needs a repeat."
                            : " Repeat "
                                + Numbers.count(toRun, "sample")
                                + (skipped > 0 || others
                                    ? ", unless more values are accepted."
                                    : "."))),
                Widgets.span("hint", tally(study, trail)))),
        next,
        EditList.sheet(screen, trail.made(study), () -> {}));
  }

  private static String tally(StudyAnalysis study, ReviewTrail trail) {
    Map<Edit.Action, Long> counts =
        trail.made(study).stream()
            .map(Decision::first)
            .collect(groupingBy(Edit::action, TreeMap::new, counting()));
    Map<String, Long> named = new LinkedHashMap<>();
    counts.forEach(
        (action, count) ->
            named.merge(
                switch (action) {
                  case EXCLUDE -> "exclusion";
                  case ACCEPT -> "acceptance";
                  case REJECT -> "rejection";
                  default -> "other decision";
                },
                count,
                Long::sum));
    return named.isEmpty()
        ? "Nothing was decided in this review."
        : "This review made "
            + Words.list(
                named.entrySet().stream()
                    .map(each -> Numbers.count(each.getValue(), each.getKey()))
                    .toList(),
                4)
            + ".";
  }
}
