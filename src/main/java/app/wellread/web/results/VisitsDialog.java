package app.wellread.web.results;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.analysis.sheet.Visits;
import app.wellread.assay.Grouping;
import app.wellread.assay.Numbers;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SmallTable;
import app.wellread.web.ui.TabName;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Chooses the columns of the person and of the visit, and the order of the visits. */
final class VisitsDialog {
  private static final int MOST_TO_ORDER = 24;
  private final StudyAnalysis study;
  private final Div order = Widgets.div("stack");
  private Grouping grouping;

  private VisitsDialog(StudyAnalysis study) {
    this.study = study;
    grouping = study.study().finalOptions().grouping();
  }

  static void open(Screen screen, SampleJoin join) {
    VisitsDialog form = new VisitsDialog(screen.analysis());
    Dialog dialog = Widgets.dialog("Follow people over visits", "Cancel");
    dialog.add(
        Widgets.div(
            "stack",
            Widgets.div(
                "actions",
                SheetColumns.select(
                    "Who the sample is from",
                    "Not chosen",
                    join,
                    form.grouping.person(),
                    person -> form.show(form.grouping.following(person, form.grouping.visit()))),
                SheetColumns.select(
                    "When it was taken",
                    "Not chosen",
                    join,
                    form.grouping.visit(),
                    visit -> form.show(form.grouping.following(form.grouping.person(), visit)))),
            form.order));
    Widgets.confirm(
        dialog,
        "Apply",
        () ->
            screen.run(
                StudyCommands.setFinalOptions(
                    "Changed the visits",
                    now -> now.with(form.grouping.by(now.grouping().columns()))),
                () -> {
                  dialog.close();
                  screen.open(TabName.FINDINGS, FindingsTab.CHANGES);
                }));
    dialog.setWidth("36rem");
    form.show(form.grouping);
    dialog.open();
  }

  private void show(Grouping chosen) {
    grouping = chosen;
    List<String> visits =
        study
            .with(study.study().finalOptions().with(chosen))
            .finalSheet()
            .visits()
            .map(Visits::names)
            .orElse(List.of());
    if (visits.size() < 2 || visits.size() > MOST_TO_ORDER) {
      Widgets.replace(
          order,
          Widgets.hint(
              visits.isEmpty()
                  ? "Choose two columns of the sample sheet."
                  : "That column has "
                      + Numbers.count(visits.size(), "value")
                      + ". Check that it names the visits."));
      return;
    }
    SmallTable table = new SmallTable("Visit", "");
    table.row(visits.get(0), Widgets.span("hint", "The others are compared with this one."));
    for (int place = 1; place < visits.size(); place++) {
      List<String> swapped = new ArrayList<>(visits);
      Collections.swap(swapped, place - 1, place);
      NativeButton up = Widgets.link("Move up", () -> show(chosen.inOrder(swapped)));
      up.setAriaLabel("Move up: " + visits.get(place));
      table.row(visits.get(place), up);
    }
    Widgets.replace(order, table);
  }
}
