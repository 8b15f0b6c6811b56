package app.wellread.web.shell;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Plate;
import app.wellread.export.Content;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.export.figure.PlateReport;
import app.wellread.web.edit.EditList;
import app.wellread.web.library.KeepDialog;
import app.wellread.web.library.StudyMenu;
import app.wellread.web.resources.SignedIn;
import app.wellread.web.session.Editor;
import app.wellread.web.session.Workspace;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.StudyFiles;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.ComboBoxVariant;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.popover.Popover;
import com.vaadin.flow.component.popover.PopoverPosition;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The plate's name, its downloads, and the controls of the page. */
final class HeaderBar {
  private HeaderBar() {}

  /**
   * All that the header shows. It is drawn again only when this changes, because it takes the
   * browser long.
   */
  record State(
      Workspace workspace,
      List<String> plates,
      String shown,
      @Nullable Integer report,
      int reports,
      boolean unsaved,
      List<Object> library) {
    static State of(Workspace workspace) {
      return workspace.hasPlate()
          ? new State(
              workspace,
              workspace.analysis().runOrder().plates().stream().map(Plate::name).toList(),
              workspace.plate().name(),
              workspace.plate().reportNumber(),
              workspace.plate().source().reports().size(),
              workspace.snapshot().isUnsaved(),
              StudyMenu.state(workspace))
          : new State(workspace, List.of(), "", null, 0, false, List.of());
    }
  }

  static Component[] of(Screen screen) {
    Workspace workspace = screen.workspace();
    Div actions = Widgets.div("actions");
    if (workspace.hasPlate()) {
      StudyAnalysis study = workspace.analysis();
      boolean unsaved = workspace.snapshot().isUnsaved();
      Anchor excel =
          StudyFiles.link(
              screen,
              study.isJoined()
                  ? "Download Excel, " + study.plates().size() + " plates"
                  : "Download Excel",
              Format.REPORT,
              Csv.EXCEL);
      excel.addClassName("primary");
      Button more = new Button("Other formats");
      more.addThemeVariants(ButtonVariant.LUMO_SMALL);
      boolean library = StudyMenu.applies(workspace);
      actions.add(excel, more, otherFormats(screen, more));
      actions.add(library ? StudyMenu.of(screen) : new Component[] {save(screen, unsaved)});
      actions.add(
          Widgets.pickFiles("Add files"),
          Widgets.button(
              study.isJoined() && workspace.kept().isEmpty() ? "Close all" : "Close",
              () ->
                  StudyFiles.afterSaving(
                      screen,
                      workspace.snapshot().isUnsaved(),
                      "close",
                      screen::close,
                      library && workspace.kept().isEmpty()
                          ? () -> KeepDialog.open(screen)
                          : null)));
    }
    Button theme = quiet(new Button(VaadinIcon.ADJUST.create()));
    theme.setAriaLabel("Switch between light and dark");
    theme
        .getElement()
        .setAttribute("data-toggle-theme", true)
        .setAttribute("title", "Switch between light and dark");
    actions.add(theme, quiet(new Button("Help", click -> Help.open(workspace.visitor()))));
    if (SignedIn.name().isPresent()) {
      Anchor signOut = new Anchor("signing-out.html", "Sign out");
      signOut.setRouterIgnore(true);
      actions.add(signOut);
    }
    return new Component[] {Widgets.span("brand", "Wellread"), title(screen), actions};
  }

  private static Div title(Screen screen) {
    Workspace workspace = screen.workspace();
    Div title = Widgets.div("title");
    if (!workspace.hasPlate()) {
      return title;
    }
    Plate plate = workspace.plate();
    boolean joined = workspace.analysis().isJoined();
    H1 name =
        new H1(
            workspace
                .kept()
                .map(open -> open.stored().name())
                .orElse(joined ? workspace.plateNames().size() + " plates" : plate.name()));
    name.setTitle(name.getText());
    name.setClassName("plate-count", joined && workspace.kept().isEmpty());
    title.add(name);
    if (joined) {
      title.add(plateChooser(screen));
    }
    if (plate.showsOlderReport()) {
      title.add(
          Widgets.span(
              "badge warning",
              "Older report: " + plate.reportNumber() + " of " + plate.source().reports().size()));
    }
    return title;
  }

