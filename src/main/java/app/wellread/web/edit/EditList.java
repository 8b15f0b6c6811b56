package app.wellread.web.edit;

import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Edit;
import app.wellread.export.Csv;
import app.wellread.table.Decision;
import app.wellread.table.EditTables;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Sheet;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.stream.Stream;

/** The edits of all open plates, any one of which can be taken back. */
public final class EditList {
  private static final int MOST_WARNINGS = 50;

  private final Screen screen;
  private final Dialog dialog;
  private final Div list = Widgets.div("stack");

  private EditList(Screen screen) {
    this.screen = screen;
    dialog = Widgets.dialog("Edits", "Done");
  }

  public static void open(Screen screen) {
    new EditList(screen).show();
  }

  private void show() {
    fill();
    dialog.add(list);
    dialog.setWidth("72rem");
    dialog.open();
  }

  private void fill() {
    Judgement judged = screen.judged();
    List<PlateAnalysis> plates = screen.analysis().inRunOrder();
    Sheet sheet = sheet(screen, Decision.of(screen.analysis(), plates), this::fill);
    Widgets.replace(
        list,
        sheet.isVisible()
            ? Widgets.div("fill in-dialog tall", sheet)
            : Widgets.hint(
                "None yet. Click a value in Results, or a well on the plate, to exclude or correct"
                    + " it."));
    plates.stream()
        .flatMap(plate -> plate.plate().edits().findings().stream())
        .limit(MOST_WARNINGS)
        .forEach(found -> list.add(Widgets.message("warning", found.message())));
    Div actions =
        screen.showsOnePlate()
            ? plateActions(judged, plates.size() > 1 ? judged.plate().name() : "the plate")
            : Widgets.div("actions");
    list.add(actions);
    if (EditTables.forLots(screen.analysis()).rows().findAny().isPresent()) {
      actions.add(
          screen
              .downloads()
              .link(
                  "Download the lot's edits",
                  judged.plate().lot().orElse("lot") + " edits.csv",
                  out -> Csv.EXCEL.write(EditTables.forLots(screen.analysis()), out)));
      list.add(
          Widgets.hint(
              "The lot's edits are the controls' ranges and targets, and the hook choices. Drop"
                  + " that file with the next plate of the lot, and they are made again."
                  + (judged.plate().lot().isEmpty()
                      ? " This report names no lot, so they will hold for any plate."
                      : "")));
    }
  }

  private Div plateActions(Judgement judged, String name) {
    Div actions =
        Widgets.div(
            "actions",
            Widgets.button(
                "Comment on " + name + "…",
                () -> {
                  dialog.close();
                  new ValueEdits(screen, judged).commentOnPlate();
                }));
    if (!judged.isRejected() && judged.plate().hasReport()) {
      actions.add(
          Widgets.button(
              "Reject " + name + "…",
              () -> {
                dialog.close();
                new DecisionDialogs(screen, judged).rejectPlate();
              }));
    }
    return actions;
  }

  /** It is hidden where there are none. {@code changed} runs after one has been taken back. */
  public static Sheet sheet(Screen screen, List<Decision> decisions, Runnable changed) {
    int first = screen.analysis().isJoined() ? 0 : 1;
    Sheet sheet = new Sheet("Edits", screen.selection().table("Edits"));
    sheet.show(
        Stream.of(
                new Sheet.Heading("Plate", "wrapped"),
                new Sheet.Heading("Edit", "wrapped"),
                new Sheet.Heading("Reason", "wrapped"),
                new Sheet.Heading("By", ""),
                new Sheet.Heading("When", ""),
                new Sheet.Heading("Take back", ""))
            .skip(first)
            .toList(),
        decisions.size(),
        row -> cells(screen, decisions.get(row), changed).skip(first).toList());
    sheet.setVisible(!decisions.isEmpty());
    return sheet;
  }

  private static Stream<Sheet.Cell> cells(Screen screen, Decision decision, Runnable changed) {
    Edit edit = decision.first();
    return Stream.of(
        Sheet.Cell.of(decision.plates()),
        new Sheet.Cell(decision.sentence(), decision.isMisfit() ? "problem" : "", "", null),
        Sheet.Cell.of(edit.reason()),
        Sheet.Cell.of(edit.author()),
        Sheet.Cell.of(edit.at()),
        new Sheet.Cell(
            "Take back",
            "link",
            "Take back: " + decision.sentence(),
            () -> screen.run(StudyCommands.takeBack(decision.edits()), changed)));
  }
}
