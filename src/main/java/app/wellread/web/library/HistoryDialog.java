package app.wellread.web.library;

import app.wellread.library.KeptStep;
import app.wellread.library.Person;
import app.wellread.web.state.LibraryLink;
import app.wellread.web.state.Notice;
import app.wellread.web.state.TabCommands;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Sheet;
import app.wellread.web.ui.Widgets;
import app.wellread.web.view.TableView;
import com.vaadin.flow.component.dialog.Dialog;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Who did what to a kept study, the latest first. */
final class HistoryDialog {
  private HistoryDialog() {}

  static void open(Screen screen, LibraryLink link) {
    List<KeptStep> steps;
    try {
      steps = screen.visitor().studies().orElseThrow().history(link.stored().kept().id());
    } catch (IOException e) {
      screen.run(TabCommands.say(Notice.error(String.valueOf(e.getMessage()))));
      return;
    }
    Dialog dialog = Widgets.dialog("History", "Done");
    Sheet sheet = new Sheet("History", new TableView());
    Consumer<String> filter =
        text ->
            show(
                sheet,
                steps.stream().filter(step -> matches(step, text)).toList(),
                screen,
                link,
                dialog);
    filter.accept("");
    dialog.add(
        Widgets.div(
            "fill history",
            Widgets.div(
                "toolbar",
                Widgets.search("Filter by who, what or when", "", filter),
                Widgets.hint(
                    "Viewing an earlier state changes nothing. From there you can download it, or"
                        + " bring it back.")),
            sheet));
    dialog.setWidth("64rem");
    dialog.setHeight("94vh");
    dialog.open();
  }

  private static boolean matches(KeptStep step, String text) {
    return Stream.of(Person.called(step.by()), step.title(), LibraryRequests.time(step.at()))
        .anyMatch(
            part -> part.toLowerCase(Locale.ROOT).contains(text.strip().toLowerCase(Locale.ROOT)));
  }

  private static void show(
      Sheet sheet, List<KeptStep> steps, Screen screen, LibraryLink link, Dialog dialog) {
    sheet.show(
        List.of(
            new Sheet.Heading("Step", "number"),
            new Sheet.Heading("When", ""),
            new Sheet.Heading("Who", ""),
            new Sheet.Heading("What", "long"),
            new Sheet.Heading("Version", ""),
            new Sheet.Heading("State", "")),
        steps.size(),
        row -> {
          KeptStep step = steps.get(steps.size() - 1 - row);
          Runnable view =
              () ->
                  new LibraryRequests(screen)
                      .run("Opening the study…", library -> library.view(step), dialog::close);
          return List.of(
              Sheet.Cell.of(String.valueOf(step.number())),
              Sheet.Cell.of(LibraryRequests.time(step.at())),
              Sheet.Cell.of(Person.called(step.by())),
              Sheet.Cell.of(step.title()),
              step.signed()
                  ? new Sheet.Cell(step.version() + ", signed", "tinted pass", "", null)
                  : Sheet.Cell.of(String.valueOf(step.version())),
              step.number() == link.stored().kept().step().number()
                  ? Sheet.Cell.of("Shown")
                  : new Sheet.Cell("View", "link", "View step " + step.number(), view));
        });
  }
}
