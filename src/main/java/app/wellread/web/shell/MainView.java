package app.wellread.web.shell;

import app.wellread.assay.AnalyteSheet;
import app.wellread.assay.InputFile;
import app.wellread.web.drop.Intake;
import app.wellread.web.history.Outline;
import app.wellread.web.resources.ServerResources;
import app.wellread.web.session.Visitor;
import app.wellread.web.session.Workspace;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.TabName;
import app.wellread.web.ui.Waiting;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinSession;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one page. Its address names the workspace, the tab and the plate, so that a reload keeps
 * them.
 */
@Route("")
@PageTitle("Wellread")
@JavaScript("context://components/apexcharts.min.js")
@JavaScript("context://components/shared.js")
@JavaScript("context://components/heatmap.js")
@JavaScript("context://components/chart.js")
@JavaScript("context://components/plate.js")
@JavaScript("context://components/image.js")
@JavaScript("context://components/folders.js")
@JavaScript("context://components/uploader.js")
@JavaScript("context://components/download.js")
@JavaScript("context://components/waiting.js")
@JavaScript("context://components/clipboard.js")
@JavaScript("context://components/sheet.js")
@JavaScript("context://components/keyboard.js")
@JavaScript("context://components/page.js")
public final class MainView extends Div implements Screen, BeforeEnterObserver {
  private static final String GONE =
      "That plate is not open any more: it was closed, the session expired, or the link is from"
          + " another browser. Open the file again.";
  private static final String MOVED =
      "What was open here has been opened or closed in another browser tab. To compare two plates,"
          + " open one in each tab.";

  private final Visitor visitor;
  private final Uploader uploader = new Uploader(this::workspace, this::received);
  private final Questions questions = new Questions(this);
  private final Consumer<Workspace> onLoss = this::lose;
  private final PageLink page;
  private final Header header = new Header();
  private final Div tabs = Widgets.div("tabs");
  private final Div editing = Widgets.div("actions");
  private final Div messages = Widgets.div("messages");
  private final Main content = new Main();
  private volatile Workspace workspace;
  private TabName tab = TabName.OVERVIEW;
  private List<TabName> offered = List.of();
  private Tabs tabBar = new Tabs();

  /** What the page was last drawn from, to tell what an upload has brought. */
  private List<String> platesSeen = List.of();

  private @Nullable InputFile sheetSeen;
  private AnalyteSheet analytesSeen = AnalyteSheet.NONE;
  private HeaderBar.@Nullable State headerShown;

  public MainView(ServerResources resources) {
    VaadinSession session = VaadinSession.getCurrent();
    visitor = Visitor.of(session, resources);
    workspace = visitor.newWorkspace();
    page = new PageLink(session.getSession().getMaxInactiveInterval(), this::goBackOrForward);
    setClassName("shell");
    messages.getElement().setAttribute("aria-live", "polite");
    // The uploader stays in place while the rest changes, so that uploads under way go on.
    add(header, new Nav(tabs, editing), messages, content, uploader, page);
    addDetachListener(detached -> workspace.release(onLoss));
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    Address address = Address.of(event.getLocation().getQueryParameters());
    Optional<Workspace> known = visitor.workspace(address.workspace());
    hold(known.orElseGet(visitor::newWorkspace));
    if (known.isEmpty() && !address.workspace().isEmpty()) {
      workspace.notices().remark(GONE);
    }
    show(address);
    if (workspace.arrivals().isUnfinished()) {
      finishInterruptedDrop(workspace);
    } else {
      questions.askNext(List.of());
    }
  }

  private void finishInterruptedDrop(Workspace interrupted) {
    inBackground(
        "Reading the files that came in…",
        () -> {
          new Intake(interrupted).finish();
          interrupted
              .notices()
              .error(
                  "An upload was interrupted. Check that all your files are here, or drop them"
                      + " again.");
        });
  }

  /**
   * The page stays where it is under an open dialog, and for an entry of the history whose plates
   * have gone.
   */
  private void goBackOrForward(Address address) {
    boolean stay =
        dialogs().anyMatch(Dialog::isOpened) || !address.workspace().equals(workspace.id());
    show(stay ? Address.of(workspace, tab) : address);
  }

  private Stream<Dialog> dialogs() {
    return getUI().stream()
        .flatMap(UI::getChildren)
        .filter(Dialog.class::isInstance)
        .map(Dialog.class::cast);
  }

  private void show(Address address) {
    tab = address.tab();
    address.applyTo(workspace);
    refresh();
  }

