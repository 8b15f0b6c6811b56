package app.wellread.web.overview;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Disposition;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.review.Review;
import app.wellread.analysis.review.ReviewStep;
import app.wellread.assay.Analyte;
import app.wellread.assay.Companions;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Preamble;
import app.wellread.assay.WellType;
import app.wellread.chart.PlateMaps;
import app.wellread.web.edit.ControlDialog;
import app.wellread.web.ui.PlateWidget;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The answer in a sentence, what needs doing, the controls and the plate. */
public final class OverviewTab extends Div {
  private static final int MOST_NAMES = 18;

  public OverviewTab(Screen screen) {
    Judgement judged = screen.judged();
    Verdict verdict = screen.analysis().verdict(judged.analysed());
    setClassName("overview");
    Div plate = Widgets.card("Plate");
    plate.add(new PlateWidget(PlateMaps.byType(judged), screen::goTo));
    Div answer = Widgets.div("answer", new H2(verdict.reason()));
    Companions companions = judged.plate().companions();
    companions
        .sentence()
        .ifPresent(
            sentence ->
                answer.add(
                    Widgets.span(companions.differing() == 0 ? "hint" : "problem", sentence)));
    List<ReviewStep> steps = Review.of(screen.analysis(), List.of(judged.analysed()));
    Disposition disposition = Disposition.of(judged);
    Div headline =
        Widgets.div("headline " + disposition.id(), badges(screen, judged, disposition), answer);
    if (!steps.isEmpty()) {
      headline.add(
          Widgets.primary(
              "Review " + Numbers.count(steps.size(), "question"),
              () -> screen.review(judged.plate().id(), "")));
    }
    headline.add(facts(judged));
    add(
        headline,
        Widgets.div("stack", ToDoCard.of(screen, judged, steps), ControlsCard.of(screen, judged)),
        Widgets.div("stack", plate, verdicts(screen, judged)));
  }

  /**
   * A pass that no control confirms is shown as what it is, with the way to have the controls
   * judged.
   */
  private static Component badges(Screen screen, Judgement judged, Disposition disposition) {
    if (disposition != Disposition.PASS || judged.hasJudgedControl()) {
      return Widgets.badge(disposition);
    }
    Div badges = Widgets.div("actions", Widgets.span("badge pass", "Curves pass"));
    judged.controls().stream()
        .findFirst()
        .ifPresent(
            control -> {
              NativeButton range =
                  Widgets.link(
                      "Controls not judged: give a range…",
                      () -> ControlDialog.open(screen, judged, control.value().group()));
              range.addClassNames("badge", "note");
              badges.add(range);
            });
    return badges;
  }

  /** "12 samples in 24 runs", where samples are on the plate more than once. */
  private static String count(List<Group> groups, WellType type) {
    long different =
        type == WellType.SAMPLE
            ? groups.stream().map(Group::sampleKey).distinct().count()
            : groups.size();
    return Numbers.count(different, type.templateWord())
        + (different == groups.size() ? "" : " in " + groups.size() + " runs");
  }

  private static Div facts(Judgement judged) {
    Plate plate = judged.plate();
    Div facts = Widgets.div("facts");
    BiConsumer<String, String> fact =
        (label, value) ->
            facts.add(Widgets.div("fact", Widgets.span("hint", label), new Span(value)));
    plate.nameInQView().ifPresent(name -> fact.accept("In Q-View", name));
    plate.lot().ifPresent(lot -> fact.accept("Lot", lot));
    int reports = plate.source().reports().size();
    String report = reports > 1 ? "Report " + plate.reportNumber() + " of " + reports : "Report";
    Preamble.REPORT_CREATED.of(plate).ifPresent(date -> fact.accept(report, date));
    fact.accept(
        Numbers.count(plate.analytes().size(), "analyte"),
        Stream.of(WellType.SAMPLE, WellType.STANDARD, WellType.CONTROL, WellType.NEGATIVE)
            .filter(type -> !judged.edited().groups(type).isEmpty())
            .map(type -> count(judged.edited().groups(type), type))
            .collect(joining(", ")));
    return facts;
  }

  /** The analytes by verdict, worst first. Each leads to its curve. */
  private static Div verdicts(Screen screen, Judgement judged) {
    Div card =
        Widgets.card(
            "Analytes", Widgets.button("Thresholds…", () -> ThresholdsDialog.open(screen)));
    if (!judged.plate().choices().thresholds().equals(screen.visitor().resources().thresholds())) {
      card.add(Widgets.hint("Judged by thresholds that differ from the defaults."));
    }
    for (Disposition disposition : Disposition.values()) {
      List<Map.Entry<Analyte, Verdict>> analytes =
          judged.verdicts().entrySet().stream()
              .filter(each -> Disposition.of(judged, each.getKey()) == disposition)
              .toList();
      if (analytes.isEmpty()) {
        continue;
      }
      Div names =
          new Div(
              analytes.size() > MOST_NAMES
                  ? Widgets.folded(analytes.size() + " analytes", () -> names(screen, analytes))
                  : names(screen, analytes));
      if (disposition == Disposition.NOT_ASSESSED) {
        names.add(Widgets.hint(analytes.get(0).getValue().reason()));
      }
      card.add(Widgets.div("cause", Widgets.badge(disposition), names));
    }
    return card;
  }

  private static Div names(Screen screen, List<Map.Entry<Analyte, Verdict>> analytes) {
    Div names = Widgets.div("names");
    for (Map.Entry<Analyte, Verdict> each : analytes) {
      NativeButton link = Widgets.link(each.getKey().name(), () -> screen.goToCurve(each.getKey()));
      link.setTitle(each.getValue().reason());
      names.add(link);
    }
    return names;
  }
}
