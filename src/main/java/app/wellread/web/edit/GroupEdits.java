package app.wellread.web.edit;

import app.wellread.analysis.common.Words;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.edits.TemplateDifference;
import app.wellread.analysis.plate.CalibratorCorrections;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.ValueCause;
import app.wellread.analysis.study.StudyCause;
import app.wellread.assay.Edit;
import app.wellread.assay.Instruction;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import app.wellread.web.ui.NumberBox;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldVariant;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The edits that say what is in a group of wells: its name, type and dilution. */
public record GroupEdits(Screen screen, Judgement judged) {
  private static final int LONGEST_NAME = 200;

  public void correct(Group group) {
    TextField name = new TextField("Name");
    name.setValue(group.sampleId());
    name.setMaxLength(LONGEST_NAME);
    name.setManualValidation(true);
    name.setErrorMessage("Type a name.");
    name.setAutofocus(true);
    name.addThemeVariants(TextFieldVariant.LUMO_SMALL);
    Select<WellType> type =
        Widgets.select(
            "Type", List.of(WellType.values()), WellType::title, group.type(), chosen -> {});
    NumberBox dilution = NumberBox.ofDilution("Dilution, such as 1:50", group.dilutionFactor());
    Div effect = Widgets.div("notes");
    effect.getElement().setAttribute("aria-live", "polite");
    Runnable foretell =
        () ->
            Widgets.replace(
                effect,
                effectOf(group, name.getValue().strip(), type.getValue(), dilution).stream()
                    .map(text -> Widgets.message("warning", text))
                    .toArray(Component[]::new));
    name.setValueChangeMode(ValueChangeMode.EAGER);
    dilution.setValueChangeMode(ValueChangeMode.LAZY);
    type.addValueChangeListener(change -> foretell.run());
    Stream.of(name, dilution)
        .forEach(field -> field.addValueChangeListener(change -> foretell.run()));
    new EditDialog(
            screen,
            judged.plate(),
            "Correct "
                + group.name()
                + (group.wells().isEmpty() ? "" : " in " + Well.join(group.wells())))
        .explain(
            "Q-View has it as “"
                + group.reported().name()
                + "”. A new dilution multiplies the concentrations by new over old.")
        .with(Widgets.div("fields three", name, type, dilution), effect)
        .reasons("Mistyped in Q-View", "As in the lab book", "Tubes were swapped")
        .open(
            "Correct",
            () -> {
              name.setInvalid(name.getValue().isBlank());
              return dilution
                  .number(factor -> factor >= 1e-6 && factor < 1e15, "above 0")
                  .filter(factor -> !name.isInvalid())
                  .map(factor -> changes(group, name.getValue().strip(), type.getValue(), factor));
            });
  }

  private Optional<String> effectOf(Group group, String name, WellType type, NumberBox dilution) {
    double factor = dilution.number(number -> number > 0, "above 0").orElse(group.dilutionFactor());
    return group.type() != WellType.SAMPLE || type != WellType.SAMPLE
        ? changes(group, group.sampleId(), type, factor).stream()
            .flatMap(
                edit ->
                    CalibratorCorrections.whyWithoutEffect(
                        judged.analysed(), group, edit.instruction())
                        .stream())
            .findFirst()
            .map(why -> "This will not reach the curve. " + why)
        : screen.analysis().samples().effectOfRenaming(judged.analysed(), group, name, factor);
  }

  /** Sets each group's dilution to the one that its name gives. */
  void useNamedDilutions(List<Concern> concerns) {
    List<Edit> edits = new ArrayList<>();
    for (Concern concern : concerns) {
      if (concern.cause() instanceof ValueCause.DilutionInName found) {
        edits.add(concern.groups().get(0).edit(new Instruction.SetDilution(found.named()), ""));
      }
    }
    new EditDialog(screen, judged.plate(), "Use the dilution in the name")
        .explain(listed(edits))
        .reasons("As in the name")
        .open("Set the dilution", edits);
  }

  /** Sets each group's dilution to the one that the sample sheet gives, where it gives one. */
  static List<Edit> sheetDilutions(List<Concern> concerns) {
    return concerns.stream()
        .flatMap(
            concern ->
                concern.cause() instanceof StudyCause.DilutionInSheet found
                        && found.inSheet().size() == 1
                    ? Stream.of(
                        concern
                            .groups()
                            .get(0)
                            .edit(new Instruction.SetDilution(found.inSheet().get(0)), ""))
                    : Stream.empty())
        .toList();
  }

  void useSheetDilutions(List<Edit> edits) {
    new EditDialog(screen, judged.plate(), "Use the sample sheet's dilution")
        .explain(listed(edits))
        .reasons("As in the sample sheet")
        .open("Set the dilution", edits);
  }

  private static String listed(List<Edit> edits) {
    return "These edits will be made: "
        + Words.list(edits.stream().map(Edit::describe).toList(), 8)
        + ".";
  }

  private static List<Edit> changes(Group group, String name, WellType type, double dilution) {
    List<Edit> edits = new ArrayList<>();
    if (!name.equals(group.sampleId())) {
      edits.add(group.edit(new Instruction.Rename(name), ""));
    }
    if (type != group.type()) {
      edits.add(group.edit(new Instruction.SetType(type), ""));
    }
    if (dilution != group.dilutionFactor()) {
      edits.add(group.edit(new Instruction.SetDilution(dilution), ""));
    }
    return edits;
  }

  /** The edits that settle those of these differences that an edit can settle. */
  public List<Edit> remedies(List<TemplateDifference> differences) {
    return differences.stream()
        .flatMap(difference -> difference.remedy(judged.edited()).stream())
        .distinct()
        .toList();
  }

  public void useTemplate(List<TemplateDifference> differences) {
    List<Edit> edits = remedies(differences);
    new EditDialog(screen, judged.plate(), "Use the template")
        .explain(listed(edits))
        .reasons("As in the template")
        .open("Use the template", edits);
  }
}
