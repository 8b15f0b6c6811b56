package app.wellread.web.edit;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.curves.Nominals;
import app.wellread.analysis.curves.SeriesOrder;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Analyte;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.CurveOptions.TopLevel;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.ui.NumberBox;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Asks for the calibrators' concentrations, and shows the nominals that they would give. */
public final class NominalsDialog {
  private final Screen screen;
  private final Study study;
  private final PlateAnalysis analysed;
  private final CurveOptions options;
  private final Map<Analyte, NumberBox> tops = new LinkedHashMap<>();
  private final NumberBox factor;
  private final RadioButtonGroup<TopLevel> topLevel =
      new RadioButtonGroup<>("Which calibrator is the strongest?");
  private final Div preview = Widgets.div("notes");

  private NominalsDialog(Screen screen) {
    this.screen = screen;
    study = screen.study();
    analysed = screen.analysed();
    options = analysed.plate().choices().curves();
    factor = NumberBox.ofDilution("Dilution factor between calibrators", options.dilutionFactor());
  }

  public static void open(Screen screen) {
    new NominalsDialog(screen).show();
  }

  private void show() {
    Nominals nominals = analysed.nominals();
    for (Analyte analyte :
        analysed.plate().analytes().stream().filter(nominals::needsTop).toList()) {
      tops.put(
          analyte, new NumberBox(analyte.heading(), options.topCalibrators().get(analyte.name())));
    }
    factor.setVisible(!nominals.hasLabelledSteps());
    factor.setHelperText("3 if each calibrator is a third of the one before.");
    offerTopLevel(nominals);
    Stream.concat(tops.values().stream(), Stream.of(factor))
        .forEach(field -> field.addValueChangeListener(change -> showNominals()));
    showNominals();
    Dialog dialog = Widgets.dialog("Top calibrators", "Cancel");
    dialog.setWidth("44rem");
    dialog.add(
        Widgets.hint(
            "Type the concentration of the strongest calibrator, from the kit's certificate. Leave"
                + " an analyte empty to fit no curve for it."
                + (factor.isVisible()
                    ? ""
                    : " The dilution steps come from the calibrators' names.")),
        Widgets.div("fields", factor, topLevel),
        Widgets.div("fields three", tops.values().toArray(Component[]::new)),
        preview);
    Widgets.confirm(
        dialog, "Fit curves", () -> typed(true).ifPresent(chosen -> fit(chosen, dialog)));
    dialog.open();
  }

  private void offerTopLevel(Nominals nominals) {
    Function<TopLevel, String> name = end -> nominals.end(end).map(Group::sampleId).orElse("");
    SeriesOrder order = nominals.order().orElse(null);
    topLevel.setItems(TopLevel.values());
    topLevel.setItemLabelGenerator(name::apply);
    topLevel.setValue(
        options.topLevel() == null && order != null ? order.top() : options.topLevel());
    topLevel.setHelperText(
        order == null
            ? "Nothing on the plate shows it."
            : "Going by " + order.evidence() + ", it is " + name.apply(order.top()) + ".");
    topLevel.setVisible(factor.isVisible() && nominals.end(TopLevel.FIRST).isPresent());
    topLevel.addValueChangeListener(change -> showNominals());
  }

  private void fit(CurveOptions chosen, Dialog dialog) {
    Plate plate = analysed.plate();
    Study changed =
        study.map(
            each -> each.equals(plate) ? plate.with(plate.choices().withCurves(chosen)) : each);
    screen.run(
        StudyCommands.carryOver(
            "Typed the top calibrators" + (study.plates().size() > 1 ? " of " + plate.name() : ""),
            study,
            changed),
        dialog::close);
  }

  /** Empty while something is wrong or missing; what is missing is pointed out only at the end. */
  private Optional<CurveOptions> typed(boolean finished) {
    Map<String, Double> values = new HashMap<>();
    boolean sound = true;
    for (Map.Entry<Analyte, NumberBox> top : tops.entrySet()) {
      if (!top.getValue().isEmpty()) {
        top.getValue()
            .number(value -> value > 0, "above 0")
            .ifPresent(value -> values.put(top.getKey().name(), value));
        sound &= !top.getValue().isInvalid();
      }
    }
    if (values.isEmpty() || !factor.isVisible()) {
      return sound ? Optional.of(options.withNominals(values, null)) : Optional.empty();
    }
    Optional<Double> step =
        factor.isEmpty() && !finished
            ? Optional.empty()
            : factor.number(value -> value > 1 && value <= 1000, "above 1, up to 1000");
    boolean unanswered = topLevel.isVisible() && topLevel.isEmpty();
    topLevel.setErrorMessage("Choose one.");
    topLevel.setInvalid(unanswered && finished);
    return sound && !unanswered
        ? step.map(known -> options.withNominals(values, known).withTopLevel(topLevel.getValue()))
        : Optional.empty();
  }

  private void showNominals() {
    preview.removeAll();
    typed(false)
        .ifPresent(
            chosen -> {
              Nominals nominals = new Nominals(analysed.edited(), chosen);
              tops.keySet().stream()
                  .filter(analyte -> chosen.topCalibrators().containsKey(analyte.name()))
                  .forEach(analyte -> preview.add(Widgets.hint(line(nominals, analyte))));
            });
  }

  private static String line(Nominals nominals, Analyte analyte) {
    return nominals.standards().stream()
        .map(
            group ->
                group.name()
                    + " = "
                    + Optional.ofNullable(nominals.of(group, analyte))
                        .map(Numbers::brief)
                        .orElse("unknown"))
        .collect(joining(", ", analyte.heading() + ": ", "."));
  }
}
