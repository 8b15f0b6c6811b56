package app.wellread.analysis;

import static app.wellread.support.Fixtures.after;
import static app.wellread.support.Fixtures.causes;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.rows;
import static app.wellread.support.Fixtures.template;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Choices;
import app.wellread.assay.Plate;
import app.wellread.assay.Well;
import app.wellread.support.SimulatedPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One fault in a clean simulated plate is found where it was planted, and nowhere else. */
class PlantedFaultTest {
  private static final List<String> ANALYTES = List.of("A", "B", "C");

  enum Fault {
    STRAY_REPLICATE,
    SATURATED,
    REFERENCE_SPOT,
    ERROR_CODE,
    UNREADABLE,
    TEMPLATE,
    MASKED,
    CONTROL,
    BLANK,
    CURVE
  }

  static Stream<Arguments> cases() {
    return Arrays.stream(Fault.values())
        .flatMap(fault -> IntStream.rangeClosed(1, 6).mapToObj(seed -> Arguments.of(fault, seed)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void isFoundThereAlone(Fault fault, int seed) throws IOException {
    Random random = new Random(seed * 31L + fault.name().length());
    int spot = 1 + random.nextInt(3);
    int row = 2 + random.nextInt(6);
    String first = new Well(row + 1, 3).label();
    String second = new Well(row + 1, 4).label();
    String sample = "SIM-" + (seed * 100 + row - 1);
    String analyte = ANALYTES.get(spot - 1);
    SimulatedPlate made =
        new SimulatedPlate(seed)
            .analytes(ANALYTES.stream().map(name -> name + " (u)").toList())
            .samples(6, List.of());
    assertThat(causes(plate(made.report()))).isEmpty();

    switch (fault) {
      case STRAY_REPLICATE -> made.intensity(first, spot, "3000").intensity(second, spot, "25000");
      case SATURATED -> made.intensity(first, spot, "65535").intensity(second, spot, "65535");
      case REFERENCE_SPOT -> made.intensity(first, 4, "900");
      case MASKED -> made.intensity(first, spot, "Masked");
      case CONTROL -> made.intensity("B3", spot, "100").intensity("B4", spot, "100");
      case BLANK -> made.intensity("H1", spot, "5000").intensity("H2", spot, "5000");
      case CURVE ->
          Stream.of("B1", "C2", "D1", "E2", "F1")
              .forEach(well -> made.intensity(well, spot, "45000"));
      default -> {
        /* The others are planted in the text. */
      }
    }
    List<List<String>> rows = made.rows();
    for (List<String> cells : rows.stream().filter(cells -> cells.size() > 4).toList()) {
      if (cells.get(1).equals("Assay Control Range Low")) {
        Collections.fill(cells.subList(4, 7), "1");
      } else if (cells.get(2).equals(first) && fault == Fault.ERROR_CODE) {
        cells.set(3, "bubble");
      } else if (cells.get(2).equals(first) && fault == Fault.UNREADABLE) {
        cells.set(3 + spot, "#REF!");
      }
    }
    Plate plate =
        plate(SimulatedPlate.csv(rows, ',', "\n"))
            .with(
                Choices.NONE.withTemplate(
                    template(
                        made.template()
                            .replace(sample, fault == Fault.TEMPLATE ? "other" : sample))));

    List<String> marked =
        switch (fault) {
          case STRAY_REPLICATE, SATURATED, UNREADABLE -> List.of(sample + "|" + analyte);
          case REFERENCE_SPOT, ERROR_CODE, TEMPLATE ->
              ANALYTES.stream().map(name -> sample + "|" + name).toList();
          case BLANK -> List.of("Blank|" + analyte);
          default -> List.of();
        };
    List<String> verdicts =
        switch (fault) {
          case CONTROL, CURVE -> List.of("fail|" + analyte);
          case BLANK -> List.of("look|" + analyte);
          default -> List.of();
        };
    assertThat(after("check|", rows(plate, TableName.VALUES, "status", "sample_id", "analyte")))
        .isEqualTo(marked);
    assertThat(
            rows(plate, TableName.VERDICTS, "verdict", "analyte").stream()
                .filter(each -> !each.startsWith("pass"))
                .toList())
        .isEqualTo(verdicts);
    assertThat(after("failed|", rows(plate, TableName.VALUES, "status", "analyte")))
        .isEqualTo(
            Collections.nCopies(fault == Fault.CONTROL || fault == Fault.CURVE ? 16 : 0, analyte));
  }
}
