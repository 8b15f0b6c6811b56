package app.wellread.web.edit;

import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.Value;
import app.wellread.assay.Band;
import app.wellread.assay.Edit;
import app.wellread.assay.Instruction;
import app.wellread.web.ui.NumberBox;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SmallTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** Asks what a control should read in each analyte: its range, its target, or both. */
public final class ControlDialog {
  private ControlDialog() {}

  public static void open(Screen screen, Judgement judged, Group control) {
    String name = judged.edited().controlName(control);
    SmallTable table = new SmallTable("Analyte", "#Reads", "#Low", "#High", "#Target", "#SD");
    List<Row> rows =
        judged.values(control).stream()
            .map(value -> new Row(judged.edited(), value, name))
            .toList();
    rows.forEach(
        row ->
            table.row(
                row.value.analyte().heading(),
                row.value.text(),
                row.low,
                row.high,
                row.centre,
                row.sd));
    new EditDialog(screen, judged.plate(), "What " + control.name() + " should read")
        .explain(
            "Outside its range, the analyte fails. Far from its target, it needs a check. To type"
                + " these once for a whole lot, download the lot's edits under Edits afterwards.")
        .with(table)
        .reasons("From the kit's certificate", "The lab's own figures")
        .wide()
        .open(
            "Apply",
            () -> {
              List<Edit> edits = new ArrayList<>();
              boolean sound = true;
              for (Row row : rows) {
                sound &= row.readRange(edits);
                sound &= row.readTarget(edits);
              }
              return sound ? Optional.of(edits) : Optional.empty();
            });
  }

  /**
   * One analyte's fields. Reading them adds an edit for what has changed, and tells whether they
   * are sound.
   */
  private static final class Row {
    final Value value;
    final String control;
    final Bounds range;
    final Optional<Band> target;
    final NumberBox low;
    final NumberBox high;
    final NumberBox centre;
    final NumberBox sd;

    Row(EditedPlate plate, Value value, String control) {
      this.value = value;
      this.control = control;
      range = plate.controlRange(value.group(), value.analyte());
      target = plate.controlTarget(value.group(), value.analyte());
      low = field("Low end of ", value, range.low());
      high = field("High end of ", value, range.high());
      centre = field("Target of ", value, target.map(Band::centre).orElse(null));
      sd = field("SD of ", value, target.map(Band::sd).orElse(null));
    }

    boolean readRange(List<Edit> edits) {
      Double from = end(low, number -> true, "such as 80");
      Double to = end(high, number -> from == null || number >= from, "from the low end up");
      Bounds typed = new Bounds(from, to);
      if (low.isInvalid() || high.isInvalid()) {
        return false;
      } else if (!typed.isKnown()
          && range
              .isKnown()) { // No edit takes a range away, so an emptied one must not pass as if it
        // had gone.
        return low.number(number -> false, "here or for the high end").isPresent();
      }
      if (!typed.equals(range)) {
        edits.add(edit(new Instruction.ControlRange(from, to)));
      }
      return true;
    }

    boolean readTarget(List<Edit> edits) {
      if (centre.getValue().isBlank() && sd.getValue().isBlank() && target.isEmpty()) {
        centre.setInvalid(false);
        sd.setInvalid(false);
        return true;
      }
      Optional<Double> usual = centre.number(number -> number > 0, "above 0");
      Optional<Band> typed =
          sd.number(number -> number > 0, "above 0")
              .flatMap(spread -> usual.map(middle -> new Band(middle, spread)));
      if (typed.isPresent() && !typed.equals(target)) {
        edits.add(edit(new Instruction.ControlTarget(typed.get())));
      }
      return typed.isPresent();
    }

    private Edit edit(Instruction instruction) {
      return Edit.of(instruction, List.of(), control, value.analyte().name());
    }
  }

  private static @Nullable Double end(NumberBox field, DoublePredicate allowed, String rule) {
    field.setInvalid(false);
    return field.getValue().isBlank() ? null : field.number(allowed, rule).orElse(null);
  }

  private static NumberBox field(String label, Value value, @Nullable Double number) {
    NumberBox field = new NumberBox("", number);
    field.setAriaLabel(label + value.analyte().name());
    field.setWidth("6.5rem");
    return field;
  }
}