  private void hold(Workspace next) {
    if (!next.equals(workspace)) {
      workspace.release(onLoss);
    }
    workspace = next;
    next.claim(onLoss);
  }

  /** Another page of this session has taken the workspace over, and calls this. */
  private void lose(Workspace lost) {
    getUI()
        .filter(ui -> lost.equals(workspace) && !ui.isClosing())
        .ifPresent(ui -> ui.accessSynchronously(this::startOver));
  }

  private void startOver() {
    uploader.cancel();
    dialogs().toList().forEach(Component::removeFromParent);
    hold(visitor.newWorkspace());
    workspace.notices().remark(MOVED);
    refresh();
  }

  @Override
  public void close() {
    uploader.cancel();
    workspace.removals().closeAll();
    refresh();
  }

  /** This page takes it over, so that the offer to undo shows here. */
  private void closeOther(Workspace other) {
    if (other.snapshot().isUnsaved()) {
      // It has been edited since this page was drawn, which will now say so.
      refresh();
      return;
    }
    hold(other);
    close();
  }

  @Override
  public Workspace workspace() {
    return workspace;
  }

  @Override
  public void inBackground(String text, Runnable work) {
    Div place = Widgets.div("background-work");
    place.add(
        new Waiting(
            text,
            work,
            () -> {
              remove(place);
              received();
            }));
    add(place);
  }

  /** After files have come in: shows what is new, and asks what they leave open. */
  private void received() {
    List<String> newPlates =
        workspace.plateNames().stream().filter(name -> !platesSeen.contains(name)).toList();
    if (!newPlates.isEmpty()) {
      tab = workspace.analysis().isJoined() ? TabName.STUDY : TabName.OVERVIEW;
    } else if (!analytesSeen.equals(workspace.study().finalOptions().analytes())) {
      tab = TabName.FINAL;
      workspace.selection().showSubTab(tab.id(), "units-and-cut-offs");
    } else if (!Objects.equals(sheetSeen, workspace.study().finalOptions().samplesFile())) {
      tab = TabName.FINAL;
      workspace.selection().showSubTab(tab.id(), "");
    }
    refresh();
    questions.askNext(newPlates);
  }

  @Override
  public void open(TabName chosen) {
    tab = chosen;
    Outline shown = workspace.drawn();
    workspace.draw(
        () -> {
          // A link may have changed the plate, or an upload the study, and the header names both.
          if (workspace.hasPlate()
              && HeaderBar.State.of(workspace).equals(headerShown)
              && shown.shows(workspace.snapshot())
              && offered.contains(chosen)) {
            drawTab();
            moved();
          } else {
            draw();
          }
        });
  }

  @Override
  public void moved() {
    page.show(Address.of(workspace, tab), workspace.hasPlate());
  }

  @Override
  public void refresh() {
    workspace.draw(this::draw);
  }

  private void draw() {
    platesSeen = workspace.plateNames();
    sheetSeen = workspace.study().finalOptions().samplesFile();
    analytesSeen = workspace.study().finalOptions().analytes();
    HeaderBar.State state = HeaderBar.State.of(workspace);
    if (!state.equals(headerShown)) {
      headerShown = state;
      Widgets.replace(header, HeaderBar.of(this));
    }
    Widgets.replace(editing, HeaderBar.editing(this));
    Widgets.replace(messages, Messages.of(this));
    offerTabs(PlateTabs.offered(workspace));
    if (offered.isEmpty()) {
      Widgets.replace(content, new StartScreen(this, this::closeOther));
    } else {
      drawTab();
    }
    moved();
  }

  /**
   * Other tabs get a new bar, so that a click on the old one, still on its way, reaches nothing.
   */
  private void offerTabs(List<TabName> names) {
    if (names.equals(offered)) {
      return;
    }
    offered = names;
    Tabs bar =
        new Tabs(false, names.stream().map(name -> new Tab(name.title())).toArray(Tab[]::new));
    bar.addSelectedChangeListener(
        change -> {
          if (change.isFromClient() && bar.getSelectedIndex() >= 0) {
            open(names.get(bar.getSelectedIndex()));
          }
        });
    bar.setVisible(!names.isEmpty());
    tabBar = bar;
    Widgets.replace(tabs, bar);
  }

  private void drawTab() {
    tab = offered.contains(tab) ? tab : TabName.OVERVIEW;
    tabBar.setSelectedIndex(offered.indexOf(tab));
    Div body = Widgets.div("page", PlateTabs.build(tab, this));
    body.getElement().setAttribute("data-tab", tab.id());
    Widgets.replace(content, body);
  }
}
