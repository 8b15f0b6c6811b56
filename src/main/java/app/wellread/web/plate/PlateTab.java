package app.wellread.web.plate;

import app.wellread.analysis.edits.TemplateDifference;
import app.wellread.analysis.plate.Judgement;
import app.wellread.assay.Analyte;
import app.wellread.assay.Plate;
import app.wellread.chart.Figure;
import app.wellread.chart.PlateMap;
import app.wellread.chart.PlateMaps;
import app.wellread.web.ui.FigureDialog;
import app.wellread.web.ui.PlateWidget;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import app.wellread.web.view.Selection;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.Optional;

/** The plate, with the chosen well's readings beside it and the template check below. */
public final class PlateTab extends Div {
  private final Judgement judged;
  private final Selection selection;
  private final PlateWidget wells;
  private final Select<Analyte> analyte;
  private final Checkbox log = new Checkbox("Log scale");

  public PlateTab(Screen screen) {
    judged = screen.judged();
    selection = screen.selection();
    Plate plate = judged.plate();
    setClassName("split");
    WellCard details = new WellCard(screen);
    selection.select(selection.well(judged));
    details.show(selection.well(judged));
    wells =
        new PlateWidget(
            PlateMaps.byType(judged),
            well -> {
              selection.select(well);
              details.show(well);
            });
    wells.select(selection.well(judged));
    wells.mark(
        TemplateDifference.of(judged.edited()).stream().map(TemplateDifference::well).toList());
    analyte = Widgets.analytes(selection, plate.analytes(), chosen -> recolour());
    log.setValue(selection.hasLogColours());
    log.addValueChangeListener(
        change -> {
          selection.setLogColours(change.getValue());
          recolour();
        });
    Component colour =
        Widgets.optionalSelect(
            "Colour by",
            "Well type",
            List.of(PlateMaps.Amount.values()),
            PlateMaps.Amount::title,
            selection.colourBy().orElse(null),
            chosen -> {
              selection.setColourBy(chosen.orElse(null));
              recolour();
            });
    recolour();
    Div toolbar =
        Widgets.div(
            "toolbar",
            Widgets.div("actions", colour, analyte, log),
            FigureDialog.button(
                screen, "Save figure…", Figure.Name.PLATE_MAP, () -> List.of(map())));
    add(Widgets.div("card", toolbar, wells), details, TemplateCard.of(screen));
  }

  private void recolour() {
    Optional<PlateMaps.Amount> amount = selection.colourBy();
    analyte.setVisible(amount.isPresent());
    log.setVisible(amount.filter(chosen -> chosen != PlateMaps.Amount.CV).isPresent());
    wells.show(map());
  }

  private PlateMap map() {
    return selection
        .colourBy()
        .map(chosen -> PlateMaps.byAmount(judged, analyte.getValue(), chosen, log.getValue()))
        .orElseGet(() -> PlateMaps.byType(judged));
  }
}
