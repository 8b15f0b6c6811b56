package app.wellread.web.ui;

import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.plate.Disposition;
import app.wellread.assay.Analyte;
import app.wellread.web.view.Selection;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasComponents;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.popover.Popover;
import com.vaadin.flow.component.popover.PopoverPosition;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.select.SelectVariant;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldVariant;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Small pieces of layout, named after their classes in the style sheet. */
public final class Widgets {
  private Widgets() {}

  public static Div div(String classes, Component... children) {
    Div div = new Div(children);
    div.setClassName(classes);
    return div;
  }

  public static Span span(String classes, String text) {
    Span span = new Span(text);
    span.setClassName(classes);
    return span;
  }

  public static Paragraph hint(String text) {
    Paragraph hint = new Paragraph(text);
    hint.setClassName("hint");
    return hint;
  }

  /** Says why a place is empty, and what would fill it. */
  public static Div empty(String why, Component... remedies) {
    Div empty = div("empty", new Paragraph(why));
    empty.add(remedies);
    return empty;
  }

  /** A card with a heading, and controls at the heading's right. */
  public static Div card(String title, Component... controls) {
    return div("card", div("card-head", new H2(title), div("actions", controls)));
  }

  public static Button button(String text, Runnable action) {
    Button button = new Button(text, click -> action.run());
    button.addThemeVariants(ButtonVariant.LUMO_SMALL);
    return button;
  }

  /** The button of a {@link #menu}, which opens without asking the server. */
  public static Button menuButton(String text) {
    Button button = new Button(text);
    button.addThemeVariants(ButtonVariant.LUMO_SMALL);
    button.addClassName("opens-menu");
    return button;
  }

  /** It must be put on the page beside its button. */
  public static Popover menu(Button button, Div entries) {
    Popover menu = new Popover(entries);
    menu.setTarget(button);
    menu.setAriaLabel(button.getText());
    menu.setPosition(PopoverPosition.BOTTOM_END);
    return menu;
  }

  /** A button without a frame. */
  public static Button quiet(String text, Runnable action) {
    Button button = button(text, action);
    button.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
    return button;
  }

  /** A button that looks like a link. */
  public static NativeButton link(String text, Runnable action) {
    NativeButton link = new NativeButton(text, click -> action.run());
    link.setClassName("link");
    return link;
  }

  /**
   * The same, for an action that the second click of a double click must not repeat on whatever
   * takes its place.
   */
  public static NativeButton linkOnce(String text, Runnable action) {
    NativeButton link = link(text, action);
    link.getElement().setAttribute("data-once", true);
    return link;
  }

  public static Button pickFolder(String text) {
    Button button = pickFiles(text);
    button.getElement().setAttribute("data-pick-files", "folder");
    return button;
  }

  public static Div message(String severity, String text, Component... actions) {
    Div message = div("message " + severity, new Span(text));
    message.add(actions);
    return message;
  }

  /** Opens the browser's file chooser, which only a click handled in the browser may do. */
  public static Button pickFiles(String text) {
    Button button = new Button(text);
    button.addThemeVariants(ButtonVariant.LUMO_SMALL);
    button.getElement().setAttribute("data-pick-files", true);
    return button;
  }

  public static <T> Select<T> select(
      String label, List<T> items, Function<T, String> title, T value, Consumer<T> chosen) {
    Select<T> select = new Select<>();
    select.setLabel(label);
    select.addThemeVariants(SelectVariant.LUMO_SMALL);
    select.setItems(items);
    select.setItemLabelGenerator(title::apply);
    select.setValue(value);
    select.addValueChangeListener(change -> chosen.accept(change.getValue()));
    return select;
  }

  /** A box that filters something while it is typed in. */
  public static TextField search(String label, String start, Consumer<String> typed) {
    TextField field = new TextField();
    field.setValue(start);
    field.setPlaceholder(label);
    field.setAriaLabel(label);
    field.setClearButtonVisible(true);
    field.addThemeVariants(TextFieldVariant.LUMO_SMALL);
    field.setValueChangeMode(ValueChangeMode.LAZY);
    // Shorter than the way from the keyboard to a download link.
    field.setValueChangeTimeout(80);
    field.addValueChangeListener(change -> typed.accept(change.getValue()));
    return field;
  }

  /** A list whose first entry, {@code none}, stands for no item. */
  public static <T> Select<Optional<T>> optionalSelect(
      String label,
      String none,
      List<T> items,
      Function<T, String> title,
      @Nullable T value,
      Consumer<Optional<T>> chosen) {
    List<Optional<T>> all =
        Stream.concat(Stream.of(Optional.<T>empty()), items.stream().map(Optional::of)).toList();
    return select(
        label, all, each -> each.map(title).orElse(none), Optional.ofNullable(value), chosen);
  }

  /** Chooses the analyte that all tabs focus on. */
  public static Select<Analyte> analytes(
      Selection selection, List<Analyte> panel, Consumer<Analyte> chosen) {
    Select<Analyte> select =
        select(
            "Analyte",
            panel,
            Analyte::heading,
            selection.analyte(panel),
            analyte -> {
              selection.select(analyte.name());
              chosen.accept(analyte);
            });
    select.setWidth(
        Math.min(
                40,
                6 + panel.stream().mapToInt(analyte -> analyte.heading().length()).max().orElse(0))
            + "ch");
    return select;
  }

  /** A line that opens. Its content is built only then. */
  public static Div folded(String summary, Supplier<Component> content) {
    Div folded = div("folded");
    NativeButton toggle = new NativeButton(summary);
    toggle.setClassName("link");
    toggle.getElement().setAttribute("aria-expanded", "false");
    toggle.addClickListener(
        click -> {
          boolean open = folded.getComponentCount() == 1;
          toggle.getElement().setAttribute("aria-expanded", Boolean.toString(open));
          if (open) {
            folded.add(content.get());
          } else {
            folded.remove(folded.getComponentAt(1));
          }
        });
    folded.add(toggle);
    return folded;
  }

  public static Span badge(Verdict.Level level) {
    return span("badge " + level.id(), level.title());
  }

  public static Span badge(Disposition disposition) {
    return span("badge " + disposition.id(), disposition.title());
  }

  public static void replace(HasComponents parent, Component... children) {
    parent.removeAll();
    parent.add(children);
  }

  /** A dialog with a button that closes it, for the caller to fill and open. */
  public static Dialog dialog(String title, String closeLabel) {
    Dialog dialog = new Dialog();
    dialog.setHeaderTitle(title);
    dialog.getFooter().add(new Button(closeLabel, click -> dialog.close()));
    return dialog;
  }

  /**
   * Adds the button that applies a dialog, which Enter in one of its fields presses too. A click
   * beside such a dialog does not close it, because that would throw away what was typed.
   */
  public static void confirm(Dialog dialog, String text, Runnable action) {
    dialog.setCloseOnOutsideClick(false);
    Button button = primary(text, action);
    button.getElement().setAttribute("data-default", true);
    dialog.getFooter().add(button);
  }

  public static Button primary(String text, Runnable action) {
    Button button = new Button(text, click -> action.run());
    button.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    return button;
  }
}
