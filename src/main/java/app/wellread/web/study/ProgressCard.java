package app.wellread.web.study;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import app.wellread.analysis.Progress;
import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.plate.Disposition;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.review.NextPlates;
import app.wellread.analysis.review.Review;
import app.wellread.assay.Named;
import app.wellread.assay.Numbers;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.StudyFiles;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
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
  private final long waiting;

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
    waiting = study.finalSheet().samples().stream().filter(study::isWaiting).count();
  }

  static Div of(Screen screen) {
    ProgressCard card = new ProgressCard(screen);
    Div stages =
        Widgets.div(
            "card stages",
            card.plates(),
            card.review(),
            card.repeats(),
            card.report(),
            card.nextAction());
    if (screen.study().hasList()) {
      stages.addComponentAsFirst(card.samples());
    }
    return stages;
  }

  private static Div stage(State state, String name, String answer, String detail) {
    return Widgets.div(
        "stage " + state.id(),
        Widgets.span("stage-name", name),
        new H2(answer),
        Widgets.span("hint", detail));
  }

  /** The list's samples in words, and as a bar. */
  private Div samples() {
    Progress progress = Progress.of(study);
    Div bar = Widgets.div("progress-bar");
    for (Progress.State state :
        List.of(
            Progress.State.DONE,
            Progress.State.CHECK,
            Progress.State.REPEAT,
            Progress.State.WAITING)) {
      Span part = Widgets.span("is-" + state.id(), "");
      part.getStyle().setFlexGrow(Long.toString(progress.count(state)));
      bar.add(part);
    }
    return Widgets.div("sample-progress", new H2(progress.headline()), bar);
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
    return plates.isEmpty()
        ? stage(State.LATER, "Plates", "None yet", "")
        : stage(State.DONE, "Plates", Numbers.count(plates.size(), "plate"), tally);
  }

  private Div review() {
    List<String> rejections = study.rejections();
    String rejected = rejections.isEmpty() ? "" : "Rejected: " + Words.list(rejections, MOST_NAMES);
    return questions == 0
        ? stage(plates.isEmpty() ? State.LATER : State.DONE, "Review", "Nothing to check", rejected)
        : stage(State.NEXT, "Review", Numbers.count(questions, "question"), rejected);
  }

  private Div repeats() {
    if (waiting > 0) {
      return stage(
          questions == 0 ? State.NEXT : State.LATER,
          "Still to run",
          Numbers.count(NextPlates.of(study).plates().size(), "plate"),
          "");
    } else if (repeats == 0) {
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
    boolean isReady = questions == 0 && repeats + waiting == 0;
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
    if (repeats + waiting > 0 && !isSigned) {
      return Widgets.primary("Plan the next plate", screen::planNextPlate);
    }
    Anchor report = StudyFiles.report(screen, "Download the report");
    report.addClassName("primary");
    return report;
  }
}
