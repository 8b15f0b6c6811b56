package app.wellread.web.ui;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import com.vaadin.flow.component.tabs.TabsVariant;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Tabs within a tab. Each one's content is built when it is chosen. */
public final class SubTabs extends Div {
  private final Tabs tabs = new Tabs();
  private final Div content = Parts.div("sub-content");
  private final Map<Tab, Supplier<Component>> builders = new HashMap<>();

  public SubTabs(String label, Tabs.Orientation orientation) {
    setClassName(orientation == Tabs.Orientation.VERTICAL ? "sub-tabs beside" : "sub-tabs");
    tabs.setOrientation(orientation);
    tabs.addThemeVariants(TabsVariant.LUMO_SMALL);
    tabs.getElement().setAttribute("aria-label", label);
    tabs.addSelectedChangeListener(change -> rebuild());
    add(tabs, content);
  }

  public SubTabs with(String title, Supplier<Component> builder) {
    Tab tab = new Tab(title);
    builders.put(tab, builder);
    tabs.add(tab);
    return this;
  }

  public void rebuild() {
    Parts.replace(content, requireNonNull(builders.get(tabs.getSelectedTab())).get());
  }
}
