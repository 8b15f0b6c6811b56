package app.wellread.web.library;

import app.wellread.library.KeptStudy;
import app.wellread.library.Library;
import app.wellread.library.Person;
import app.wellread.web.edit.Signer;
import app.wellread.web.state.LibraryLink;
import app.wellread.web.state.LibraryState;
import app.wellread.web.ui.KeepWords;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.popover.Popover;
import com.vaadin.flow.component.popover.PopoverPosition;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The header's button for the library: it offers to keep what is open or, once that is kept, says
 * how it stands and opens its menu.
 */
public final class StudyMenu {
  private final Screen screen;

  private final KeptStudy kept;
  private final LibraryState.@Nullable Signed signed;
  private final boolean editable;
  private final LibraryRequests requests;
  private final Popover popover = new Popover();

  private StudyMenu(Screen screen, LibraryLink link) {
    this.screen = screen;
    kept = link.stored().kept();
    signed = link.signed().orElse(null);
    editable = isEditable(link);
    requests = new LibraryRequests(screen);
  }

  /** An example is never kept, because real plates must not join it. */
  public static boolean applies(Screen screen) {
    return screen.visitor().resources().library().isPresent() && !screen.openStudy().isExample();
  }

  /**
   * All that the menu shows, to tell when it must be drawn again. An ordinary save changes none of
   * it.
   */
  public record Shown(String name, boolean shared, int version, boolean signed, boolean editable) {
    public static Shown of(LibraryLink link) {
      KeptStudy kept = link.stored().kept();
      return new Shown(
          kept.name(),
          kept.shared(),
          kept.step().version(),
          link.signed().isPresent(),
          isEditable(link));
    }
  }

  private static boolean isEditable(LibraryLink link) {
    return link.standing() == LibraryLink.Standing.SAVED
        || link.standing() == LibraryLink.Standing.SAVING;
  }

  /** What the button says. "Saved" is said only of what is on the disk. */
  public static String label(Screen screen) {
    LibraryLink link = screen.openStudy().link();
    if (link == null) {
      return KeepWords.of(screen.visitor()).offer();
    }
    return switch (link.standing()) {
      case SAVING -> "Saving…";
      case NOT_SAVED -> "Not saved";
      case SAVED -> link.signed().isPresent() ? "Signed off" : "Saved";
      case READING, EARLIER -> link.signed().isPresent() ? "Signed off" : "Reading";
    };
  }

  /**
   * Makes the button offer to keep the study or, once that is kept, gives the menu that it opens.
   */
  public static Optional<Component> attach(Screen screen, Button button) {
    LibraryLink link = screen.openStudy().link();
    if (link == null) {
      button.addClickListener(click -> KeepDialog.open(screen));
      return Optional.empty();
    }
    button.addClassName("standing");
    button.getElement().setAttribute("data-editable", isEditable(link));
    button.setSuffixComponent(VaadinIcon.ANGLE_DOWN.create());
    return Optional.of(new StudyMenu(screen, link).popover(button));
  }

  /**
   * The menu outlives ordinary saves, so its dialogs ask for the study as it stands when they open.
   */
  private Runnable onceSaved(BiConsumer<Screen, LibraryLink> dialog) {
    return () ->
        screen.afterSaving(
            () -> screen.openStudy().kept().ifPresent(now -> dialog.accept(screen, now)));
  }

  private Popover popover(Button target) {
    Person person = screen.visitor().person();
    Div menu =
        Widgets.div(
            "menu kept",
            Widgets.hint(sentence(person)),
            item("History…", onceSaved(HistoryDialog::open)));
    if (!screen.isDesktop()) {
      menu.add(item("Address for a colleague…", this::address));
    }
    if (editable) {
      if (signed == null) {
        menu.add(item("Sign off…", onceSaved(SignOffDialog::open)));
      }
      menu.add(item("Rename…", this::rename));
      if (kept.belongsTo(person) && !kept.owner().subject().isEmpty()) {
        menu.add(
            item(
                kept.shared() ? "Make it private" : "Share with the lab",
                () -> requests.run("Saving…", library -> library.share(!kept.shared()), () -> {})));
      }
      if (kept.belongsTo(person)) {
        menu.add(item("Delete…", this::delete));
      }
      menu.add(new Signer(screen).initials());
    }
    popover.add(menu);
    popover.setTarget(target);
    popover.setAriaLabel("This study in the library");
    popover.setPosition(PopoverPosition.BOTTOM_END);
    return popover;
  }

  private String sentence(Person person) {
    String version =
        "Version "
            + kept.step().version()
            + Optional.ofNullable(signed)
                .map(LibraryState.Signed::signature)
                .map(
                    signature ->
                        ", signed off by "
                            + signature.by()
                            + " on "
                            + LibraryRequests.time(signature.at())
                            + ". A change starts the next. ")
                .orElse(". Every step is saved as you make it. ");
    if (screen.isDesktop()) {
      return version.strip();
    } else if (person.subject().isEmpty()) {
      return version + "Everyone who can reach this server can see it.";
    }
    return version
        + (kept.isPrivate()
            ? "It is private to you."
            : "Everyone who can sign in here can see it.");
  }

  private NativeButton item(String text, Runnable action) {
    return Widgets.link(
        text,
        () -> {
          popover.close();
          action.run();
        });
  }

  private void address() {
    Dialog dialog = Widgets.dialog("The study's address", "Done");
    TextField address = new TextField();
    address.setAriaLabel("Address");
    address.setReadOnly(true);
    address.setAutoselect(true);
    address.setWidthFull();
    // Only the browser knows its address behind a proxy.
    address
        .getElement()
        .executeJs("this.value = location.origin + location.pathname + '?study=' + $0", kept.id());
    dialog.add(
        address,
        Widgets.hint(
            kept.isPrivate()
                ? "It opens for nobody else until you share the study with the lab."
                : "Copy it into a message. It always opens the study as it stands."));
    dialog.setWidth("36rem");
    dialog.open();
    address.focus();
  }

  private void rename() {
    Dialog dialog = Widgets.dialog("Rename the study", "Cancel");
    TextField name = KeepDialog.nameField("Name of the study", kept.name());
    name.setWidthFull();
    dialog.add(name);
    Widgets.confirm(
        dialog,
        "Rename",
        () ->
            KeepDialog.typed(name)
                .ifPresent(
                    text ->
                        requests.run("Saving…", library -> library.rename(text), dialog::close)));
    dialog.setWidth("30rem");
    dialog.open();
    name.focus();
  }

  private void delete() {
    Dialog dialog = Widgets.dialog("Delete the study?", "Cancel");
    Checkbox forGood =
        new Checkbox("Delete it for good now, with its history, signed versions and files");
    dialog.add(
        new Paragraph(
            "“"
                + kept.name()
                + "” goes to the bin on the start page, from where it can be brought back for "
                + Library.TIME_IN_BIN.toDays()
                + " days."),
        forGood);
    Widgets.confirm(
        dialog,
        "Delete",
        () -> {
          boolean now = forGood.getValue();
          requests.run("Deleting…", library -> library.delete(now), dialog::close);
        });
    dialog.setWidth("36rem");
    dialog.open();
  }
}
