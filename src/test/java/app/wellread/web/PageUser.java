package app.wellread.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.wellread.support.Fixtures;
import app.wellread.table.TableName;
import app.wellread.web.resources.ServerResources;
import app.wellread.web.session.Workspace;
import app.wellread.web.shell.MainView;
import app.wellread.web.state.LibraryLink;
import app.wellread.web.state.OpenStudy;
import app.wellread.web.ui.Sheet;
import app.wellread.web.ui.Waiting;
import com.github.mvysny.kaributesting.v10.LocatorJ;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.ClickNotifier;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Input;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.NavigationTrigger;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Uses one page of Wellread without a browser, finding things by what they are called. */
final class PageUser {
  private final UI ui = UI.getCurrent();
  private final MainView view;

  PageUser(ServerResources resources, String query) {
    view = new MainView(resources);
    ui.add(view);
    view.beforeEnter(
        new BeforeEnterEvent(
            ui.getInternals().getRouter(),
            NavigationTrigger.PAGE_LOAD,
            new Location(query),
            MainView.class,
            ui,
            List.of()));
    settle();
  }

  MainView view() {
    return view;
  }

  Workspace workspace() {
    return view.workspace();
  }

  OpenStudy open() {
    return workspace().state().open();
  }

  private static Stream<Component> within(Component parent) {
    return parent.isVisible()
        ? Stream.concat(Stream.of(parent), parent.getChildren().flatMap(PageUser::within))
        : Stream.empty();
  }

  /** What can be used now: the open dialog, or else the page. */
  private Stream<Component> inReach() {
    MockVaadin.clientRoundtrip();
    return within(ui)
        .filter(each -> each instanceof Dialog dialog && dialog.isOpened())
        .reduce((below, above) -> above)
        .map(
            dialog ->
                Stream.concat(
                    within(dialog),
                    ((Dialog) dialog)
                        .getFooter()
                        .getElement()
                        .getChildren()
                        .flatMap(child -> child.getComponent().stream())))
        .orElseGet(() -> within(view));
  }

  <T> Stream<T> all(Class<T> type) {
    return inReach().filter(type::isInstance).map(type::cast);
  }

  private static boolean isCalled(Component component, String name) {
    Element element = component.getElement();
    return Stream.of(
            element.getAttribute("aria-label"),
            element.getProperty("accessibleName"),
            element.getProperty("label"),
            element.getTextRecursively())
        .anyMatch(name::equals);
  }

  <T> T find(Class<T> type, String name) {
    return all(type)
        .filter(each -> isCalled((Component) each, name))
        .findFirst()
        .orElseThrow(
            () ->
                new AssertionError(
                    "No " + type.getSimpleName() + " is called “" + name + "” in: " + text()));
  }

  Element element(String tag) {
    return Stream.concat(inReach(), within(view))
        .map(Component::getElement)
        .filter(each -> !each.isTextNode() && each.getTag().equals(tag))
        .findFirst()
        .orElseThrow();
  }

  /** All that the page, or the open dialog, says. */
  String text() {
    return inReach()
        .map(
            each ->
                each instanceof Sheet sheet
                    ? String.join("\n", rows(sheet))
                    : each instanceof Dialog dialog
                        ? dialog.getHeaderTitle()
                        : each instanceof HasValidation field && field.isInvalid()
                            ? field.getErrorMessage()
                            : each.getElement().getText())
        .filter(text -> !text.isEmpty())
        .collect(joining(" "));
  }

  PageUser sees(String... texts) {
    assertThat(text()).contains(texts);
    return this;
  }

  PageUser seesNo(String... texts) {
    assertThat(text()).doesNotContain(texts);
    return this;
  }

  /**
   * Does the work that the page is waiting for, and waits for its saves, as the browser would ask
   * for it.
   */
  PageUser settle() {
    while (true) {
      Waiting next = waiting().orElse(null);
      if (next != null) {
        Requests.start(next.getElement(), "target", Map.of(), new byte[0]).join();
        Requests.fire(next.getElement(), "finished");
      } else if (view.state().open().has(LibraryLink.Standing.SAVING)) {
        watch();
      } else {
        return this;
      }
    }
  }

