package app.wellread.web.plate;

import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.Assessment;
import app.wellread.analysis.Result;
import app.wellread.analysis.StandardCurve;
import app.wellread.assay.Analyte;
import app.wellread.assay.Flag;
import app.wellread.assay.Measure;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Reading;
import app.wellread.assay.Well;
import app.wellread.assay.WellGroup;
import app.wellread.web.session.Workspace;
import app.wellread.web.ui.Parts;
import app.wellread.web.ui.SmallTable;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Everything that is known of one well. */
final class WellCard {
  private WellCard() {}

  static Div of(Workspace workspace, Well well) {
    Assessment assessed = workspace.assessed();
    WellGroup group = assessed.plate().groupAt(well).orElse(null);
    Div card = Parts.card(well + " · " + (group == null ? "empty" : group.sampleId()));
    card.addClassName("well-card");
    card.getElement().setAttribute("aria-live", "polite");
    card.add(
        Parts.hint(
            group == null
                ? "The report has nothing for this well."
                : group.type().title()
                    + (group.dilution() == null
                        ? ""
                        : ", diluted 1:" + Numbers.exact(group.dilution()))
                    + (group.wells().size() > 1 ? ", in wells " + Well.join(group.wells()) : "")));
    workspace.analysis().findings(assessed).stream()
        .filter(found -> found.wells().contains(well))
        .limit(30)
        .forEach(
            found ->
                card.add(
                    Parts.div(
                        "message " + found.severity().id(),
                        new Span(
                            (found.analyte() == null ? "" : found.analyte() + ": ")
                                + found.message()))));
    if (group != null) {
      card.add(
          readings(assessed, group, well),
          Parts.hint(
              "Recalculated values come from Wellread's own curve. The others are Q-View's; * marks"
                  + " Wellread's mean of them."));
    }
    return card;
  }

  private static SmallTable readings(Assessment assessed, WellGroup group, Well well) {
    Plate plate = assessed.plate();
    Map<Analyte, Reading> recalculated = new HashMap<>();
    assessed.recalculated().stream()
        .filter(each -> each.well().equals(well))
        .forEach(each -> recalculated.put(each.analyte(), each.concentration()));
    assessed
        .curves()
        .forEach(
            curve ->
                curve.calibrators().stream()
                    .filter(each -> each.well().equals(well) && each.backCalculated() != null)
                    .forEach(
                        each ->
                            recalculated.put(
                                curve.analyte(),
                                new Reading("", each.backCalculated(), Flag.NONE))));
    SmallTable table =
        new SmallTable(
            "Analyte", "#Pixel intensity", "#Conc., well", "#Conc., group", "#Recalculated");
    Set<Analyte> rejected =
        assessed.curves().stream()
            .filter(curve -> curve.outcome() == StandardCurve.Outcome.REJECTED)
            .map(StandardCurve::analyte)
            .collect(toSet());
    for (Analyte analyte : plate.report().analytes()) {
      String ours = unbroken(recalculated.getOrDefault(analyte, Reading.ABSENT).brief());
      Result result = Result.of(plate, group, analyte, Measure.CONCENTRATION);
      table.row(
          new Span(
              new Text(analyte.name() + " "),
              Parts.span("hint", analyte.isReference() ? "" : analyte.unit())),
          group.reading(Measure.INTENSITY, well, analyte).text(),
          unbroken(new Result(group.reading(Measure.CONCENTRATION, well, analyte), false).text()),
          unbroken(result.text()),
          rejected.contains(analyte)
              ? Parts.span("computed problem", ours + " (curve failed)")
              : Parts.span("computed", ours));
    }
    return table;
  }

  /** Keeps a limit on one line with its sign. */
  private static String unbroken(String text) {
    return text.replaceAll("([<>]) ", "$1\u00a0");
  }
}
