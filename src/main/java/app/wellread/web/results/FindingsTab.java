package app.wellread.web.results;

import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SubTabs;
import app.wellread.web.ui.TabName;
import com.vaadin.flow.component.Component;

/** What the study found, and the units and cut-offs that it is told in. */
public final class FindingsTab {
  public static final String UNITS = "Units and cut-offs";

  private FindingsTab() {}

  public static Component of(Screen screen) {
    return addTo(new SubTabs(screen, TabName.FINDINGS), screen).above("Parts of the findings");
  }

  static SubTabs addTo(SubTabs tabs, Screen screen) {
    return tabs.with("By group", () -> GroupPanel.of(screen))
        .with(UNITS, () -> AnalytePanel.of(screen));
  }
}
