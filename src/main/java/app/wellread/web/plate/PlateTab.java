package app.wellread.web.plate;

import app.wellread.analysis.TemplateDifference;
import app.wellread.assay.Analyte;
import app.wellread.assay.Plate;
import app.wellread.chart.Figure;
import app.wellread.chart.PlateMap;
import app.wellread.chart.PlateMaps;
import app.wellread.web.session.Selection;
import app.wellread.web.session.Workspace;
import app.wellread.web.ui.FigureDialog;
import app.wellread.web.ui.Parts;
import app.wellread.web.ui.PlateWidget;
import app.wellread.web.ui.Screen;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The plate, with the chosen well's readings beside it and the template check below. */
public final class PlateTab extends Div {
  private final Plate plate;
  private final Selection selection;
  private final PlateWidget wells;
  private final Select<Analyte> analyte;
  private final Checkbox log = new Checkbox("Log scale", true);
  private Optional<PlateMaps.Amount> amount = Optional.empty();

  public PlateTab(Screen screen) {
    Workspace workspace = screen.workspace();
    plate = workspace.plate();
    selection = workspace.selection();
    setClassName("split");
    Div details = Parts.div("beside-plate", WellCard.of(workspace, selection.well(plate)));
    wells =
        new PlateWidget(
            PlateMaps.byType(plate),
            well -> {
              selection.select(well);
              Parts.replace(details, WellCard.of(workspace, well));
            });
    wells.select(selection.well(plate));
    wells.mark(TemplateDifference.of(plate).stream().map(TemplateDifference::well).toList());
    analyte = Parts.analytes(selection, plate.analytes(), chosen -> recolour());
    log.addValueChangeListener(change -> recolour());
    Select<Optional<PlateMaps.Amount>> colour =
        Parts.select(
            "Colour by",
            Stream.concat(
                    Stream.of(amount), Arrays.stream(PlateMaps.Amount.values()).map(Optional::of))
                .toList(),
            each -> each.map(PlateMaps.Amount::title).orElse("Well type"),
            amount,
            chosen -> {
              amount = chosen;
              recolour();
            });
    recolour();
    add(
        Parts.div(
            "card",
            Parts.div(
                "toolbar",
                Parts.div("actions", colour, analyte, log),
                FigureDialog.button(screen, Figure.Name.PLATE_MAP, () -> List.of(map()))),
            wells),
        details,
        TemplateCard.of(screen));
  }

  private void recolour() {
    analyte.setVisible(amount.isPresent());
    log.setVisible(amount.isPresent());
    wells.show(map());
  }

  private PlateMap map() {
    return amount
        .map(
            chosen ->
                PlateMaps.byAmount(
                    plate, selection.analyte(plate.analytes()), chosen, log.getValue()))
        .orElseGet(() -> PlateMaps.byType(plate));
  }
}
