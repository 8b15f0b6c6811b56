package app.wellread.web.curves;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.Nominals;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Plate;
import app.wellread.web.ui.NumberBox;
import app.wellread.web.ui.Parts;
import app.wellread.web.ui.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dialog.Dialog;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Asks for the calibrators' concentrations, where the report does not give them. */
final class NominalsDialog {
  private NominalsDialog() {}

  static void open(Screen screen) {
    Plate plate = screen.workspace().plate();
    CurveOptions options = plate.choices().curves();
    Map<String, NumberBox> tops = new LinkedHashMap<>();
    plate.analytes().stream()
        .filter(analyte -> Nominals.needsTop(plate, analyte))
        .forEach(
            analyte ->
                tops.put(
                    analyte.name(),
                    new NumberBox(
                        analyte.heading(), options.topCalibrators().get(analyte.name()))));
    NumberBox factor =
        new NumberBox("Dilution factor between calibrators", options.dilutionFactor());
    boolean labelled = Nominals.hasLabelledSteps(plate);
    factor.setVisible(!labelled);
    factor.setHelperText("3 if Cal 2 is a third of Cal 1. The lowest number is taken as the top.");
    Dialog dialog = Parts.dialog("Top calibrators", "Cancel");
    dialog.setWidth("42rem");
    dialog.add(
        Parts.hint(
            "Type the concentration of the strongest calibrator, from the kit's certificate. Leave"
                + " an analyte empty to fit no curve for it."
                + (labelled ? " The dilution steps come from the calibrators' names." : "")),
        Parts.div("fields", factor),
        Parts.div("fields three", tops.values().toArray(Component[]::new)));
    dialog
        .getFooter()
        .add(
            Parts.primary(
                "Fit curves",
                () -> {
                  Map<String, Double> values = new HashMap<>();
                  List<String> typed =
                      tops.keySet().stream()
                          .filter(name -> !requireNonNull(tops.get(name)).isEmpty())
                          .toList();
                  typed.forEach(
                      name ->
                          requireNonNull(tops.get(name))
                              .number(top -> top > 0, "above 0")
                              .ifPresent(top -> values.put(name, top)));
                  Optional<Double> step =
                      labelled || typed.isEmpty()
                          ? Optional.empty()
                          : factor.number(
                              value -> value > 1 && value <= 1000, "above 1, up to 1000");
                  if (values.size() == typed.size()
                      && (step.isPresent() || labelled || typed.isEmpty())) {
                    screen
                        .workspace()
                        .choose(
                            choices ->
                                choices.withCurves(
                                    choices.curves().withNominals(values, step.orElse(null))));
                    dialog.close();
                    screen.refresh();
                  }
                }));
    dialog.open();
  }
}
