package app.wellread.web.edit;

import app.wellread.analysis.plate.Judgement;
import app.wellread.assay.Edit;
import app.wellread.assay.Edits;
import app.wellread.export.Csv;
import app.wellread.table.EditTables;
import app.wellread.web.session.Workspace;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SmallTable;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import java.util.List;

/** The edits of the plate that is shown, any one of which can be taken back. */
public final class EditList {
  private final Screen screen;
  private final Dialog dialog;
  private final Div list = Widgets.div("stack");

  private EditList(Screen screen) {
    this.screen = screen;
    dialog = Widgets.dialog("Edits of " + screen.workspace().plate().name(), "Done");
  }

  public static void open(Screen screen) {
    new EditList(screen).show();
  }

  private void show() {
    fill();
    dialog.add(list);
    dialog.setWidth("56rem");
    dialog.open();
  }

  private void fill() {
    Workspace workspace = screen.workspace();
    Judgement judged = workspace.judged();
    Edits edits = judged.plate().edits();
    Widgets.replace(
        list,
        edits.list().isEmpty()
            ? Widgets.hint(
                "None yet. Click a value in Results, or a well on the plate, to exclude, correct or"
                    + " accept it.")
            : table(judged));
    edits.findings().forEach(found -> list.add(Widgets.message("warning", found.message())));
    Div actions =
        Widgets.div(
            "actions",
            Widgets.button(
                "Comment on the plate…",
                () -> {
                  dialog.close();
                  new ValueEdits(screen, judged).commentOnPlate();
                }));
    if (!judged.isRejected() && judged.plate().hasReport()) {
      actions.add(
          Widgets.button(
              "Run the plate again…",
              () -> {
                dialog.close();
                new DecisionDialogs(screen, judged).rejectPlate();
              }));
    }
    list.add(actions);
    if (EditTables.forLots(workspace.study()).rows().findAny().isPresent()) {
      actions.add(
          screen
              .downloads()
              .link(
                  "Download the lot's edits",
                  judged.plate().lot().orElse("lot") + " edits.csv",
                  out -> Csv.EXCEL.write(EditTables.forLots(workspace.study()), out)));
      list.add(
          Widgets.hint(
              "The lot's edits are the controls' ranges and targets, and the hook choices. Drop"
                  + " that file with the next plate of the lot, and they are made again."
                  + (judged.plate().lot().isEmpty()
                      ? " This report names no lot, so they will hold for any plate."
                      : "")));
    }
  }

  private SmallTable table(Judgement judged) {
    SmallTable table = new SmallTable("#No.", "Edit", "Reason", "By", "When", "");
    List<Edit> edits = judged.plate().edits().list();
    for (int i = 0; i < edits.size(); i++) {
      Edit edit = edits.get(i);
      NativeButton takeBack =
          Widgets.linkOnce(
              "Take back",
              () -> {
                screen.workspace().editor().takeBack(judged.plate().name(), List.of(edit));
                fill();
                screen.refresh();
              });
      takeBack.setAriaLabel("Take back: " + edit.describe());
      takeBack.addClassName("unbroken");
      table.row(
          i + 1,
          Widgets.span(
              judged.edited().misfits().containsKey(i) ? "problem" : "",
              judged.edited().describeEdit(i)),
          edit.reason(),
          edit.author(),
          edit.at(),
          takeBack);
    }
    return table;
  }
}
