package app.wellread.web.shell;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.web.drop.Intake;
import app.wellread.web.resources.ServerResources;
import app.wellread.web.session.LibraryActions;
import app.wellread.web.session.Visitor;
import app.wellread.web.session.Workspace;
import app.wellread.web.state.Command;
import app.wellread.web.state.DropCommands;
import app.wellread.web.state.LibraryLink;
import app.wellread.web.state.Notice;
import app.wellread.web.state.OpenStudy;
import app.wellread.web.state.TabCommands;
import app.wellread.web.state.TabState;
import app.wellread.web.state.Upload;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.StudyFiles;
import app.wellread.web.ui.TabName;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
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
 * them. It is drawn from one {@link TabState}, and each part is drawn again when what it shows has
 * changed. Only {@link #workspace} and {@link #state} may be called without the session's lock.
 */
@Route("")
@PageTitle("Wellread")
@JavaScript("context://components/apexcharts.min.js")
@JavaScript("context://components/shared.js")
@JavaScript("context://components/heatmap.js")
@JavaScript("context://components/chart.js")
@JavaScript("context://components/plate.js")
@JavaScript("context://components/image-picture.js")
@JavaScript("context://components/image-marks.js")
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

  /** All that the open tab or the start screen is drawn from. */
  private record ContentState(StudyAnalysis study, boolean signed, List<Upload> waiting) {
    static ContentState of(TabState state) {
      OpenStudy open = state.open();
      return new ContentState(
          open.analysis(),
          open.signed().isPresent(),
          open.hasStudy() ? List.of() : state.inbox().waiting());
    }
  }

  private final VaadinSession session = VaadinSession.getCurrent();
  private final Visitor visitor;
  private final CommandRunner commands = new CommandRunner(this);
  private final Uploader uploader = new Uploader(this::workspace, () -> addDrop(() -> {}));
  private final Questions questions = new Questions(this);
  private final Workspace.Page listener = new Listener();
  private final PageLink page;
  private final Watch watch = new Watch(this, this::drawChanges);
  private final HeaderBar header = new HeaderBar(this);
  private final TabBar tabs = new TabBar(this::chooseTab);
  private final UndoBar undo = new UndoBar(this);
  private final Messages messages = new Messages(this);
  private final Main content = new Main();
  private volatile Workspace workspace;
  private volatile TabState drawn = TabState.EMPTY;
  private TabName tab = TabName.OVERVIEW;

  /** Null where the content must be drawn again, whatever the state. */
  private @Nullable ContentState contentDrawn;

  public MainView(ServerResources resources) {
    visitor = Visitor.of(session, resources);
    workspace = visitor.newWorkspace();
    page =
        new PageLink(
            visitor.id(),
            session.getSession().getMaxInactiveInterval(),
            this::goBackOrForward,
            lost -> lost.notice(openStudy()).map(TabCommands::say).ifPresent(this::run));
    setClassName("shell");
    // The uploader stays in place while the rest changes, so that uploads under way go on.
    add(header, new Nav(tabs, undo), messages, content, uploader, watch, page);
    addDetachListener(detached -> workspace.release(listener));
  }

  private final class Listener implements Workspace.Page {
    /** After a change on another thread, the browser reports back or its {@link Watch} asks. */
    @Override
    public void stateChanged() {
      if (session.hasLock()) {
        onPage(MainView.this::drawChanges);
      }
    }

    @Override
    public void lost(Workspace lost) {
      if (lost.equals(workspace)) {
        onPage(MainView.this::startOver);
      }
    }

    /** The request may be another page's, of the same session. */
    private void onPage(Runnable work) {
      getUI().filter(ui -> !ui.isClosing()).ifPresent(ui -> ui.accessSynchronously(work::run));
    }
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    Address address = Address.of(event.getLocation().getQueryParameters());
    boolean isKept = address.isOfKeptStudy() && visitor.studies().isPresent();
    Optional<Workspace> known = visitor.workspace(address.workspace());
    hold(known.orElseGet(visitor::newWorkspace));
    if (isKept) {
      openKept(address.workspace(), () -> show(address));
      return;
    }
    show(address);
    if (known.isEmpty() && !address.workspace().isEmpty()) {
      run(TabCommands.say(Notice.remark(GONE)));
    }
    resume();
  }

  /** Goes on with what the page before this one left undone. */
  private void resume() {
    if (workspace.state().inbox().isBusy()) {
      addDrop(
          () ->
              run(
                  TabCommands.say(
                      Notice.error(
                          "An upload was interrupted. Check that all your files are here, or drop"
                              + " them again."))));
    } else {
      questions.askNext(List.of());
    }
  }

  /** Reads the files that have come in, shows what is new, and asks what they leave open. */
  private void addDrop(Runnable then) {
    Seen before = Seen.of(openStudy());
    Intake intake = new Intake(workspace);
    run(DropCommands.endDrop());
    commands.inBackground(
        "Reading the files…",
        intake::addDrop,
        () -> before.placeOfNews(this).ifPresent(this::goTo),
        added -> {
          if (!added) {
            run(DropCommands.abandonDrop());
          }
          then.run();
          questions.askNext(before.newPlates(openStudy()));
        });
  }

  /**
   * Back from a kept study leads to the list, and Forward opens it again. The page stays where it
   * is under an open dialog, and for an entry of the history whose plates have gone.
   */
  private void goBackOrForward(Address address) {
    if (dialogs().anyMatch(Dialog::isOpened)) {
      moved();
    } else if (address.workspace().equals(workspace.key())) {
      show(address);
    } else if (address.workspace().isEmpty() && openStudy().kept().isPresent()) {
      StudyFiles.close(this, null);
      moved();
    } else if (address.isOfKeptStudy() && !hasStudy() && visitor.studies().isPresent()) {
      openKept(address.workspace(), () -> show(address));
    } else {
      moved();
    }
  }

  /** The tab goes on with the review that is under way, or else starts one of all that is left. */
  private void chooseTab(TabName chosen) {
    if (chosen == TabName.REVIEW
        && selection().review().filter(trail -> trail.hasStepsIn(analysis())).isEmpty()) {
      review("", "");
    } else {
      open(chosen);
    }
  }

  Stream<Dialog> dialogs() {
    return getUI().stream()
        .flatMap(UI::getChildren)
        .filter(Dialog.class::isInstance)
        .map(Dialog.class::cast);
  }

  private void goTo(Address address) {
    tab = address.tab();
    address.applyTo(workspace);
    contentDrawn = null;
  }

  private void show(Address address) {
    goTo(address);
    drawChanges();
  }

  private void hold(Workspace next) {
    if (!next.equals(workspace)) {
      workspace.release(listener);
    }
    workspace = next;
    next.claim(listener);
  }

  private void startOver() {
    uploader.cancel();
    hold(visitor.newWorkspace());
    drawAll();
    run(TabCommands.say(Notice.remark(MOVED)));
  }

  /** This page takes it over, so that the offer to undo shows here. */
  private void closeOther(Workspace other) {
    // It may have been edited since this page was drawn, which will then say so.
    if (!other.state().open().isUnsaved()) {
      hold(other);
      other.run(TabCommands.close(other.undoDeadline()));
    }
    drawAll();
  }

  @Override
  public Workspace workspace() {
    return workspace;
  }

  @Override
  public TabState state() {
    return drawn;
  }

  @Override
  public void run(Command command, Runnable applied) {
    commands.run(command, ifApplied(applied));
  }

  @Override
  public void inBackground(String text, Work work, Runnable applied) {
    commands.inBackground(text, work, () -> {}, ifApplied(applied));
  }

  private static Consumer<Boolean> ifApplied(Runnable then) {
    return applied -> {
      if (applied) {
        then.run();
      }
    };
  }

  /**
   * A study that this browser has open already comes to this page, with any work that is not saved
   * yet.
   */
  @Override
  public void openKept(String id, Runnable shown) {
    visitor.workspace(id).ifPresent(this::hold);
    LibraryActions library = new LibraryActions(workspace);
    commands.inBackground(
        "Opening the study…",
        () -> library.resume(id),
        () -> {
          if (workspace.key().equals(id)) {
            shown.run();
          }
        },
        opened -> resume());
  }

  @Override
  public void open(TabName chosen) {
    tab = chosen;
    drawAll();
  }

  @Override
  public TabName tab() {
    return tab;
  }

  @Override
  public void moved() {
    page.show(Address.of(this, tab), hasStudy());
  }

  /**
   * Takes the newest state as the one that the views read. The dialogs and uploads of a study that
   * has gone go too.
   */
  void takeState() {
    TabState before = drawn;
    drawn = workspace.state();
    if (before.open().hasStudy() && !before.open().opening().equals(drawn.open().opening())) {
      dialogs().toList().forEach(Component::removeFromParent);
    }
    if (before.inbox().round() < drawn.inbox().round() && before.open().hasStudy()) {
      uploader.cancel();
    }
  }

  /** Draws the open tab again too, as after the user has moved. */
  void drawAll() {
    contentDrawn = null;
    drawChanges();
  }

  /** Draws the parts that do not show the newest state. */
  void drawChanges() {
    takeState();
    if (hasStudy()) {
      tab = TabContents.placeOf(tab, this);
    }
    header.update();
    undo.update();
    messages.update();
    tabs.offer(hasStudy() ? TabContents.offered(this) : List.of());
    if (!ContentState.of(drawn).equals(contentDrawn)) {
      contentDrawn = ContentState.of(drawn);
      Widgets.replace(content, hasStudy() ? tabContent() : new StartScreen(this, this::closeOther));
    }
    moved();
    page.remember(openStudy());
    if (openStudy().has(LibraryLink.Standing.SAVING)) {
      watch.askNow();
    }
  }

  private Div tabContent() {
    tabs.select(tab);
    Div body = Widgets.div("page", TabContents.build(tab, this));
    body.getElement().setAttribute("data-tab", tab.id());
    return body;
  }
}
