package app.wellread.web.overview;

import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.plate.Effect;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.ReviewItem;
import app.wellread.analysis.review.ReviewStep;
import app.wellread.assay.Analyte;
import app.wellread.web.edit.CurveEdits;
import app.wellread.web.edit.NominalsDialog;
import app.wellread.web.edit.Remedies;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** One line for each cause, worst first, with what to do. The notes stand folded beneath. */
final class ToDoCard {
  private static final int MOST_PARTS = 400;

  private final Screen screen;

  private final Judgement judged;
  private final List<ReviewStep> steps;

  private ToDoCard(Screen screen, Judgement judged, List<ReviewStep> steps) {
    this.steps = steps;
    this.screen = screen;
    this.judged = judged;
  }

  static Div of(Screen screen, Judgement judged, List<ReviewStep> steps) {
    return new ToDoCard(screen, judged, steps).build();
  }

  private Div build() {
    List<ReviewItem> items = judged.reviewItems();
    List<ReviewItem> open = items.stream().filter(item -> !item.reviewed()).toList();
    Div card = Widgets.card("What needs doing");
    open.forEach(item -> card.add(line(item)));
    List<String> toRunAgain = screen.analysis().needingAnotherRun(judged.analysed());
    if (!toRunAgain.isEmpty()) {
      card.add(runAgain(toRunAgain));
    }
    if (judged.analysed().runs().stream().anyMatch(this::waitsForItsTop)) {
      card.add(
          Widgets.message(
              "",
              "The files give no concentrations for the calibrators. Type the top ones, and"
                  + " Wellread fits the curves.",
              Widgets.button("Type the top calibrators…", () -> NominalsDialog.open(screen))));
    } else if (open.isEmpty()
        && (toRunAgain.isEmpty() || !judged.plate().edits().list().isEmpty())) {
      card.add(
          new Paragraph(
              judged.plate().edits().list().isEmpty()
                  ? "Nothing. Every check that this report allows came out clean."
                  : "Nothing is left to review."));
    }
    addRefits(card);
    List<ReviewItem> reviewed =
        items.stream().filter(item -> item.reviewed() && !item.isNote()).toList();
    if (!reviewed.isEmpty()) {
      card.add(
          folded(
              reviewed.size() + " reviewed",
              reviewed,
              item -> Widgets.div("part", new Span(item.title()))));
    }
    List<ReviewItem> notes = items.stream().filter(ReviewItem::isNote).toList();
    if (!notes.isEmpty()) {
      String count =
          notes.size() == 1 ? "1 note, which needs" : notes.size() + " notes, which need";
      card.add(folded(count + " no action", notes, note -> Widgets.hint(note.summary())));
    }
    return card;
  }

  private boolean waitsForItsTop(AnalyteRun run) {
    return run.basis() == AnalyteRun.Basis.INTENSITY
        && judged.analysed().nominals().needsTop(run.analyte())
        && !judged.plate().choices().curves().topCalibrators().containsKey(run.analyte().name());
  }

  private static Div folded(
      String summary, List<ReviewItem> items, Function<ReviewItem, Component> line) {
    return Widgets.folded(
        summary,
        () ->
            Widgets.div(
                "notes", items.stream().limit(MOST_PARTS).map(line).toArray(Component[]::new)));
  }

  /**
   * One line for each analyte would crowd the card where a well is left out for the whole panel.
   */
  private void addRefits(Div card) {
    CurveEdits curves = new CurveEdits(screen, judged);
    List<AnalyteRun> runs =
        judged.analysed().runs().stream()
            .filter(run -> curves.refitNotice(run).isPresent())
            .toList();
    if (runs.size() == 1) {
      curves.refitNotice(runs.get(0)).ifPresent(card::add);
    } else if (!runs.isEmpty()) {
      List<Analyte> usable =
          runs.stream().map(AnalyteRun::analyte).filter(curves::canUseOurs).toList();
      Button use = Widgets.button("Use Wellread's curves…", () -> curves.useOurs(usable));
      use.setVisible(!usable.isEmpty());
      card.add(
          Widgets.message(
              "",
              "Calibrators are left out for "
                  + runs.size()
                  + " analytes, but their values are still Q-View's.",
              use));
    }
  }

  private Div remedies(ReviewItem item) {
    return new Remedies(screen, judged, () -> {}).of(List.of(item));
  }

  private Div line(ReviewItem item) {
    Span badge =
        Widgets.badge(item.effect() == Effect.FAIL ? Verdict.Level.FAIL : Verdict.Level.LOOK);
    Div text =
        Widgets.div("cause-text", title(item), Widgets.hint(item.explanation()), remedies(item));
    if (!item.parts().isEmpty()) {
      text.add(folded("List them", item.parts(), part -> Widgets.div("part", title(part))));
    }
    return Widgets.div("cause", badge, text);
  }

  private Div runAgain(List<String> samples) {
    NativeButton link =
        Widgets.link(
            Words.list(samples, 4) + (samples.size() == 1 ? " needs" : " need") + " a repeat",
            screen::planNextPlate);
    link.addClassName("cause-title");
    return Widgets.div(
        "cause",
        Widgets.span("badge limit", "Repeat"),
        Widgets.div(
            "cause-text",
            link,
            Widgets.hint(
                "A value is above range, diluted too far, rejected or missing. The next plate is"
                    + " laid out for you.")));
  }

  /** The title leads to the line's first step of the review. */
  private Component title(ReviewItem item) {
    NativeButton link =
        Widgets.link(
            item.title(),
            () ->
                screen.review(
                    judged.plate().id(),
                    steps.stream()
                        .filter(step -> !Collections.disjoint(step.concerns(), item.concerns()))
                        .findFirst()
                        .map(ReviewStep::key)
                        .orElse("")));
    link.addClassName("cause-title");
    return link;
  }
}
