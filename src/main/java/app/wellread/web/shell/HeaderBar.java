package app.wellread.web.shell;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Plate;
import app.wellread.export.Content;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.export.figure.PlateReport;
import app.wellread.web.library.KeepDialog;
import app.wellread.web.library.StudyMenu;
import app.wellread.web.resources.SignedIn;
import app.wellread.web.session.Workspace;
import app.wellread.web.state.LibraryLink;
import app.wellread.web.state.OpenStudy;
import app.wellread.web.ui.FileNames;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.StudyFiles;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasText;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.ComboBoxVariant;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.popover.Popover;
import com.vaadin.flow.component.popover.PopoverPosition;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The plate's name, its downloads, and the controls of the page. */
final class HeaderBar extends Header {
  /**
   * All that the header shows, apart from the button that says whether the work is saved. It is
   * drawn again only when this changes, because it takes the browser long.
   */
  private record Shown(
      String opening,
      List<String> plates,
      String plate,
      @Nullable Integer report,
      int reports,
      Optional<StudyMenu.Shown> menu) {
    static Shown of(Screen screen) {
      if (!screen.hasPlate()) {
        return new Shown("", List.of(), "", null, 0, Optional.empty());
      }
      Plate plate = screen.plate();
      return new Shown(
          screen.openStudy().opening(),
          screen.analysis().runOrder().plates().stream().map(Plate::name).toList(),
          plate.name(),
          plate.reportNumber(),
          plate.source().reports().size(),
          screen.openStudy().kept().map(StudyMenu.Shown::of));
    }
  }

  private final Screen screen;
  private final Runnable plateChosen;
  private @Nullable Shown shown;

  /**
   * Save, or the library's button. The browser warns before the page is left while it is marked as
   * unsaved.
   */
  private @Nullable HasText saving;

  HeaderBar(Screen screen, Runnable plateChosen) {
    this.screen = screen;
    this.plateChosen = plateChosen;
  }

  /** Draws again what the state has changed. */
  void update() {
    Shown now = Shown.of(screen);
    if (!now.equals(shown)) {
      shown = now;
      saving = null;
      Widgets.replace(this, Widgets.span("brand", "Wellread"), title(), actions());
    }
    if (saving != null) {
      OpenStudy study = screen.openStudy();
      boolean unsaved = study.isUnsaved() && !study.has(LibraryLink.Standing.SAVING);
      String text =
          StudyMenu.applies(screen) ? StudyMenu.label(study) : unsaved ? "Save changes" : "Save";
      if (!text.equals(saving.getText())) {
        saving.setText(text);
      }
      saving.getElement().getClassList().set("unsaved", unsaved);
    }
  }

  private void addStudyActions(Div actions) {
    StudyAnalysis study = screen.analysis();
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
    actions.add(excel, more, otherFormats(more));
    boolean isKept = screen.openStudy().kept().isPresent();
    if (StudyMenu.applies(screen)) {
      Button library = Widgets.button("", () -> {});
      saving = library;
      actions.add(library);
      StudyMenu.attach(screen, library).ifPresent(actions::add);
    } else {
      Anchor save = StudyFiles.save(screen, "");
      save.setTitle(
          "Downloads a Wellread file, which opens here again with all your edits and choices.");
      saving = save;
      actions.add(save);
    }
    Runnable keep = StudyMenu.applies(screen) && !isKept ? () -> KeepDialog.open(screen) : null;
    actions.add(
        Widgets.pickFiles("Add files"),
        Widgets.button(
            study.isJoined() && !isKept ? "Close all" : "Close",
            () -> StudyFiles.close(screen, keep)));
  }

