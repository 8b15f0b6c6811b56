package app.wellread.cli;

import static java.util.Objects.requireNonNull;

import app.wellread.assay.Analyte;
import app.wellread.assay.Plate;
import app.wellread.assay.Well;
import app.wellread.export.Content;
import app.wellread.export.Csv;
import app.wellread.image.PlateImages;
import app.wellread.image.WellSearch;
import app.wellread.read.Attachment;
import app.wellread.read.Contents;
import app.wellread.read.PlateReader;
import app.wellread.read.ProjectFile;
import app.wellread.read.ReadException;
import app.wellread.table.Table;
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
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "images", description = "Writes a project's images, byte for byte, into a folder.")
final class ImagesCommand extends Subcommand {
  @Parameters(paramLabel = "FILE")
  private @Nullable Path file;

  @Option(
      names = "--spots",
      description = "Also write spots.csv, with the place of each spot that is proven.")
  private boolean spots;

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
      Map<String, Content> files = new LinkedHashMap<>(images);
      if (spots) {
        Table table = spots(path);
        files.put(table.name() + ".csv", out -> Csv.FILE.write(table, out));
      }
      output.writeFolder(this, files);
      problems.forEach(problem -> console().warn(nameOf(path) + ": " + problem));
      for (String name : files.keySet()) {
        console().println(output.path().resolve(name).toString());
      }
      if (images.isEmpty()) {
        console().warn(nameOf(path) + ": No image was found.");
      }
      return images.isEmpty() && !problems.isEmpty() ? Commands.UNREADABLE : 0;
    }
  }

  private Table spots(Path project) throws IOException {
    Plate plate =
        ((Contents.Plates) PlateReader.read(project, nameOf(project))).study().plates().get(0);
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (PlateImages.Exposure exposure : PlateImages.search(project, plate).exposures()) {
      String image = exposure.name();
      exposure
          .found()
          .ifPresentOrElse(
              found -> rows.addAll(rows(image, found, plate.analytes())),
              () ->
                  console()
                      .warn(
                          nameOf(project)
                              + ": No spot is given for "
                              + image
                              + ". "
                              + exposure.problem()));
    }
    return Table.untyped("spots", List.of("image", "well", "analyte", "x", "y"), rows);
  }

  private static List<List<@Nullable Object>> rows(
      String image, WellSearch.Found found, List<Analyte> analytes) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Well well : found.wells().keySet()) {
      for (Analyte analyte : analytes) {
        found
            .spot(well, analyte)
            .ifPresent(
                spot ->
                    rows.add(
                        List.of(
                            image,
                            well.label(),
                            analyte.name(),
                            Math.rint(10 * spot.x()) / 10,
                            Math.rint(10 * spot.y()) / 10)));
      }
    }
    return rows;
  }
}
