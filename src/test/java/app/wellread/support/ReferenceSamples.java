package app.wellread.support;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The folder of samples with answers from elsewhere, which is not in this repository. */
public final class ReferenceSamples {
  private static final Path ROOT =
      Path.of(System.getProperty("wellread.samples", "../shared/samples"));

  private ReferenceSamples() {}

  public static boolean arePresent() {
    return Files.isDirectory(ROOT);
  }

  public static Path path(String name) {
    return ROOT.resolve(name);
  }

  /** The CSV reports of a folder. */
  public static StudyAnalysis reportsIn(String folder) throws IOException {
    Study study = Study.EMPTY;
    try (Stream<Path> files = Files.list(path(folder))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".csv")).sorted().toList()) {
        study = study.add(Fixtures.plate(file));
      }
    }
    return new StudyAnalysis(study);
  }
}
