package app.wellread.web.overview;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.Judgement;
import app.wellread.analysis.Verdict;
import app.wellread.assay.Analyte;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Preamble;
import app.wellread.assay.WellType;
import app.wellread.chart.PlateMaps;
import app.wellread.web.ui.Parts;
import app.wellread.web.ui.PlateWidget;
import app.wellread.web.ui.Screen;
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
    Judgement judged = screen.workspace().judged();
    Verdict verdict = judged.verdict();
    setClassName("overview");
    Div plate = Parts.card("Plate");
    plate.add(new PlateWidget(PlateMaps.byType(judged), screen::goTo));
    add(
        Parts.div(
            "headline " + verdict.level().id(),
            Parts.badge(verdict.level()),
            new H2(verdict.reason()),
            facts(judged)),
        Parts.div("stack", CausesCard.of(screen, judged), ControlsCard.of(screen, judged)),
        Parts.div("stack", plate, verdicts(screen, judged)));
  }

  private static Div facts(Judgement judged) {
    Plate plate = judged.plate();
    Div facts = Parts.div("facts");
    BiConsumer<String, String> fact =
        (label, value) -> facts.add(Parts.div("fact", Parts.span("hint", label), new Span(value)));
    Preamble.PLATE.of(plate).ifPresent(name -> fact.accept("Plate", name));
    plate.lot().ifPresent(lot -> fact.accept("Lot", lot));
    Preamble.REPORT_CREATED
        .of(plate)
        .ifPresent(
            date ->
                fact.accept(
                    plate.source().reports().size() > 1
                        ? "Report "
                            + plate.reportNumber()
                            + " of "
                            + plate.source().reports().size()
                        : "Report",
                    date));
    fact.accept(
        Numbers.count(plate.analytes().size(), "analyte"),
        Stream.of(WellType.SAMPLE, WellType.STANDARD, WellType.CONTROL, WellType.NEGATIVE)
            .filter(type -> !judged.edited().groups(type).isEmpty())
            .map(type -> Numbers.count(judged.edited().groups(type).size(), type.templateWord()))
            .collect(joining(", ")));
    return facts;
  }

  /** The analytes by verdict, worst first. Each leads to its curve. */
  private static Div verdicts(Screen screen, Judgement judged) {
    Div card =
        Parts.card("Analytes", Parts.button("Thresholds…", () -> ThresholdsDialog.open(screen)));
    if (!judged
        .plate()
        .choices()
        .thresholds()
        .equals(screen.workspace().visitor().services().thresholds())) {
      card.add(Parts.hint("Judged by thresholds that differ from this server's defaults."));
    }
    for (Verdict.Level level : Verdict.Level.values()) {
      List<Map.Entry<Analyte, Verdict>> analytes =
          judged.verdicts().entrySet().stream()
              .filter(each -> each.getValue().level() == level)
              .toList();
      if (analytes.isEmpty()) {
        continue;
      }
      Div names =
          new Div(
              analytes.size() > MOST_NAMES
                  ? Parts.folded(analytes.size() + " analytes", () -> names(screen, analytes))
                  : names(screen, analytes));
      if (level == Verdict.Level.NOT_ASSESSED) {
        names.add(Parts.hint(analytes.get(0).getValue().reason()));
      }
      card.add(Parts.div("cause", Parts.badge(level), names));
    }
    return card;
  }

  private static Div names(Screen screen, List<Map.Entry<Analyte, Verdict>> analytes) {
    Div names = Parts.div("names");
    for (Map.Entry<Analyte, Verdict> each : analytes) {
      NativeButton link = Parts.link(each.getKey().name(), () -> screen.goToCurve(each.getKey()));
      link.setTitle(each.getValue().reason());
      names.add(link);
    }
    return names;
  }
}
