package app.wellread.web.shell;

import app.wellread.web.ui.TabName;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import java.util.List;
import java.util.function.Consumer;

/** The row of tabs. */
final class TabBar extends Div {
  private final Consumer<TabName> chosen;
  private List<TabName> offered = List.of();
  private Tabs tabs = new Tabs();

  TabBar(Consumer<TabName> chosen) {
    this.chosen = chosen;
    setClassName("tabs");
  }

  /**
   * Other tabs get a new bar, so that a click on the old one, still on its way, reaches nothing.
   */
  void offer(List<TabName> names) {
    if (names.equals(offered)) {
      return;
    }
    offered = names;
    Tabs bar =
        new Tabs(false, names.stream().map(name -> new Tab(name.title())).toArray(Tab[]::new));
    bar.addSelectedChangeListener(
        change -> {
          if (change.isFromClient() && bar.getSelectedIndex() >= 0) {
            chosen.accept(names.get(bar.getSelectedIndex()));
          }
        });
    bar.setVisible(!names.isEmpty());
    tabs = bar;
    Widgets.replace(this, bar);
  }

  void select(TabName tab) {
    tabs.setSelectedIndex(offered.indexOf(tab));
  }
}
