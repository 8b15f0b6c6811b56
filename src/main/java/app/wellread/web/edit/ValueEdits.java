package app.wellread.web.edit;

import app.wellread.analysis.common.Quantity;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.Value;
import app.wellread.analysis.review.Option;
import app.wellread.assay.Analyte;
import app.wellread.assay.Edit;
import app.wellread.assay.Instruction;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.ui.Screen;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import java.util.List;
import java.util.Optional;

/** The edits that are about wells and values: exclude and comment. */
public record ValueEdits(Screen screen, Judgement judged) {

  private EditDialog dialog(String title) {
    return new EditDialog(screen, judged.plate(), title);
  }

  /**
   * Asks which of the group's wells, and for which analytes.
   *
   * @param suspects the wells that are ticked at first
   * @param analytes those in question; empty where the fault is the whole well's
   */
  public void exclude(Group group, List<Well> suspects, List<Analyte> analytes) {
    boolean calibrator = group.type() == WellType.STANDARD;
    CheckboxGroup<Well> wells = new CheckboxGroup<>("Wells", group.wells());
    wells.setItemLabelGenerator(well -> label(group, well, analytes));
    wells.select(group.wells().size() == 1 ? group.wells() : suspects);
    wells.setManualValidation(true);
    wells.setErrorMessage("Tick the wells to leave out.");
    List<String> names = analytes.stream().map(Analyte::name).toList();
    String some = "Only " + Words.list(names, 4);
    RadioButtonGroup<String> scope = new RadioButtonGroup<>("For", some, "Every analyte");
    scope.setValue(some);
    scope.setVisible(!analytes.isEmpty() && analytes.size() < judged.verdicts().size());
    dialog((calibrator ? "Leave out a well of " : "Exclude a well of ") + group.name())
        .explain(
            calibrator
                ? "Wellread fits its curve without it. Q-View's own values stay as they are."
                : "The value becomes the mean of the other wells. What Q-View reported is kept"
                    + " beside it.")
        .with(wells, scope)
        .reasons(Option.Kind.EXCLUDE)
        .requireReason()
        .open(
            calibrator ? "Leave out" : "Exclude",
            () ->
                exclusions(
                    group,
                    wells,
                    scope.isVisible() && some.equals(scope.getValue()) ? names : List.of("")));
  }

  /** An empty name stands for every analyte. */
  private static Optional<List<Edit>> exclusions(
      Group group, CheckboxGroup<Well> wells, List<String> analytes) {
    List<Well> ticked = wells.getValue().stream().sorted().toList();
    wells.setInvalid(ticked.isEmpty());
    if (ticked.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        analytes.stream().map(name -> group.edit(Instruction.EXCLUDE, name).in(ticked)).toList());
  }

  private String label(Group group, Well well, List<Analyte> analytes) {
    return well
        + analytes.stream()
            .findFirst()
            .flatMap(analyte -> judged.value(group, analyte).at(well))
            .map(Quantity::text)
            .filter(text -> !text.isEmpty())
            .map(
                text ->
                    " (" + (analytes.size() > 1 ? analytes.get(0).name() + " " : "") + text + ")")
            .orElse("");
  }

  /**
   * Takes the well out of every edit that excludes it for the analyte. Their other wells stay
   * excluded.
   */
  public void include(Group group, Well well, Analyte analyte) {
    List<Edit> edits =
        judged.edited().edits(Edit.Action.EXCLUDE, group, analyte).stream()
            .filter(edit -> edit.wells().isEmpty() || edit.wells().contains(well))
            .toList();
    if (edits.isEmpty()) {
      return;
    }
    String scope =
        edits.stream().anyMatch(edit -> edit.analyte().isEmpty())
            ? "every analyte"
            : analyte.name();
    String wells =
        edits.stream().anyMatch(edit -> edit.wells().isEmpty())
            ? "all wells of “" + edits.get(0).describe() + "”"
            : well.label();
    String title = "Included " + wells + " again for " + scope;
    screen.run(
        StudyCommands.replaceEdits(
            title, judged.plate().name(), edits, edit -> without(edit, well)),
        () -> Notification.show(title + "."));
  }

  private static Optional<Edit> without(Edit exclusion, Well well) {
    List<Well> others = exclusion.wells().stream().filter(each -> !each.equals(well)).toList();
    return others.isEmpty() ? Optional.empty() : Optional.of(exclusion.in(others));
  }

  public void comment(Value value) {
    dialog("Comment on " + value.group().name() + ", " + value.analyte().name())
        .explain("The comment goes with the value into the notes of every download.")
        .text("Comment")
        .open(
            "Add the comment",
            List.of(value.group().edit(Instruction.COMMENT, value.analyte().name())));
  }

  void commentOnPlate() {
    dialog("Comment on the plate")
        .explain("The comment stands among the edits, in the workbook and the PDF.")
        .text("Comment")
        .open("Add the comment", List.of(Edit.of(Instruction.COMMENT, List.of(), "", "")));
  }
}
