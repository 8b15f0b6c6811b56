package app.wellread.web.results;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.Value;
import app.wellread.table.ValueTables;
import app.wellread.web.session.Workspace;
import app.wellread.web.ui.FileNames;
import app.wellread.web.ui.Parts;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.TableGrid;
import app.wellread.web.ui.ValueCard;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dialog.Dialog;

/** The judged values. A click on one says why it has its status, and leads to its wells. */
public final class ResultsTab {
  private ResultsTab() {}

  public static Component of(Screen screen, StudyAnalysis study) {
    return Parts.div(
        "fill",
        new TableGrid(
            screen,
            ValueTables.bySample(study),
            true,
            FileNames.ofResults(study),
            cell -> open(screen, (Value) cell)),
        Parts.span(
            "hint centred",
            "The dilution is already applied. Click a value for its replicates, its CV and the"
                + " reason for its mark."));
  }

  private static void open(Screen screen, Value value) {
    Workspace workspace = screen.workspace();
    Dialog dialog = Parts.dialog(value.group().name() + " · " + value.analyte().name(), "Done");
    dialog.setWidth("40rem");
    workspace
        .analysis()
        .plateOf(value.group())
        .ifPresent(
            plate ->
                dialog.add(
                    ValueCard.of(screen, workspace.analysis().judge(plate), value, dialog::close)));
    dialog.open();
  }
}
