package app.wellread.web.results;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.plate.Value;
import app.wellread.table.ValueTables;
import app.wellread.web.edit.ValueCard;
import app.wellread.web.ui.FileNames;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.TableGrid;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;

/** The judged values. A click on one says why it has its status, and what can be done. */
public final class ResultsTab {
  private ResultsTab() {}

  public static Component of(Screen screen, StudyAnalysis study) {
    return Widgets.div(
        "fill",
        new TableGrid(
            screen,
            ValueTables.bySample(study),
            true,
            FileNames.ofResults(study),
            cell -> ValueCard.open(screen, (Value) cell)),
        Widgets.span(
            "hint centred",
            "The dilution is already applied. Click a value to see its replicates and its CV, or to"
                + " review or correct it."));
  }
}