  /** The browser warns before the page is left while this link is marked. */
  private static Anchor save(Screen screen, boolean unsaved) {
    Anchor save = StudyFiles.save(screen, unsaved ? "Save changes" : "Save", screen::refresh);
    save.setClassName("unsaved", unsaved);
    save.setTitle(
        "Downloads a Wellread file, which opens here again with all your edits and choices.");
    return save;
  }

  /** Undo, Redo and the list of edits. */
  static Component[] editing(Screen screen) {
    if (!screen.workspace().hasPlate()) {
      return new Component[0];
    }
    Editor editor = screen.workspace().editor();
    int count =
        screen.workspace().study().plates().stream()
            .mapToInt(plate -> plate.edits().list().size())
            .sum();
    return new Component[] {
      step(
          screen,
          "Undo",
          "Ctrl+Z",
          screen.workspace().snapshot().undoTitle(),
          () -> editor.undo().map(title -> "Undone: " + title + ".")),
      step(
          screen,
          "Redo",
          "Ctrl+Y",
          screen.workspace().snapshot().redoTitle(),
          () -> editor.redo().map(title -> "Done again: " + title + ".")),
      quiet(
          new Button(
              count == 0 ? "Edits" : "Edits (" + count + ")", click -> EditList.open(screen)))
    };
  }

  private static Button step(
      Screen screen,
      String text,
      String keys,
      Optional<String> next,
      Supplier<Optional<String>> take) {
    Button button =
        quiet(
            new Button(
                text,
                click -> {
                  take.get().ifPresent(Notification::show);
                  screen.refresh();
                }));
    button.setEnabled(next.isPresent());
    button
        .getElement()
        .setAttribute("data-step", text)
        .setAttribute(
            "title", next.map(title -> text + ": " + title).orElse(text) + " (" + keys + ")");
    return button;
  }

  private static Button quiet(Button button) {
    button.addThemeVariants(ButtonVariant.LUMO_SMALL, ButtonVariant.LUMO_TERTIARY);
    return button;
  }

  /** A combo box, because it sends its names only when it is opened, and can be searched. */
  private static Component plateChooser(Screen screen) {
    Workspace workspace = screen.workspace();
    List<String> names =
        workspace.analysis().runOrder().plates().stream().map(Plate::name).toList();
    ComboBox<String> plates = new ComboBox<>();
    plates.setItems(names);
    plates.setValue(workspace.plate().name());
    plates.addThemeVariants(ComboBoxVariant.LUMO_SMALL);
    plates.setAriaLabel("Plate shown in the tabs");
    plates.setWidth(
        Math.min(34, 7 + names.stream().mapToInt(String::length).max().orElse(0)) + "ch");
    plates.addValueChangeListener(
        change -> {
          if (change.getValue() == null) {
            plates.setValue(change.getOldValue());
          } else if (change.isFromClient()) {
            workspace.selection().showPlate(change.getValue());
            screen.refresh();
          }
        });
    return plates;
  }

  private static Popover otherFormats(Screen screen, Button target) {
    Workspace workspace = screen.workspace();
    String plate = workspace.plate().name();
    Content report =
        out -> {
          StudyAnalysis study = workspace.analysis();
          PlateReport.write(study, List.of(study.plate(plate).orElseThrow(IOException::new)), out);
        };
    Div links = Widgets.div("menu");
    links.add(
        screen
            .downloads()
            .link(
                "Plate report, to print and sign (PDF)",
                plate + " report.pdf",
                workspace.analysis().isJoined()
                    ? report
                    : StudyFiles.signedOr(workspace, Format.PDF, report)));
    if (workspace.analysis().isJoined()) {
      links.add(StudyFiles.link(screen, "Reports of all plates (PDF)", Format.PDF, Csv.EXCEL));
    }
    links.add(
        StudyFiles.link(screen, "Every table (Excel)", Format.XLSX, Csv.EXCEL),
        StudyFiles.link(screen, "Every table (CSV files in a zip)", Format.ZIP, Csv.EXCEL),
        StudyFiles.link(
            screen, "Every table (CSV files with decimal commas)", Format.ZIP, Csv.EXCEL_SEMICOLON),
        StudyFiles.link(screen, "R data (.rds)", Format.RDS, Csv.EXCEL));
    if (StudyMenu.applies(workspace)) {
      links.add(StudyFiles.save(screen, "Wellread file, with all your work", screen::refresh));
    }
    Popover menu = new Popover(links);
    menu.setTarget(target);
    menu.setAriaLabel("Other formats");
    menu.setPosition(PopoverPosition.BOTTOM_END);
    return menu;
  }
}
