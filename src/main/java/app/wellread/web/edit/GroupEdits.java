package app.wellread.web.edit;

import app.wellread.analysis.common.Words;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.edits.TemplateDifference;
import app.wellread.analysis.plate.Judgement;
import app.wellread.assay.Edit;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import app.wellread.web.ui.NumberBox;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldVariant;
import java.util.ArrayList;
import java.util.List;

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
    NumberBox dilution = new NumberBox("Dilution, 1 in", group.dilutionFactor());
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
        .with(Widgets.div("fields three", name, type, dilution))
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

  private static List<Edit> changes(Group group, String name, WellType type, double dilution) {
    List<Edit> edits = new ArrayList<>();
    if (!name.equals(group.sampleId())) {
      edits.add(group.edit(Edit.Action.RENAME, "", name));
    }
    if (type != group.type()) {
      edits.add(group.edit(Edit.Action.SET_TYPE, "", type.id()));
    }
    if (dilution != group.dilutionFactor()) {
      edits.add(group.edit(Edit.Action.SET_DILUTION, "", NumberBox.plain(dilution)));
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
        .explain(
            "These edits will be made: "
                + Words.list(edits.stream().map(Edit::describe).toList(), 8)
                + ".")
        .reasons("As in the template")
        .open("Use the template", edits);
  }
}
