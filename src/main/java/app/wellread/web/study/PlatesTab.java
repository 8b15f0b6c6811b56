package app.wellread.web.study;

import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;

/** The study's first screen: where it stands, and its plates by their analytes. */
public final class PlatesTab {
  private PlatesTab() {}

  public static Component of(Screen screen) {
    return Widgets.div(
        "fill",
        ProgressCard.of(screen),
        screen.plateNames().isEmpty()
            ? Widgets.empty(
                "When a plate has been run, drop its project or its report here.",
                Widgets.pickFiles("Add a plate"))
            : PlateGrid.of(screen));
  }
}
