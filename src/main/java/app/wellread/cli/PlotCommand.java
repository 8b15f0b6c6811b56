package app.wellread.cli;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Analyte;
import app.wellread.assay.Named;
import app.wellread.chart.Figure;
import app.wellread.export.figure.FigureFormat;
import app.wellread.export.figure.FigureSize;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "plot",
    description = "Draws a figure as .png, .svg or .pdf, by the extension of --out.")
final class PlotCommand extends PlateCommand {
  @Parameters(
      index = "0",
      paramLabel = "NAME",
      description =
          "plate_map, intensity_heatmap, replicate_scatter, overview or standard_curves, of one"
              + " plate; by_group, categories, changes or agreement, of a study.")
  private Figure.Name name = Figure.Name.OVERVIEW;

  @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--analyte",
      paramLabel = "NAME",
      description = "For the figures of a study. Default: every one.")
  private List<String> analytes = new ArrayList<>();

  @Option(names = "--width", paramLabel = "MM", description = "Default: ${DEFAULT-VALUE}.")
  private double width = FigureSize.STANDARD.width();

  @Option(names = "--height", paramLabel = "MM", description = "Default: ${DEFAULT-VALUE}.")
  private double height = FigureSize.STANDARD.height();

  @Option(
      names = "--dpi",
      paramLabel = "N",
      description = "For a PNG; up to 1200. Default: ${DEFAULT-VALUE}.")
  private int dpi = FigureSize.STANDARD.dpi();

  @Mixin private Output output = new Output();

  @Override
  List<Path> files() {
    return files;
  }

  @Override
  void run(StudyAnalysis study) throws IOException {
    FigureFormat format =
        Named.byId(FigureFormat.values(), nameOf(output.path()).replaceAll(".*\\.", ""))
            .orElseThrow(() -> wrongCall("--out must end in .png, .svg or .pdf."));
    FigureSize size;
    try {
      size = new FigureSize(width, height, dpi);
    } catch (IllegalArgumentException e) {
      throw wrongCall(e.getMessage());
    }
    Figure figure =
        name.isOfStudy()
            ? name.of(study, chosen(study.finalSheet().analytes()))
            : name.of(study.judge(onlyPlate(study)));
    output.writeFile(this, out -> format.write(figure, size, out));
  }

  private PlateAnalysis onlyPlate(StudyAnalysis study) {
    if (study.plates().isEmpty()) {
      throw wrongCall("This figure shows a plate, and the study has none yet.");
    } else if (study.plates().size() > 1) {
      throw wrongCall(
          "This file holds "
              + study.plates().size()
              + " plates, and this figure shows one. Give the plate's own file.");
    }
    return study.plates().get(0);
  }

  private List<Analyte> chosen(List<Analyte> all) {
    for (String given : analytes) {
      if (all.stream().map(Analyte::name).noneMatch(given::equals)) {
        throw wrongCall("--analyte: the final results have no analyte named " + given + ".");
      }
    }
    return all.stream()
        .filter(analyte -> analytes.isEmpty() || analytes.contains(analyte.name()))
        .toList();
  }
}
