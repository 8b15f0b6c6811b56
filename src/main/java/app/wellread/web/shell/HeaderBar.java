package app.wellread.web.shell;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Numbers;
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
import app.wellread.web.ui.TabName;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.HasText;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where the user is, the downloads, and the controls of the page. */
final class HeaderBar extends Header {
  /**
   * All that the header shows, apart from the button that says whether the work is saved. It is
   * drawn again only when this changes, because it takes the browser long.
   */
  private record Shown(
      String opening,
      List<String> plates,
      String plate,
      boolean isStudy,
      boolean showsOnePlate,
      @Nullable Integer report,
      int reports,
      Optional<StudyMenu.Shown> menu) {
    static Shown of(Screen screen) {
      Optional<StudyMenu.Shown> menu = screen.openStudy().kept().map(StudyMenu.Shown::of);
      if (screen.plateNames().isEmpty()) {
        return new Shown(
            screen.openStudy().opening(), List.of(), "", screen.hasStudy(), false, null, 0, menu);
      }
      Plate plate = screen.plate();
      return new Shown(
          screen.openStudy().opening(),
          screen.analysis().runOrder().plates().stream().map(Plate::name).toList(),
          plate.name(),
          screen.analysis().isJoined(),
          screen.showsOnePlate(),
          plate.reportNumber(),
          plate.source().reports().size(),
          menu);
    }
  }

  private final Screen screen;

  private @Nullable Shown shown;

  /**
   * Save, or the library's button. The browser warns before the page is left while it is marked as
   * unsaved.
   */
  private @Nullable HasText saving;

  HeaderBar(Screen screen) {
    this.screen = screen;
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
          StudyMenu.applies(screen) ? StudyMenu.label(screen) : unsaved ? "Save changes" : "Save";
      if (!text.equals(saving.getText())) {
        saving.setText(text);
      }
      saving.getElement().getClassList().set("unsaved", unsaved);
    }
  }

  private void addDownloads(Div actions) {
    StudyAnalysis study = screen.analysis();
    Anchor excel =
        StudyFiles.link(
            screen,
            study.isJoined()
                ? "Download Excel, " + Numbers.count(study.plates().size(), "plate")
                : "Download Excel",
            Format.REPORT,
            Csv.EXCEL);
    excel.addClassName("primary");
    Button more = Widgets.menuButton("Other formats");
    actions.add(excel, more, Widgets.menu(more, otherFormats()));
  }

  private void addStudyActions(Div actions) {
    if (!screen.plateNames().isEmpty()) {
      addDownloads(actions);
    }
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
            screen.plateNames().size() > 1 && !isKept ? "Close all" : "Close",
            () -> StudyFiles.close(screen, keep)));
  }

  private Div actions() {
    Div actions = Widgets.div("actions");
    if (screen.hasStudy()) {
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
    if (screen.isDesktop()) {
      actions.add(Widgets.quiet("Quit", () -> Quit.ask(screen)));
    }
    if (SignedIn.name().isPresent()) {
      Anchor signOut = new Anchor("signing-out.html", "Sign out");
      signOut.setRouterIgnore(true);
      Span name = Widgets.span("signed-in name", SignedIn.name().get());
      name.setTitle("Signed in as " + name.getText());
      actions.add(name, signOut);
    }
    return actions;
  }

  private Div title() {
    Div title = Widgets.div("title");
    if (!screen.hasStudy()) {
      return title;
    }
    boolean isStudy = screen.analysis().isJoined();
    String whole =
        screen
            .openStudy()
            .kept()
            .map(link -> link.stored().kept().name())
            .orElseGet(() -> isStudy ? "Study" : screen.plate().name());
    if (!screen.showsOnePlate()) {
      title.add(heading(whole));
      return title;
    }
    Plate plate = screen.plate();
    if (isStudy) {
      NativeButton up = Widgets.link(whole, () -> screen.open(TabName.PLATES));
      up.addClassName("name");
      title.add(
          up,
          Widgets.span("crumb", "›"),
          heading(plate.name()),
          Widgets.div(
              "actions",
              neighbour("Previous plate of the study", VaadinIcon.ANGLE_LEFT, -1),
              neighbour("Next plate of the study", VaadinIcon.ANGLE_RIGHT, 1)));
    } else {
      title.add(heading(whole));
    }
    if (plate.showsOlderReport()) {
      title.add(
          Widgets.span(
              "badge warning",
              "Older report: " + plate.reportNumber() + " of " + plate.source().reports().size()));
    }
    return title;
  }

  private static H1 heading(String text) {
    H1 heading = new H1(text);
    heading.setTitle(text);
    return heading;
  }

  /** Goes to the same tab of the plate before or after. */
  private Button neighbour(String label, VaadinIcon icon, int step) {
    List<Plate> plates = screen.analysis().runOrder().plates();
    List<String> names = plates.stream().map(Plate::name).toList();
    int place = names.indexOf(screen.plate().name()) + step;
    Button button =
        Widgets.quiet(
            "",
            () -> {
              screen.selection().showPlate(names.get(place));
              screen.open(screen.tab());
            });
    button.setIcon(icon.create());
    button.setAriaLabel(label);
    button.setEnabled(place >= 0 && place < names.size());
    return button;
  }

  private Div otherFormats() {
    Workspace workspace = screen.workspace();
    String plate = screen.plate().name();
    Content report =
        out -> {
          StudyAnalysis study = workspace.state().open().analysis();
          PlateReport.write(
              study,
              List.of(study.plate(plate).orElseThrow(IOException::new)),
              null,
              workspace.images(),
              out);
        };
    Div links = Widgets.div("menu");
    if (screen.analysis().isJoined()) {
      links.add(StudyFiles.report(screen, "Study report, to print and sign (PDF)"));
    }
    if (screen.showsOnePlate()) {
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
    }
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
    return links;
  }
}