  /**
   * Lets the page ask what is new, as it does every few seconds. Returns whether it was drawn
   * again.
   */
  boolean watch() {
    Element watch = element("wellread-watch");
    int status = Requests.start(watch, "target", Map.of(), new byte[0]).join().status();
    boolean inDialog =
        within(ui).anyMatch(each -> each instanceof Dialog dialog && dialog.isOpened());
    boolean changed = status == 205 || (status == 202 && !inDialog);
    if (changed) {
      Requests.fire(watch, "changed", "event.detail", inDialog ? "dialog" : "page");
    }
    return changed;
  }

  private Optional<Waiting> waiting() {
    MockVaadin.clientRoundtrip();
    return within(view).filter(Waiting.class::isInstance).map(Waiting.class::cast).findFirst();
  }

  Requests.Answer post(String step, String name, byte[] body) {
    return Requests.start(
            element("wellread-uploader"),
            "target",
            Map.of("X-Step", step, "X-File-Name", URLEncoder.encode(name, UTF_8)),
            body)
        .join();
  }

  /** One drop, as pairs of a file's name and its text or bytes. */
  PageUser drop(Object... files) {
    for (int i = 0; i < files.length; i += 2) {
      assertThat(
              post(
                      "file",
                      (String) files[i],
                      files[i + 1] instanceof String text
                          ? text.getBytes(UTF_8)
                          : (byte[]) files[i + 1])
                  .status())
          .isEqualTo(200);
    }

    Requests.fire(element("wellread-uploader"), "finished");
    return settle();
  }

  PageUser press(String name) {
    Component button =
        inReach()
            .filter(
                each ->
                    (each instanceof Button || each instanceof NativeButton)
                        && isCalled(each, name))
            .findFirst()
            .orElseThrow(
                () -> new AssertionError("No button is called “" + name + "” in: " + text()));
    LocatorJ._click((ClickNotifier<?>) button);
    return settle();
  }

  /** Chooses a tab, and then its sub-tabs. */
  PageUser tab(String... names) {
    for (int depth = 0; depth < names.length; depth++) {
      choose(depth, names[depth]);
      settle();
    }
    return this;
  }

  void choose(int depth, String name) {
    Tabs bar = all(Tabs.class).skip(depth).findFirst().orElseThrow();
    int index = bar.getChildren().map(tab -> ((Tab) tab).getLabel()).toList().indexOf(name);
    assertThat(index).as("the place of the tab %s", name).isNotNegative();
    bar.setSelectedIndex(index);
    ComponentUtil.fireEvent(bar, new Tabs.SelectedChangeEvent(bar, null, true));
  }

  PageUser type(String label, String text) {
    all(Input.class)
        .filter(box -> isCalled(box, label))
        .findFirst()
        .ifPresentOrElse(
            box -> box.setValue(text),
            () -> LocatorJ._setValue(find(TextField.class, label), text));
    return this;
  }

  /** The Overview of the plate that was shown last, from either level. */
  PageUser overview() {
    return view.showsOnePlate() ? tab("Overview") : plate(view.plate().name());
  }

  /** Starts the review of the plate that the Overview shows. */
  PageUser review() {
    return press(
        all(Button.class)
            .map(Button::getText)
            .filter(text -> text.matches("Review \\d+ questions?"))
            .findFirst()
            .orElseThrow());
  }

  /** Makes a decision on the plate's worst doubt, and returns to the Overview. */
  PageUser decide(String decision) {
    String shown = view.plate().name();
    review().press(decision);
    return open().plateNames().size() > 1 ? plate(shown) : tab("Overview");
  }

  /**
   * Picks an entry of a list, or a radio button, by its text. Of several with one label, it takes
   * the last.
   */
  PageUser pick(String label, String option) {
    Component field =
        inReach()
            .filter(
                each ->
                    (each instanceof Select || each instanceof RadioButtonGroup)
                        && isCalled(each, label))
            .reduce((first, last) -> last)
            .orElseThrow(() -> new AssertionError("No choice is called " + label));
    if (field instanceof Select<?> select) {
      pickEntry(select, option);
    } else {
      pickRadio((RadioButtonGroup<?>) field, option);
    }
    return settle();
  }

  private static <T> void pickEntry(Select<T> select, String option) {
    LocatorJ._setValue(
        select,
        select
            .getListDataView()
            .getItems()
            .filter(
                item ->
                    select.getItemLabelGenerator().apply(item).equals(option)
                        || select.getItemLabelGenerator().apply(item).startsWith(option + " ("))
            .findFirst()
            .orElseThrow());
  }

