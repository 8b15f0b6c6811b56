package app.wellread.web.file;

import static java.util.Objects.requireNonNull;

import app.wellread.assay.Plate;
import app.wellread.export.Content;
import app.wellread.image.PlateImages;
import app.wellread.read.Attachment;
import app.wellread.read.PlateReader;
import app.wellread.read.ProjectFile;
import app.wellread.web.resources.ImageCache;
import app.wellread.web.resources.Refusal;
import app.wellread.web.resources.ServerResources;
import app.wellread.web.ui.Downloads;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Waiting;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;

/** An uploaded project, which is opened for each look into it and not held open. */
public record Project(Path path, Plate plate, Screen screen) {
  /** Empty for a plate that has no project behind it. */
  public static Optional<Project> of(Screen screen, Plate plate) {
    return screen.openStudy().project(plate).map(path -> new Project(path, plate, screen));
  }

  interface Reader<T> {
    T read(ProjectFile project) throws IOException;
  }

  String name() {
    return plate.name();
  }

  Downloads downloads() {
    return screen.downloads();
  }

  /**
   * Reads when it is the user's turn, outside the session's lock, and then shows the view or why
   * there is none.
   */
  <T> Component show(Reader<T> reader, Function<T, Component> view) {
    ServerResources resources = downloads().resources();
    return afterWaiting("Reading the project…", () -> resources.inTurn(() -> read(reader)), view);
  }

  /** The same for the images with their wells, which are shown at once if they are known. */
  public Component showImages(Function<PlateImages, Component> view) {
    ImageCache images = downloads().resources().images;
    return images
        .known(path, plate)
        .map(view)
        .orElseGet(
            () ->
                afterWaiting(
                    "Looking for the wells in the image…",
                    () -> images.searchInTurn(path, plate),
                    view));
  }

  private static <T> Component afterWaiting(
      String text, ServerResources.Job<T> job, Function<T, Component> view) {
    Div place = Widgets.div("fill");
    AtomicReference<Supplier<Component>> outcome =
        new AtomicReference<>(
            () -> Widgets.empty("The project could not be read. Choose this tab again."));
    place.add(
        new Waiting(
            text,
            () -> outcome.set(outcome(job, view)),
            () -> Widgets.replace(place, requireNonNull(outcome.get()).get())));
    return place;
  }

  private static <T> Supplier<Component> outcome(
      ServerResources.Job<T> job, Function<T, Component> view) {
    try {
      T found = job.run();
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

  public Content original(Attachment attachment) {
    return out ->
        read(
            project -> {
              project.copy(attachment, out);
              return attachment;
            });
  }
}
