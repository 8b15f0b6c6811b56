package app.wellread.web.file;

import static java.util.Objects.requireNonNull;

import app.wellread.export.Content;
import app.wellread.read.Attachment;
import app.wellread.read.PlateReader;
import app.wellread.read.ProjectFile;
import app.wellread.web.session.Refusal;
import app.wellread.web.ui.Downloads;
import app.wellread.web.ui.Parts;
import app.wellread.web.ui.Screen;
import com.vaadin.flow.component.Component;
import java.io.IOException;
import java.nio.file.Path;

/** An uploaded project, which is opened for each look into it and not held open. */
record Project(Path path, String name, Screen screen) {
  interface Reader<T> {
    T read(ProjectFile project) throws IOException;
  }

  Downloads downloads() {
    return screen.downloads();
  }

  /** What {@code view} makes of the project, or why it cannot be shown now. */
  Component show(Reader<Component> view) {
    try {
      return downloads().services().heavy(() -> read(view));
    } catch (IOException e) {
      return Parts.empty(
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
