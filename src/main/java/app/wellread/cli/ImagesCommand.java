package app.wellread.cli;

import static java.util.Objects.requireNonNull;

import app.wellread.export.Content;
import app.wellread.read.Attachment;
import app.wellread.read.PlateReader;
import app.wellread.read.ProjectFile;
import app.wellread.read.ReadException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "images", description = "Writes a project's images, byte for byte, into a folder.")
final class ImagesCommand extends Subcommand {
  @Parameters(paramLabel = "FILE")
  private @Nullable Path file;

  @Mixin private Output output = new Output();

  @Override
  public Integer call() throws IOException {
    Path path = requireNonNull(file);
    if (!PlateReader.isProject(path, nameOf(path))) {
      throw new IOException(
          nameOf(path) + ": Only a .Q-View project holds images, and this is not one.");
    }
    try (ProjectFile project = PlateReader.open(path)) {
      ProjectFile.Listing listing = project.attachments();
      List<String> problems = new ArrayList<>(listing.problems());
      project
          .problem()
          .ifPresent(
              problem -> problems.add("The database cannot be fully read: " + problem + "."));
      Map<String, Content> images = new LinkedHashMap<>();
      for (Attachment image :
          listing.attachments().stream().filter(each -> each.image() != null).toList()) {
        try {
          // A trial run, so that one damaged image does not cost the others.
          project.copy(image, OutputStream.nullOutputStream());
          images.put(image.fileName(), out -> project.copy(image, out));
        } catch (ReadException e) {
          problems.add(e.getMessage());
        }
      }
      output.writeFolder(this, images);
      problems.forEach(problem -> console().warn(nameOf(path) + ": " + problem));
      for (String name : images.keySet()) {
        console().println(output.path().resolve(name).toString());
      }
      if (images.isEmpty()) {
        console().warn(nameOf(path) + ": No image was found.");
      }
      return images.isEmpty() && !problems.isEmpty() ? Commands.UNREADABLE : 0;
    }
  }
}
