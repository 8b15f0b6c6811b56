package app.wellread.cli;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Named;
import app.wellread.chart.Figure;
import app.wellread.export.figure.FigureFormat;
import app.wellread.export.figure.FigureSize;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
      description = "plate_map, intensity_heatmap, replicate_scatter, overview or standard_curves.")
  private Figure.Name name = Figure.Name.OVERVIEW;

  @Parameters(index = "1", paramLabel = "FILE")
  private @Nullable Path file;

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
    return List.of(requireNonNull(file));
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
    if (study.plates().size() > 1) {
      throw wrongCall(
          "This file holds "
              + study.plates().size()
              + " plates, and a figure shows one. Give the plate's own file.");
    }
    output.writeFile(
        this, out -> format.write(name.of(study.judge(study.plates().get(0))), size, out));
  }
}