  private static <T> void pickRadio(RadioButtonGroup<T> group, String option) {
    LocatorJ._setValue(
        group,
        group
            .getListDataView()
            .getItems()
            .filter(item -> group.getItemLabelGenerator().apply(item).equals(option))
            .findFirst()
            .orElseThrow());
  }

  /** Ticks these boxes of the only group of them, by their items' text. */
  PageUser tick(String... items) {
    tick((CheckboxGroup<?>) all(CheckboxGroup.class).findFirst().orElseThrow(), List.of(items));
    return this;
  }

  private static <T> void tick(CheckboxGroup<T> group, List<String> items) {
    LocatorJ._setValue(
        group,
        group
            .getListDataView()
            .getItems()
            .filter(item -> items.contains(item.toString()))
            .collect(Collectors.toSet()));
  }

  private static List<String> rows(Sheet sheet) {
    return sheet
        .rows()
        .map(row -> row.stream().map(Sheet.Cell::text).collect(joining("|")))
        .toList();
  }

  /** The rows of the table that is shown, with bars between their cells. */
  List<String> rows() {
    return rows(all(Sheet.class).findFirst().orElseThrow());
  }

  /** Clicks a cell of the row that starts with this text. Columns count from 0, or back from -1. */
  PageUser click(String rowStart, int column) {
    List<String> rows = rows();
    int row =
        IntStream.range(0, rows.size())
            .filter(i -> rows.get(i).startsWith(rowStart + "|"))
            .findFirst()
            .orElseThrow();
    Requests.fire(
        element("wellread-sheet"),
        "chosen",
        "event.detail.row",
        row,
        "event.detail.column",
        Math.floorMod(column, rows.get(row).split("\\|", -1).length));
    return settle();
  }

  /** For a form that has several fields of one name. */
  PageUser typeInLast(String label, String text) {
    LocatorJ._setValue(
        all(TextField.class)
            .filter(field -> isCalled(field, label))
            .reduce((first, last) -> last)
            .orElseThrow(),
        text);
    return this;
  }

  /** Goes to a plate of the study, by way of its first screen. */
  PageUser plate(String name) {
    return study().click(name, 0);
  }

  /** Goes to the study's first screen, from either level. */
  PageUser study() {
    all(NativeButton.class)
        .filter(link -> link.hasClassName("name"))
        .findFirst()
        .ifPresent(LocatorJ::_click);
    return tab("Plates");
  }

  private PageUser top() {
    return open().plateNames().size() > 1 ? study() : this;
  }

  private PageUser view(String name) {
    boolean isOffered =
        all(Tabs.class)
            .skip(1)
            .flatMap(Tabs::getChildren)
            .anyMatch(tab -> ((Tab) tab).getLabel().equals(name));
    if (isOffered) {
      choose(1, name);
    }
    return settle();
  }

  /** The final results of all that is open. */
  PageUser results() {
    return top().tab("Results").view("By sample");
  }

  /** The results of the level that the page is on, run by run where those differ. */
  PageUser runs() {
    return tab("Results").view("Every run");
  }

  PageUser findings(String part) {
    return top().tab(open().plateNames().size() > 1 ? "Findings" : "Results", part);
  }

  PageUser nextPlate() {
    return top().tab("Next plate");
  }

  /** Chooses from the menu of a plate's row on the study's first screen. */
  PageUser plateMenu(String name, String entry) {
    return study().click(name, -1).press(entry);
  }

  PageUser well(String label) {
    Requests.fire(element("wellread-plate"), "chosen", "event.detail", label);
    return this;
  }

  Requests.Answer fetch(String link) {
    Anchor anchor =
        Stream.concat(inReach(), within(view))
            .filter(each -> each instanceof Anchor && isCalled(each, link))
            .map(Anchor.class::cast)
            .findFirst()
            .orElseThrow(() -> new AssertionError("No link is called " + link));
    Requests.Answer answer =
        Requests.start(anchor.getElement(), "href", Map.of(), new byte[0]).join();
    if (answer.status() == 200) {
      Requests.fire(anchor.getElement(), "downloaded");
    }
    return answer;
  }

  byte[] download(String link) {
    Requests.Answer answer = fetch(link);
    assertThat(answer.status()).as(answer::text).isEqualTo(200);
    return answer.body();
  }

  /** The rows of a public table of all open plates. */
  List<String> table(TableName name, String... columns) {
    return Fixtures.rows(open().analysis(), name, columns);
  }
}
