package app.wellread.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.curves.CurveFitter;
import app.wellread.support.SimulatedPlate;
import app.wellread.support.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A short command stays quick by leaving out work. The classes that Java loads show what it did.
 */
class ShortCommandsIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"concentrations, false", "pixel_intensities, false", "final_results, true"})
  void curvesAreFittedOnlyForATableThatNeedsThem(String table, boolean needsCurves)
      throws Exception {
    Path report = Files.writeString(folder.resolve("plate.csv"), new SimulatedPlate(1).report());
    Path loaded = folder.resolve("classes.log");
    Tools.Outcome outcome =
        Tools.run(
            Tools.jar(
                List.of("-Xlog:class+load:file=" + loaded),
                List.of("table", table, report.toString())));
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    assertThat(Files.readString(loaded).contains(CurveFitter.class.getName()))
        .isEqualTo(needsCurves);
  }
}