  private Div actions() {
    Div actions = Widgets.div("actions");
    if (screen.hasPlate()) {
      addStudyActions(actions);
    }
    Button theme = new Button(VaadinIcon.ADJUST.create());
    theme.addThemeVariants(ButtonVariant.LUMO_SMALL, ButtonVariant.LUMO_TERTIARY);
    theme.setAriaLabel("Switch between light and dark");
    theme
        .getElement()
        .setAttribute("data-toggle-theme", true)
        .setAttribute("title", "Switch between light and dark");
    actions.add(theme, Widgets.quiet("Help", () -> Help.open(screen.visitor())));
    if (SignedIn.name().isPresent()) {
      Anchor signOut = new Anchor("signing-out.html", "Sign out");
      signOut.setRouterIgnore(true);
      actions.add(signOut);
    }
    return actions;
  }

  private Div title() {
    Div title = Widgets.div("title");
    if (!screen.hasPlate()) {
      return title;
    }
    Plate plate = screen.plate();
    boolean joined = screen.analysis().isJoined();
    H1 name =
        new H1(
            screen
                .openStudy()
                .kept()
                .map(link -> link.stored().kept().name())
                .orElse(joined ? screen.plateNames().size() + " plates" : plate.name()));
    name.setTitle(name.getText());
    name.setClassName("plate-count", joined && screen.openStudy().kept().isEmpty());
    title.add(name);
    if (joined) {
      title.add(plateChooser());
    }
    if (plate.showsOlderReport()) {
      title.add(
          Widgets.span(
              "badge warning",
              "Older report: " + plate.reportNumber() + " of " + plate.source().reports().size()));
    }
    return title;
  }

  /** A combo box, because it sends its names only when it is opened, and can be searched. */
  private Component plateChooser() {
    List<String> names = screen.analysis().runOrder().plates().stream().map(Plate::name).toList();
    ComboBox<String> plates = new ComboBox<>();
    plates.setItems(names);
    plates.setValue(screen.plate().name());
    plates.addThemeVariants(ComboBoxVariant.LUMO_SMALL);
    plates.setAriaLabel("Plate shown in the tabs");
    plates.setWidth(
        Math.min(34, 7 + names.stream().mapToInt(String::length).max().orElse(0)) + "ch");
    plates.addValueChangeListener(
        change -> {
          if (change.getValue() == null) {
            plates.setValue(change.getOldValue());
          } else if (change.isFromClient()) {
            screen.selection().showPlate(change.getValue());
            plateChosen.run();
          }
        });
    return plates;
  }

  private Popover otherFormats(Button target) {
    Workspace workspace = screen.workspace();
    String plate = screen.plate().name();
    Content report =
        out -> {
          StudyAnalysis study = workspace.state().open().analysis();
          PlateReport.write(
              study, List.of(study.plate(plate).orElseThrow(IOException::new)), null, out);
        };
    Div links = Widgets.div("menu");
    links.add(
        screen
            .downloads()
            .link(
                "Plate report, to print and sign (PDF)",
                (screen.analysis().isJoined()
                        ? FileNames.of(screen.plate())
                        : FileNames.of(screen.openStudy()))
                    + " report.pdf",
                screen.analysis().isJoined()
                    ? report
                    : StudyFiles.signedOr(workspace, Format.PDF, report)));
    if (screen.analysis().isJoined()) {
      links.add(StudyFiles.link(screen, "Reports of all plates (PDF)", Format.PDF, Csv.EXCEL));
    }
    links.add(
        StudyFiles.link(screen, "Every table (Excel)", Format.XLSX, Csv.EXCEL),
        StudyFiles.link(screen, "Every table (CSV files in a zip)", Format.ZIP, Csv.EXCEL),
        StudyFiles.link(
            screen, "Every table (CSV files with decimal commas)", Format.ZIP, Csv.EXCEL_SEMICOLON),
        StudyFiles.link(screen, "R data (.rds)", Format.RDS, Csv.EXCEL));
    if (StudyMenu.applies(screen)) {
      links.add(StudyFiles.save(screen, "Wellread file, with all your work"));
    }
    Popover menu = new Popover(links);
    menu.setTarget(target);
    menu.setAriaLabel("Other formats");
    menu.setPosition(PopoverPosition.BOTTOM_END);
    return menu;
  }
}
