package app.wellread.web.file;

import static java.util.Objects.requireNonNull;

import app.wellread.export.Content;
import app.wellread.read.Attachment;
import app.wellread.read.PlateReader;
import app.wellread.read.ProjectFile;
import app.wellread.web.resources.Refusal;
import app.wellread.web.ui.Downloads;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Waiting;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;

/** An uploaded project, which is opened for each look into it and not held open. */
record Project(Path path, String name, Screen screen) {
  interface Reader<T> {
    T read(ProjectFile project) throws IOException;
  }

  Downloads downloads() {
    return screen.downloads();
  }

  /**
   * Reads when it is the user's turn, outside the session's lock, and then shows the view or why
   * there is none.
   */
  <T> Component show(Reader<T> reader, Function<T, Component> view) {
    Div place = Widgets.div("fill");
    AtomicReference<Supplier<Component>> outcome =
        new AtomicReference<>(
            () -> Widgets.empty("The project could not be read. Choose this tab again."));
    place.add(
        new Waiting(
            "Reading the project…",
            () -> outcome.set(outcome(reader, view)),
            () -> Widgets.replace(place, requireNonNull(outcome.get()).get())));
    return place;
  }

  private <T> Supplier<Component> outcome(Reader<T> reader, Function<T, Component> view) {
    try {
      T found = downloads().resources().inTurn(() -> read(reader));
      return () -> view.apply(found);
    } catch (IOException e) {
      return () ->
          Widgets.empty(
              e instanceof Refusal
                  ? requireNonNull(e.getMessage())
                  : "The project cannot be read any more. Close it and open it again.");
    }
  }

  <T> T read(Reader<T> reader) throws IOException {
    try (ProjectFile project = PlateReader.open(path)) {
      return reader.read(project);
    }
  }

  Content original(Attachment attachment) {
    return out ->
        read(
            project -> {
              project.copy(attachment, out);
              return attachment;
            });
  }
}
