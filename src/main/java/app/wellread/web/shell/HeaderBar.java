package app.wellread.web.shell;

import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.export.figure.PlateReport;
import app.wellread.web.session.Workspace;
import app.wellread.web.ui.FileNames;
import app.wellread.web.ui.Parts;
import app.wellread.web.ui.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.popover.Popover;
import com.vaadin.flow.component.popover.PopoverPosition;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.server.VaadinRequest;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The plate's name, its downloads, and the controls of the page. */
final class HeaderBar {
  private HeaderBar() {}

  static Component[] of(Screen screen) {
    Workspace workspace = screen.workspace();
    Div actions = Parts.div("actions");
    Div title = Parts.div("title");
    if (workspace.hasPlate()) {
      StudyAnalysis study = workspace.analysis();
      Plate plate = workspace.plate();
      if (study.isJoined()) {
        title.add(plateChooser(screen));
      }
      title.add(new H1(plate.title()));
      if (plate.showsOlderReport()) {
        title.add(
            Parts.span(
                "badge warning",
                "Older report: "
                    + plate.reportNumber()
                    + " of "
                    + plate.source().reports().size()));
      }
      Anchor excel =
          download(
              screen,
              study.isJoined()
                  ? "Download Excel, " + study.plates().size() + " plates"
                  : "Download Excel",
              Format.XLSX,
              Csv.EXCEL);
      excel.addClassName("primary");
      Button more = new Button("Other formats");
      more.addThemeVariants(ButtonVariant.LUMO_SMALL);
      actions.add(
          excel,
          more,
          otherFormats(screen, more),
          Parts.pickFiles("Add files"),
          Parts.button(study.isJoined() ? "Close all" : "Close", screen::close));
    }
    Button theme = quiet(new Button(VaadinIcon.ADJUST.create()));
    theme.setAriaLabel("Switch between light and dark");
    theme
        .getElement()
        .setAttribute("data-toggle-theme", true)
        .setAttribute("title", "Switch between light and dark");
    actions.add(theme, quiet(new Button("Help", click -> Help.open())));
    if (Optional.ofNullable(VaadinRequest.getCurrent())
        .map(VaadinRequest::getUserPrincipal)
        .isPresent()) {
      Anchor signOut = new Anchor("logout", "Sign out");
      signOut.setRouterIgnore(true);
      actions.add(signOut);
    }
    return new Component[] {Parts.span("brand", "Wellread"), title, actions};
  }

  private static Button quiet(Button button) {
    button.addThemeVariants(ButtonVariant.LUMO_SMALL, ButtonVariant.LUMO_TERTIARY);
    return button;
  }

  private static Component plateChooser(Screen screen) {
    Workspace workspace = screen.workspace();
    Select<String> plates =
        Parts.select(
            "",
            workspace.analysis().runOrder().plates().stream().map(Plate::name).toList(),
            name -> name,
            workspace.plate().name(),
            name -> {
              workspace.show(name);
              screen.refresh();
            });
    plates.setAriaLabel("Plate shown in the tabs");
    plates.setWidth(
        Math.min(
                40,
                7
                    + workspace.analysis().study().plates().stream()
                        .mapToInt(plate -> plate.name().length())
                        .max()
                        .orElse(0))
            + "ch");
    return plates;
  }

  /** Holds every change up to the click, but no plate that came in after its label was written. */
  private static Anchor download(Screen screen, String text, Format format, Csv csv) {
    Workspace workspace = screen.workspace();
    Set<String> names =
        workspace.analysis().study().plates().stream().map(Plate::name).collect(toSet());
    return screen
        .downloads()
        .link(
            text,
            FileNames.of(workspace.analysis())
                + (format == Format.JSON ? ".wellread." : " wellread.")
                + format.id(),
            out -> {
              StudyAnalysis now = workspace.analysis();
              List<Plate> plates =
                  now.study().plates().stream()
                      .filter(plate -> names.contains(plate.name()))
                      .toList();
              if (plates.size() < names.size()) {
                throw new IOException("A plate has been closed.");
              }
              format.of(now.update(new Study(plates, now.study().reference())), csv).writeTo(out);
            });
  }

  private static Popover otherFormats(Screen screen, Button target) {
    Workspace workspace = screen.workspace();
    String plate = workspace.plate().name();
    Popover menu =
        new Popover(
            Parts.div(
                "menu",
                screen
                    .downloads()
                    .link(
                        "Plate report (PDF)",
                        plate + " report.pdf",
                        out ->
                            PlateReport.write(
                                workspace.analysis(),
                                List.of(
                                    workspace
                                        .analysis()
                                        .plate(plate)
                                        .orElseThrow(IOException::new)),
                                out)),
                download(screen, "CSV files (zip)", Format.ZIP, Csv.EXCEL),
                download(
                    screen,
                    "CSV files with semicolons and decimal commas (zip)",
                    Format.ZIP,
                    Csv.EXCEL_SEMICOLON),
                download(screen, "R data (.rds)", Format.RDS, Csv.EXCEL),
                download(
                    screen, "Wellread file, to open here again (.json)", Format.JSON, Csv.EXCEL)));
    menu.setTarget(target);
    menu.setAriaLabel("Other formats");
    menu.setPosition(PopoverPosition.BOTTOM_END);
    return menu;
  }
}
