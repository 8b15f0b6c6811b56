package app.wellread.web.shell;

import app.wellread.web.drop.Intake;
import app.wellread.web.history.Outline;
import app.wellread.web.resources.ServerResources;
import app.wellread.web.session.Keeper;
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
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinSession;
import java.util.List;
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
@JavaScript("context://components/watch.js")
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
  private final TabBar tabs = new TabBar(this::open);
  private final Div editing = Widgets.div("actions");
  private final Div messages = Widgets.div("messages");
  private final Main content = new Main();
  private volatile Workspace workspace;
  private TabName tab = TabName.OVERVIEW;
  private Seen seen;
  private HeaderBar.@Nullable State headerShown;

  public MainView(ServerResources resources) {
    VaadinSession session = VaadinSession.getCurrent();
    visitor = Visitor.of(session, resources);
    workspace = visitor.newWorkspace();
    seen = Seen.of(workspace);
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
    boolean isKept = address.isOfKeptStudy() && visitor.studies().isPresent();
    Optional<Workspace> known = visitor.workspace(address.workspace());
    hold(known.orElseGet(visitor::newWorkspace));
    if (known.isEmpty() && !address.workspace().isEmpty() && !isKept) {
      workspace.notices().remark(GONE);
    }
    if (isKept) {
      openKept(address.workspace(), () -> show(address));
    } else {
      show(address);
      resume();
    }
  }

  /** Goes on with what the page before this one left undone. */
  private void resume() {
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
        dialogs().anyMatch(Dialog::isOpened) || !address.workspace().equals(workspace.key());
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
    closeDialogs();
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
    inBackground(text, work, this::received);
  }

  @Override
  public void inBackground(String text, Runnable work, Runnable done) {
    Div place = Widgets.div("background-work");
    place.add(
        new Waiting(
            text,
            work,
            () -> {
              remove(place);
              done.run();
            }));
    add(place);
  }

  /**
   * A study that this browser has open already comes to this page, with any work that is not saved
   * yet.
   */
  @Override
  public void openKept(String id, Runnable shown) {
    visitor.workspace(id).ifPresent(this::hold);
    Workspace target = workspace;
    if (target.kept().filter(open -> !open.isBehind() || !open.isOnDisk()).isPresent()) {
      shown.run();
      resume();
      return;
    }
    inBackground(
        "Opening the study…",
        () -> new Keeper(target).open(id),
        () -> {
          if (workspace.key().equals(id)) {
            shown.run();
          } else {
            refresh();
          }
        });
  }

  @Override
  public void closeDialogs() {
    dialogs().toList().forEach(Component::removeFromParent);
  }

  /** After files have come in: shows what is new, and asks what they leave open. */
  private void received() {
    List<String> newPlates = seen.newPlates(workspace);
    seen.placeOfNews(workspace).ifPresentOrElse(this::show, this::refresh);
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
              && tabs.offers(chosen)) {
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
    seen = Seen.of(workspace);
    HeaderBar.State state = HeaderBar.State.of(workspace);
    if (!state.equals(headerShown)) {
      headerShown = state;
      Widgets.replace(header, HeaderBar.of(this));
    }
    Widgets.replace(editing, HeaderBar.editing(this));
    Widgets.replace(messages, Messages.of(this));
    tabs.offer(PlateTabs.offered(workspace));
    if (!workspace.hasPlate()) {
      Widgets.replace(content, new StartScreen(this, this::closeOther));
    } else {
      drawTab();
    }
    moved();
  }

  private void drawTab() {
    tab = tabs.select(tab);
    Div body = Widgets.div("page", PlateTabs.build(tab, this));
    body.getElement().setAttribute("data-tab", tab.id());
    Widgets.replace(content, body);
  }
}
