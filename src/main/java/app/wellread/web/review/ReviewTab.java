package app.wellread.web.review;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.review.CauseStep;
import app.wellread.analysis.review.Review;
import app.wellread.analysis.review.ReviewStep;
import app.wellread.analysis.review.SampleStep;
import app.wellread.web.edit.AcceptManyDialog;
import app.wellread.web.edit.Remedies;
import app.wellread.web.edit.Signer;
import app.wellread.web.state.Step;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.TabName;
import app.wellread.web.ui.Widgets;
import app.wellread.web.view.ReviewTrail;
import app.wellread.web.view.StepFocus;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** One question at a time, worst first, with all that its decision needs. */
public final class ReviewTab {
  private final Screen screen;
  private final StudyAnalysis study;
  private final ReviewTrail trail;
  private final List<ReviewStep> open;
  private final Optional<Step> lastStep;

  private ReviewTab(Screen screen) {
    this.screen = screen;
    study = screen.analysis();
    trail = screen.selection().review().orElseGet(() -> new ReviewTrail(study.study(), "", ""));
    open = Review.of(study, trail.plates(study));
    lastStep = screen.openStudy().history().nextUndo();
  }

  public static Component of(Screen screen) {
    ReviewTab tab = new ReviewTab(screen);
    return tab.trail
        .follow(tab.open, tab.lastStep)
        .map(tab::step)
        .orElseGet(() -> ReviewEnd.of(screen, tab.trail, tab.open.size(), tab.back()));
  }

  private Div step(ReviewStep step) {
    OptionTable options;
    Div evidence;
    if (step instanceof SampleStep sample) {
      evidence = SampleEvidence.of(screen, sample);
      options = OptionTable.of(screen, trail, sample);
    } else {
      evidence = CauseEvidence.of(screen, (CauseStep) step, trail.focus());
      options = OptionTable.of(screen, trail, (CauseStep) step);
    }
    return Widgets.div(
        "review",
        head(step),
        evidence,
        Widgets.div("card decisions", options),
        foot(step, options.reasonField()));
  }

  private Div head(ReviewStep step) {
    boolean superseded = step instanceof SampleStep sample && sample.isSuperseded(study);
    Div answer =
        Widgets.div(
            "answer",
            new H2(step.title()),
            Widgets.span(
                "hint",
                superseded
                    ? "The final values come from another run, whatever you decide here."
                    : step.advice()),
            remedies(step));
    String effect = step.effect().title();
    String where =
        study.isJoined() && step.plates().size() == 1 ? step.plates().get(0).plate().name() : "";
    return Widgets.div(
        "headline " + effect.toLowerCase(Locale.ROOT),
        Widgets.span("badge", effect),
        answer,
        Widgets.div(
            "fact progress",
            new Span(
                Widgets.span("hint", where.isEmpty() ? "" : where + " · "),
                Widgets.span("cause-title", trail.position() + " of " + trail.total(open))),
            outline(step)));
  }

  /** How many questions each stage has left, where there are several stages. */
  private Div outline(ReviewStep shown) {
    Map<ReviewStep.Stage, Long> counts =
        open.stream().collect(groupingBy(ReviewStep::stage, TreeMap::new, counting()));
    Div outline = Widgets.div("outline hint");
    counts.forEach(
        (stage, count) ->
            outline.add(
                Widgets.span(
                    stage == shown.stage() ? "present" : "",
                    Words.capitalised(stage.name().toLowerCase(Locale.ROOT)) + " " + count)));
    outline.setVisible(counts.size() > 1);
    return outline;
  }

  private Div remedies(ReviewStep step) {
    Judgement judged =
        step instanceof SampleStep sample
            ? sample.doubted().get(0).run().judged()
            : step.plates().get(0);
    Set<Concern> own = Set.copyOf(step.concerns());
    return new Remedies(screen, judged, () -> {})
        .of(
            judged.openItems().stream()
                .map(item -> item.only(own::contains))
                .filter(item -> !item.concerns().isEmpty())
                .toList());
  }

  private Div foot(ReviewStep step, ReasonField reason) {
    Div foot =
        Widgets.div(
            "actions review-foot",
            Keys.button(
                "S",
                "Skip",
                () -> {
                  trail.skip();
                  screen.open(TabName.REVIEW);
                }),
            back());
    if (step instanceof SampleStep sample) {
      addWiderScopes(foot, sample);
    }
    TextField initials = new Signer(screen).initials();
    initials.setAriaLabel(initials.getLabel());
    initials.setPlaceholder(initials.getLabel());
    initials.setLabel(null);
    foot.add(reason, initials);
    return foot;
  }

  private void addWiderScopes(Div foot, SampleStep step) {
    StepFocus focus = trail.focus();
    if (step.panel().size() > step.analytes().size()) {
      foot.add(
          Keys.button(
              "E",
              focus.isForEveryAnalyte() ? "Only those to check" : "For every analyte",
              () -> {
                focus.setForEveryAnalyte(!focus.isForEveryAnalyte());
                screen.open(TabName.REVIEW);
              }));
    }
    List<SampleStep> samples =
        open.stream().filter(SampleStep.class::isInstance).map(SampleStep.class::cast).toList();
    Optional<SampleStep.Doubted> first =
        step.doubted().stream().filter(each -> each.canAccept(study)).findFirst();
    if (samples.size() > 1 && first.isPresent()) {
      foot.add(
          Keys.button(
              "M",
              "Accept many…",
              () ->
                  AcceptManyDialog.open(
                      screen,
                      samples.stream()
                          .flatMap(each -> each.doubted().stream())
                          .filter(each -> each.canAccept(study))
                          .toList(),
                      first.get())));
    }
  }

  private NativeButton back() {
    boolean skipped = trail.followsASkip();
    NativeButton back =
        Keys.button(
            "B",
            skipped || !trail.follows(lastStep) ? "Back" : "Undo and go back",
            () -> {
              if (skipped) {
                trail.unskip();
                screen.open(TabName.REVIEW);
              } else {
                screen.run(StudyCommands.undo());
              }
            });
    back.setEnabled(skipped || trail.follows(lastStep));
    return back;
  }
}
