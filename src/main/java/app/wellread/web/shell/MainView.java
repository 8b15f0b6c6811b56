package app.wellread.web.shell;

import static java.util.stream.Collectors.toSet;

import app.wellread.assay.Named;
import app.wellread.assay.Plate;
import app.wellread.web.session.Services;
import app.wellread.web.session.Visitor;
import app.wellread.web.session.Workspace;
import app.wellread.web.ui.Parts;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.TabName;
import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinSession;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** The one page. Its address names the workspace and the tab, so that a reload keeps both. */
@Route("")
@PageTitle("Wellread")
@JavaScript("context://components/apexcharts.min.js")
@JavaScript("context://components/shared.js")
@JavaScript("context://components/chart.js")
@JavaScript("context://components/plate.js")
@JavaScript("context://components/image.js")
@JavaScript("context://components/uploader.js")
@JavaScript("context://components/clipboard.js")
@JavaScript("context://components/sheet.js")
public final class MainView extends Div implements Screen, BeforeEnterObserver {
  private static final Workspace.Message GONE =
      new Workspace.Message(
          "That plate is not open any more: it was closed, the session expired, or the link is from"
              + " another browser. Open the file again.",
          false,
          null);
  private static final Workspace.Message MOVED =
      new Workspace.Message(
          "What was open here has been opened or closed in another browser tab. To compare two"
              + " plates, open one in each tab.",
          false,
          null);

  private final Visitor visitor;
  private final Uploader uploader = new Uploader(this::workspace, this::received);
  private final TemplateChooser templates = new TemplateChooser(this);
  private final Consumer<Workspace> onLoss = this::lose;
  private final Header header = new Header();
  private final Div messages = Parts.div("messages");
  private final Tabs tabs = new Tabs();
  private final Main content = new Main();
  private volatile Workspace workspace;
  private TabName tab = TabName.OVERVIEW;
  private List<TabName> offered = List.of();
  private Set<String> platesSeen = Set.of();
  private String plateShown = "";

  public MainView(Services services) {
    visitor = Visitor.of(VaadinSession.getCurrent(), services);
    workspace = visitor.newWorkspace();
    setClassName("shell");
    messages.getElement().setAttribute("aria-live", "polite");
    tabs.setAutoselect(false);
    tabs.addSelectedChangeListener(
        change -> {
          if (change.isFromClient()
              && tabs.getSelectedIndex() >= 0
              && tabs.getSelectedIndex() < offered.size()) {
            open(offered.get(tabs.getSelectedIndex()));
          }
        });
    // The uploader stays in place while the rest changes, so that uploads under way go on.
    add(header, new Nav(tabs), messages, content, uploader);
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    QueryParameters query = event.getLocation().getQueryParameters();
    Optional<String> id = query.getSingleParameter("open");
    hold(id.flatMap(visitor::workspace).orElseGet(visitor::newWorkspace));
    if (id.isPresent() && !workspace.hasPlate()) {
      workspace.tell(GONE);
    }
    tab =
        query
            .getSingleParameter("tab")
            .flatMap(name -> Named.byId(TabName.values(), name))
            .orElse(TabName.OVERVIEW);
    templates.settle(List.of());
    draw();
  }

  private void hold(Workspace next) {
    workspace = next;
    next.claim(onLoss);
  }

  /** Called from another page of this session. */
  private void lose(Workspace lost) {
    getUI()
        .filter(ui -> lost.equals(workspace) && !ui.isClosing())
        .ifPresent(
            ui ->
                ui.accessSynchronously(
                    () -> {
                      hold(visitor.newWorkspace());
                      workspace.tell(MOVED);
                      refresh();
                    }));
  }

  @Override
  public void close() {
    uploader.cancel();
    workspace.close();
    hold(visitor.newWorkspace());
    refresh();
  }

  @Override
  public Workspace workspace() {
    return workspace;
  }

  /** After files have come in: shows what is new, and finds the templates their plates. */
  private void received() {
    List<String> arrivals =
        workspace.analysis().study().plates().stream()
            .map(Plate::name)
            .filter(name -> !platesSeen.contains(name))
            .toList();
    if (!arrivals.isEmpty()) {
      tab = workspace.analysis().isJoined() ? TabName.STUDY : TabName.OVERVIEW;
      List.of(GONE, MOVED).forEach(workspace::dismiss);
    }
    templates.settle(arrivals);
    refresh();
  }

  @Override
  public void refresh() {
    draw();
    updateAddress();
  }

  @Override
  public void open(TabName chosen) {
    tab = chosen;
    // A link may have changed the plate too, which the header names.
    if (workspace.hasPlate() && workspace.plate().name().equals(plateShown)) {
      drawTab();
    } else {
      draw();
    }
    updateAddress();
  }

  private void updateAddress() {
    // Directly, because Vaadin's router would go through a whole navigation for it.
    getElement()
        .executeJs(
            "history.replaceState(history.state, '', location.pathname + $0)",
            workspace.hasPlate() ? "?open=" + workspace.id() + "&tab=" + tab.id() : "");
  }

  private void draw() {
    platesSeen = workspace.analysis().study().plates().stream().map(Plate::name).collect(toSet());
    plateShown = workspace.hasPlate() ? workspace.plate().name() : "";
    Parts.replace(header, HeaderBar.of(this));
    Parts.replace(messages, Messages.of(this));
    offered =
        Arrays.stream(TabName.values())
            .filter(each -> platesSeen.size() > (each == TabName.STUDY ? 1 : 0))
            .toList();
    tabs.removeAll();
    offered.forEach(each -> tabs.add(new Tab(each.title())));
    tabs.setVisible(!offered.isEmpty());
    if (offered.isEmpty()) {
      Parts.replace(content, new StartScreen(this, this::received));
    } else {
      drawTab();
    }
  }

  private void drawTab() {
    tab = offered.contains(tab) ? tab : TabName.OVERVIEW;
    tabs.setSelectedIndex(offered.indexOf(tab));
    Div page = Parts.div("page", PlateTabs.build(tab, this));
    page.getElement().setAttribute("data-tab", tab.id());
    Parts.replace(content, page);
  }
}
