package app.wellread.analysis;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.rows;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.wellread.assay.Plate;
import app.wellread.assay.WellType;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.SimulatedPlate;
import app.wellread.support.Tools;
import app.wellread.table.TableName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IntensitySummaryTest {
  @TempDir Path folder;

  @Test
  void wellsWithoutAPlainNumberAreCounted() throws IOException {
    Plate plate =
        new MadeUpPlate().group("S", "@10", "@Masked", "@> 65000").group("T", "@30", "@NA").plate();
    assertThat(rows(plate, TableName.SUMMARY, "n", "mean", "n_observed", "n_missing", "n_censored"))
        .containsExactly("2|20|2|2|1");
  }

  @Test
  void theSummaryIsRs() throws Exception {
    Plate plate = plate(new SimulatedPlate(1).analytes(List.of("X (u)")).report());
    String signals =
        plate.groups(WellType.SAMPLE).stream()
            .flatMap(group -> group.rows().stream().limit(2))
            .map(row -> row.readings().get(0).raw())
            .collect(joining(","));
    List<String> r =
        Tools.r(
            folder,
            "x <- c("
                + signals
                + "); writeLines(sprintf('%.17g', c(length(x), mean(x), sd(x), sd(x) / mean(x),"
                + " min(x), max(x))))");
    List<Object> ours =
        TableName.SUMMARY
            .of(analysis(plate))
            .rows()
            .filter(row -> row.get(0).equals("sample"))
            .findFirst()
            .orElseThrow();
    for (int i = 0; i < 6; i++) {
      assertThat(((Number) ours.get(3 + i)).doubleValue())
          .isCloseTo(Double.parseDouble(r.get(i)), withinPercentage(1e-10));
    }
  }
}
