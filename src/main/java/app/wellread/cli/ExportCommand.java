package app.wellread.cli;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Named;
import app.wellread.export.Content;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.table.TableName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Writes every table to a file, or as CSV files into a folder.")
final class ExportCommand extends PlateCommand {
  @Parameters(arity = "1..*", paramLabel = "FILE")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--format",
      required = true,
      paramLabel = "report|xlsx|csv|zip|rds|json|pdf|template|pipetting",
      description =
          "report is the workbook for people, xlsx holds every table, pdf is the report to sign,"
              + " and template and pipetting are the next plate.")
  private String format = "";

  @Mixin private Output output = new Output();

  @Override
  List<Path> files() {
    if (!format.equalsIgnoreCase("csv") && Named.byId(Format.values(), format).isEmpty()) {
      throw wrongCall(
          "--format: '"
              + format
              + "' is not one of xlsx, csv, zip, rds, json, pdf, report, template, pipetting");
    }
    return files;
  }

  @Override
  boolean needsDigests() {
    return true;
  }

  @Override
  void run(StudyAnalysis study) throws IOException {
    Optional<Format> single = Named.byId(Format.values(), format);
    if (single.isPresent()) {
      output.writeFile(this, single.get().of(study, Csv.FILE));
      if (single.get() == Format.TEMPLATE
          && single.get().extension(study).equals("zip")
          && !output.path().toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
        console()
            .warn(
                output.path()
                    + " is a zip, because the samples take several plates. Rename it to end in"
                    + " .zip.");
      }
    } else {
      Map<String, Content> tables = new LinkedHashMap<>();
      TableName.all(study)
          .forEach(table -> tables.put(table.name() + ".csv", out -> Csv.FILE.write(table, out)));
      output.writeFolder(this, tables);
    }
  }
}
