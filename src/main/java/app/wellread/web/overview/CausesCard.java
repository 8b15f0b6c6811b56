package app.wellread.web.overview;

import app.wellread.analysis.Cause;
import app.wellread.analysis.Judgement;
import app.wellread.analysis.Status;
import app.wellread.analysis.Verdict;
import app.wellread.assay.Analyte;
import app.wellread.assay.Numbers;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import app.wellread.web.ui.FileNames;
import app.wellread.web.ui.Parts;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.TabName;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Optional;

/** One line for each cause, worst first, with what to do. The notes stand folded beneath. */
final class CausesCard {
  private static final int MOST_PARTS = 100;

  private final Screen screen;

  private CausesCard(Screen screen) {
    this.screen = screen;
  }

  static Div of(Screen screen, Judgement judged) {
    CausesCard lines = new CausesCard(screen);
    List<Cause> causes = judged.causes();
    Div card = Parts.card("What needs doing");
    causes.stream().filter(cause -> !cause.isNote()).forEach(cause -> card.add(lines.line(cause)));
    if (causes.stream().allMatch(Cause::isNote)) {
      card.add(Parts.hint("Nothing. Every check that this report allows came out clean."));
    }
    List<Cause> notes = causes.stream().filter(Cause::isNote).toList();
    if (!notes.isEmpty()) {
      card.add(
          Parts.folded(
              Numbers.count(notes.size(), "note")
                  + ", which "
                  + (notes.size() == 1 ? "needs" : "need")
                  + " no action",
              () ->
                  Parts.div(
                      "notes",
                      notes.stream()
                          .map(note -> Parts.hint(note.summary()))
                          .toArray(Component[]::new))));
    }
    return card;
  }

  private Div line(Cause cause) {
    Span badge =
        switch (cause.effect()) {
          case FAIL -> Parts.badge(Verdict.Level.FAIL);
          case LOOK -> Parts.badge(Verdict.Level.LOOK);
          default -> Parts.span("badge check", Status.CHECK.title());
        };
    Div text =
        Parts.div(
            "cause-text",
            title(cause),
            Parts.hint((cause.detail() + " " + cause.advice()).strip()));
    if (!cause.parts().isEmpty()) {
      text.add(
          Parts.folded(
              "List them",
              () ->
                  Parts.div(
                      "parts",
                      cause.parts().stream()
                          .limit(MOST_PARTS)
                          .map(part -> Parts.div("part", title(part)))
                          .toArray(Component[]::new))));
    }
    return Parts.div("cause", badge, text);
  }

  /** The title leads to where the cause can be seen. */
  private Component title(Cause cause) {
    Optional<Analyte> analyte = cause.analytes().stream().findFirst();
    Runnable go;
    if (!cause.parts().isEmpty()) {
      go = this::showInResults;
    } else if (analyte.isPresent()
        && cause.groups().stream().allMatch(group -> group.type() == WellType.STANDARD)) {
      go = () -> screen.goToCurve(analyte.get());
    } else if (!cause.wells().isEmpty()) {
      Well well = cause.wells().get(0);
      go =
          () -> analyte.ifPresentOrElse(known -> screen.goTo(well, known), () -> screen.goTo(well));
    } else {
      return Parts.span("cause-title", cause.title());
    }
    NativeButton link = Parts.link(cause.title(), go);
    link.addClassName("cause-title");
    return link;
  }

  private void showInResults() {
    screen
            .workspace()
            .selection()
            .table(FileNames.ofResults(screen.workspace().alone()))
            .attentionOnly =
        true;
    screen.open(TabName.RESULTS);
  }
}
