package app.wellread.web.ui;

import static java.util.Objects.requireNonNull;

import app.wellread.web.view.Selection;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import com.vaadin.flow.component.tabs.TabsVariant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Tabs within a tab. Each one's content is built when it is chosen, and the choice outlives a
 * redrawing.
 */
public final class SubTabs {
  private final Screen screen;
  private final String key;

  /** The heading that stands above a sub-tab, by that sub-tab's place. */
  private final Map<Integer, String> headings = new HashMap<>();

  private final Map<String, Supplier<Component>> builders = new LinkedHashMap<>();
  private final Div content = Widgets.div("sub-content");

  /** The sub-tabs of a tab, whose choice stands in the page's address. */
  public SubTabs(Screen screen, TabName tab) {
    this.screen = screen;
    key = tab.id();
  }

  public static String id(String title) {
    return title.toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", "-");
  }

  public SubTabs with(String title, Supplier<Component> builder) {
    builders.put(title, builder);
    return this;
  }

  /** Starts a group of the sub-tabs that stand {@link #beside} their content. */
  public SubTabs heading(String text) {
    headings.put(builders.size(), text);
    return this;
  }

  /** A single sub-tab leaves nothing to choose, so its content stands alone. */
  public Div above(String label) {
    if (builders.size() == 1) {
      show(builders.keySet().iterator().next());
      return content;
    }
    return Widgets.div("sub-tabs", tabs(label, Tabs.Orientation.HORIZONTAL), content);
  }

  public Div beside(String label) {
    return Widgets.div("sub-tabs beside", tabs(label, Tabs.Orientation.VERTICAL), content);
  }

  private Tabs tabs(String label, Tabs.Orientation orientation) {
    Selection selection = screen.selection();
    List<String> titles = List.copyOf(builders.keySet());
    Tabs tabs = new Tabs(titles.stream().map(Tab::new).toArray(Tab[]::new));
    headings.forEach(
        (place, text) -> {
          Span heading = Widgets.span("group-heading", text);
          heading.getElement().setAttribute("aria-hidden", "true");
          tabs.getTabAt(place).add(heading);
        });
    tabs.setOrientation(orientation);
    tabs.addThemeVariants(TabsVariant.LUMO_SMALL);
    tabs.getElement().setAttribute("aria-label", label);
    tabs.setSelectedIndex(
        Math.max(0, titles.stream().map(SubTabs::id).toList().indexOf(selection.subTab(key))));
    tabs.addSelectedChangeListener(
        change -> {
          String title = titles.get(tabs.getSelectedIndex());
          selection.showSubTab(key, id(title));
          show(title);
          screen.moved();
        });
    show(titles.get(tabs.getSelectedIndex()));
    return tabs;
  }

  private void show(String title) {
    Widgets.replace(content, requireNonNull(builders.get(title)).get());
  }
}
