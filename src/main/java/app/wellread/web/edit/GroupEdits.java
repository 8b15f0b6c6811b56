package app.wellread.web.edit;

import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.edits.TemplateDifference;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.Value;
import app.wellread.assay.Analyte;
import app.wellread.assay.Edit;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import app.wellread.web.ui.NumberBox;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SmallTable;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldVariant;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/**
 * The edits that say what is in a group of wells: its name, type and dilution, and a control's
 * ranges.
 */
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
      edits.add(group.edit(Edit.Action.SET_DILUTION, "", plain(dilution)));
    }
    return edits;
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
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

  private record RangeFields(Analyte analyte, Bounds before, NumberBox low, NumberBox high) {
    /** Adds an edit if the range has changed, and returns whether the fields are sound. */
    boolean read(Group control, List<Edit> edits) {
      Double from = end(low, number -> true, "such as 80");
      Double to = end(high, number -> from == null || number >= from, "from the low end up");
      Bounds typed = new Bounds(from, to);
      if (low.isInvalid() || high.isInvalid()) {
        return false;
      } else if (!typed.isKnown() && before.isKnown()) {
        // No edit takes a range away, so an emptied one must not pass as if it had gone.
        return low.number(number -> false, "here or for the high end").isPresent();
      }
      if (!typed.equals(before)) {
        edits.add(
            Edit.of(
                Edit.Action.CONTROL_RANGE,
                List.of(),
                control.sampleId(),
                analyte.name(),
                (from == null ? "" : plain(from)) + ".." + (to == null ? "" : plain(to))));
      }
      return true;
    }

    private static @Nullable Double end(NumberBox field, DoublePredicate allowed, String rule) {
      field.setInvalid(false);
      return field.getValue().isBlank() ? null : field.number(allowed, rule).orElse(null);
    }
  }

  public void ranges(Group control) {
    SmallTable table = new SmallTable("Analyte", "#Reads", "#Low", "#High");
    List<RangeFields> fields = new ArrayList<>();
    for (Value value : judged.values(control)) {
      Bounds range = judged.edited().controlRange(control, value.analyte());
      RangeFields row =
          new RangeFields(
              value.analyte(),
              range,
              field("Low end of ", value, range.low()),
              field("High end of ", value, range.high()));
      fields.add(row);
      table.row(value.analyte().heading(), value.text(), row.low(), row.high());
    }
    new EditDialog(screen, judged.plate(), "Ranges of the control " + control.sampleId())
        .explain(
            "A control outside its range fails the analyte. To type them once for a whole lot,"
                + " download the lot's edits under Edits afterwards.")
        .with(table)
        .reasons("From the kit's certificate", "The lab's own range")
        .open(
            "Set the ranges",
            () -> {
              List<Edit> edits = new ArrayList<>();
              boolean sound = true;
              for (RangeFields row : fields) {
                sound &= row.read(control, edits);
              }
              return sound ? Optional.of(edits) : Optional.empty();
            });
  }

  private static NumberBox field(String label, Value value, @Nullable Double number) {
    NumberBox field = new NumberBox("", number);
    field.setAriaLabel(label + value.analyte().name());
    field.setWidth("7.5rem");
    return field;
  }
}
