package app.wellread.cli;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Named;
import app.wellread.export.Content;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.image.ImageSource;
import app.wellread.image.PlateImages;
import app.wellread.intake.StoredFile;
import app.wellread.library.Signature;
import app.wellread.table.TableName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The format and the place that a study is written to. */
final class ExportTarget {
  @Option(
      names = "--format",
      required = true,
      paramLabel = "report|xlsx|csv|zip|rds|json|pdf|study-pdf|template|pipetting",
      description =
          "report is the workbook for people, xlsx holds every table, study-pdf is a study's"
              + " report, pdf has each plate's report, and template and pipetting are the next"
              + " plate.")
  private String format = "";

  @Mixin private Output output = new Output();

  void check(Subcommand command) {
    if (!format.equalsIgnoreCase("csv") && Named.byId(Format.values(), format).isEmpty()) {
      throw command.wrongCall(
          "--format: '"
              + format
              + "' is not one of xlsx, csv, zip, rds, json, pdf, study-pdf, report, template,"
              + " pipetting");
    }
  }

  boolean showsWells() {
    return format.equalsIgnoreCase(Format.PDF.id());
  }

  /**
   * Writes the study.
   *
   * @param originals the files that it was read from, by their SHA-256
   * @param signature of a study that is signed off, whose frozen files must not be made anew
   */
  void write(
      Subcommand command,
      StudyAnalysis study,
      Map<String, StoredFile> originals,
      Optional<Signature> signature)
      throws IOException {
    Format single = Named.byId(Format.values(), format).orElse(null);
    if (single == null) {
      Map<String, Content> tables = new LinkedHashMap<>();
      TableName.all(study)
          .forEach(table -> tables.put(table.name() + ".csv", out -> Csv.FILE.write(table, out)));
      output.writeFolder(command, tables);
      return;
    }
    ImageSource images =
        plate -> {
          Optional<Path> project = StoredFile.projectOf(plate, originals);
          return project.isEmpty()
              ? Optional.empty()
              : Optional.of(PlateImages.search(project.get(), plate));
        };
    Optional<Content> frozen =
        signature.isEmpty() ? Optional.empty() : signature.get().file(single);
    output.writeFile(command, frozen.orElseGet(() -> single.of(study, Csv.FILE, null, images)));
    if (single == Format.TEMPLATE
        && single.extension(study).equals("zip")
        && !output.path().toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
      command
          .console()
          .warn(
              output.path()
                  + " is a zip, because the samples take several plates. Rename it to end in"
                  + " .zip.");
    }
  }
}
