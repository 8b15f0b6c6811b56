package app.wellread.web.study;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.plate.Disposition;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.review.Review;
import app.wellread.assay.Named;
import app.wellread.assay.Numbers;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.StudyFiles;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The four stages of a study, and one button for the next thing to do. */
final class ProgressCard {
  private static final int MOST_NAMES = 2;

  private final Screen screen;
  private final StudyAnalysis study;
  private final List<Judgement> plates;
  private final int questions;
  private final long repeats;

  /** How far a stage has come. */
  private enum State implements Named {
    DONE,
    NEXT,
    LATER
  }

  private ProgressCard(Screen screen) {
    this.screen = screen;
    study = screen.analysis();
    plates = study.inRunOrder().stream().map(study::judge).toList();
    questions = Review.of(study, study.plates()).size();
    repeats = study.samplesToRerun();
  }

  static Div of(Screen screen) {
    ProgressCard card = new ProgressCard(screen);
    return Widgets.div(
        "card stages",
        card.plates(),
        card.review(),
        card.repeats(),
        card.report(),
        card.nextAction());
  }

  private static Div stage(State state, String name, String answer, String detail) {
    return Widgets.div(
        "stage " + state.id(),
        Widgets.span("stage-name", name),
        new H2(answer),
        Widgets.span("hint", detail));
  }

  private Div plates() {
    Map<Disposition, Long> counts =
        plates.stream().collect(groupingBy(Disposition::of, TreeMap::new, counting()));
    long whollyRejected = plates.stream().filter(Judgement::isRejected).count();
    String tally =
        counts.entrySet().stream()
            .map(
                each ->
                    each.getKey() == Disposition.REJECTED && each.getValue() > whollyRejected
                        ? each.getValue() + " rejected in part or whole"
                        : each.getValue() + " " + each.getKey().phrase())
            .collect(joining(", "));
    return stage(State.DONE, "Plates", Numbers.count(plates.size(), "plate"), tally);
  }

  private Div review() {
    List<String> rejections = study.rejections();
    String rejected = rejections.isEmpty() ? "" : "Rejected: " + Words.list(rejections, MOST_NAMES);
    return questions == 0
        ? stage(State.DONE, "Review", "Nothing to check", rejected)
        : stage(State.NEXT, "Review", Numbers.count(questions, "question"), rejected);
  }

  private Div repeats() {
    if (repeats == 0) {
      return stage(questions == 0 ? State.DONE : State.LATER, "Repeats", "None to do", "");
    }
    long certain = study.samplesWithoutValue().size();
    return questions == 0
        ? stage(State.NEXT, "Repeats", Numbers.count(repeats, "sample"), "")
        : stage(
            State.LATER,
            "Repeats",
            certain == 0 ? "None so far" : Numbers.count(certain, "sample"),
            repeats > certain ? "The review may add " + (repeats - certain) : "");
  }

  private Div report() {
    boolean isReady = questions == 0 && repeats == 0;
    return screen
        .openStudy()
        .signed()
        .map(signed -> stage(State.DONE, "Report", "Signed off", "by " + signed.signature().by()))
        .orElseGet(
            () ->
                isReady
                    ? stage(State.DONE, "Report", "Ready", "")
                    : stage(State.LATER, "Report", "Not final yet", ""));
  }

  private Component nextAction() {
    boolean isSigned = screen.openStudy().signed().isPresent();
    if (questions > 0 && !isSigned) {
      return Widgets.primary("Review the study", () -> screen.review("", ""));
    }
    if (repeats > 0 && !isSigned) {
      return Widgets.primary("Plan the next plate", screen::planNextPlate);
    }
    Anchor report = StudyFiles.link(screen, "Download the report", Format.PDF, Csv.EXCEL);
    report.addClassName("primary");
    return report;
  }
}
