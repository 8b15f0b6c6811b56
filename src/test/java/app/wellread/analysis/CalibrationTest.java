package app.wellread.analysis;

import static app.wellread.support.Fixtures.causes;
import static app.wellread.support.Fixtures.edited;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.report;
import static app.wellread.support.Fixtures.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.wellread.analysis.curves.Logistic;
import app.wellread.assay.Choices;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Plate;
import app.wellread.assay.Threshold;
import app.wellread.assay.Thresholds;
import app.wellread.assay.Well;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.SimulatedPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrationTest {
  /** Exactly on 60000 - 59900 / (1 + x / 27), at x = 243, 81, ... 1/3. */
  private static final double[] RISING =
      IntStream.range(0, 7).mapToDouble(i -> 60000 - 59900 / (1 + 9 / Math.pow(3, i))).toArray();

  private static Plate curve(double[] signals, boolean theoretical, String... more)
      throws IOException {
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < signals.length; i++) {
      char row = (char) ('A' + i);
      rows.add("Cal " + (i + 1) + ",Pixel Intensity (Replicate 1)," + row + "1,," + signals[i]);
      rows.add(",Pixel Intensity (Replicate 2)," + row + "2,," + signals[i]);
      rows.add(
          theoretical
              ? ",Theoretical Concentration," + row + "1,," + (i == 7 ? 0 : 243 / Math.pow(3, i))
              : "");
    }
    rows.addAll(List.of(more));
    return plate(report("X (pg/ml)", rows.toArray(String[]::new)));
  }

  @Test
  void recalculatesInsideTheRangeAndCensorsOutsideIt() throws IOException {
    Plate plate =
        curve(
            DoubleStream.concat(Arrays.stream(RISING), DoubleStream.of(100)).toArray(),
            true,
            "Half (1:10),Pixel Intensity,A3,,30050",
            ",Reduced Concentration,A3,,260",
            "Dim (1:3),Pixel Intensity,B3,,300",
            "Bright,Pixel Intensity,C3,,59000",
            "Hidden,Pixel Intensity,D3,,Masked");
    assertThat(
            rows(
                plate,
                TableName.RECALCULATED,
                "sample_id",
                "concentration",
                "flag",
                "reported_concentration"))
        .containsExactly("Half|270||260", "Dim|1|<|", "Bright|243|>|", "Hidden||masked|");
    assertThat(rows(plate, TableName.RESULTS, "sample_id", "X (pg/ml)")).contains("Half|260");
    assertThat(
            rows(
                plate, TableName.CURVES, "model", "weighting", "levels", "levels_passed", "status"))
        .containsExactly("4PL|1/y2|7|7|ok");
  }

  @Test
  void aFallingCurveReadsTheOtherWay() throws IOException {
    Plate plate =
        curve(
            Arrays.stream(RISING).map(signal -> 60100 - signal).toArray(),
            true,
            "Half,Pixel Intensity,A3,,30050",
            "Dim,Pixel Intensity,B3,,300");
    assertThat(rows(plate, TableName.RECALCULATED, "concentration", "flag"))
        .containsExactly("27|", "243|>");
  }

  @Test
  void aHookedTopIsLeftOut() throws IOException {
    double[] hooked = RISING.clone();
    hooked[0] = 20000;
    Plate plate = curve(hooked, true, "Half,Pixel Intensity,A3,,30050");
    assertThat(rows(plate, TableName.FINDINGS, "check", "well")).contains("hook_effect|A1, A2");
    assertThat(rows(plate, TableName.RECALCULATED, "concentration")).containsExactly("27");
    assertThat(rows(plate, TableName.VERDICTS, "verdict")).containsExactly("pass");
  }

  /** The other levels span 830.5 to 45025, so a tenth of the response is 4419. */
  @ParameterizedTest
  @CsvSource({"40700,false,false", "40500,false,true", "40700,true,false", "40500,true,true"})
  void aTopIsHookedOnlyOnceItFallsBackByATenth(double top, boolean falling, boolean hooked)
      throws IOException {
    double[] signals = RISING.clone();
    signals[0] = top;
    Plate plate =
        curve(
            Arrays.stream(signals).map(signal -> falling ? 60100 - signal : signal).toArray(),
            true);
    assertThat(rows(plate, TableName.CALIBRATORS, "used").stream().filter("FALSE"::equals))
        .hasSize(hooked ? 2 : 0);
    assertThat(causes(edited(plate, "no_hook")).toString()).doesNotContain("turns back");
  }

  @Test
  void whatIsMissingForACurveIsNamed() throws IOException {
    Choices top =
        Choices.NONE.withCurves(CurveOptions.STANDARD.withNominals(Map.of("X", 243.0), null));
    assertThat(rows(curve(RISING, false).with(top), TableName.CURVES, "status").get(0))
        .startsWith("The calibrators' dilution steps are not known.");
    assertThat(rows(MadeUpPlate.clean().without("Pixel"), TableName.CURVES, "status").get(0))
        .startsWith("The report gives no pixel intensities");
    Plate labelled =
        plate(report("X (u)", "Cal,Pixel Intensity,A1,,900", "Cal (1:3),Pixel Intensity,A2,,500"));
    assertThat(rows(labelled.with(top), TableName.CALIBRATORS, "nominal"))
        .containsExactly("243", "81");
    Plate unclear =
        plate(
            report(
                "X (u)",
                "Cal A,Pixel Intensity,A1,,900",
                "Cal B,Pixel Intensity,A2,,900",
                "Cal (1:3),Pixel Intensity,A3,,500"));
    assertThat(rows(unclear.with(top), TableName.CALIBRATORS, "well", "nominal"))
        .containsExactly("A3|81");
  }

  @Test
  void aSignalAtOrBeyondAnAsymptoteHasNoConcentration() {
    Logistic curve = new Logistic(100, 60000, 27, 1, 1);
    assertThat(Stream.of(99.0, 100.0, 60000.0, 60001.0).map(curve::concentration))
        .containsOnlyNulls();
    assertThat(curve.concentration(45025)).isCloseTo(81, within(1e-9));
    assertThat(
            Stream.of(
                    curve, new Logistic(60000, 100, 27, -1, 1), new Logistic(60000, 100, 27, 1, 1))
                .map(Logistic::rises))
        .containsExactly(true, true, false);
  }

  @Test
  void withoutACurveItSaysWhy() throws IOException {
    Map<Plate, String> cases =
        Map.of(
            curve(new double[] {400, 410, 395, 405, 399, 402}, true),
            "fail|The response is flat",
            curve(new double[6], true),
            "fail|The response is flat",
            curve(Arrays.copyOf(RISING, 3), true),
            "fail|Too few levels",
            curve(RISING, false),
            "not_assessed|The report gives no theoretical",
            curve(new double[0], true, "S,Pixel Intensity,A1,,5"),
            "not_assessed|The plate has no calibrators");
    cases.forEach(
        (plate, start) -> {
          assertThat(rows(plate, TableName.VERDICTS, "verdict", "reason").get(0)).startsWith(start);
          assertThat(rows(plate, TableName.CURVES, "a", "rss")).containsExactly("|");
          assertThat(rows(plate, TableName.RECALCULATED)).isEmpty();
        });
  }

  @Test
  void nominalsComeFromATypedTopAndTheSteps() throws IOException {
    Choices typed =
        Choices.NONE.withCurves(CurveOptions.STANDARD.withNominals(Map.of("X", 243.0), 3.0));
    assertThat(
            rows(
                curve(RISING, false, "Half,Pixel Intensity,A3,,30050").with(typed),
                TableName.RECALCULATED,
                "concentration"))
        .containsExactly("27");
    Plate labelled =
        plate(
            report(
                "X (u)",
                "calibrator (Neat),Pixel Intensity,A1,,900",
                "calibrator (1:2),Pixel Intensity,A2,,500",
                "calibrator (1:10),Pixel Intensity,A3,,100"));
    assertThat(rows(labelled.with(typed), TableName.CALIBRATORS, "nominal"))
        .containsExactly("243", "121.5", "24.3");
  }

  @Test
  void leavingOutAnOutlierRestoresTheCurve() throws IOException {
    Plate plate =
        plate(new SimulatedPlate(1).analytes(List.of("X (u)")).intensity("D2", 1, "2500").report());
    assertThat(rows(plate, TableName.FINDINGS, "check", "well")).contains("calibrator_recovery|D2");
    Plate trimmed =
        plate.with(
            Choices.NONE.withCurves(
                CurveOptions.STANDARD.toggle(new CurveOptions.Exclusion("X", new Well(4, 2)))));
    assertThat(
            rows(trimmed, TableName.CALIBRATORS, "well", "used", "passed").stream()
                .filter(row -> row.contains("FALSE")))
        .containsExactly("D2|FALSE|FALSE");
    assertThat(rows(trimmed, TableName.CURVES, "model", "status")).containsExactly("5PL|ok");
    assertThat(rows(trimmed, TableName.RESULTS)).isEqualTo(rows(plate, TableName.RESULTS));
  }

  @Test
  void aKitOfFiveLevelsPassesUnlessTheLabWantsSix() throws IOException {
    Plate plate = curve(Arrays.copyOf(RISING, 5), true);
    assertThat(rows(plate, TableName.VERDICTS, "verdict")).containsExactly("pass");
    assertThat(
            rows(
                plate.with(
                    Choices.NONE.withThresholds(
                        new Thresholds(Map.of(Threshold.LEVELS_SMALL_KIT, 6.0)))),
                TableName.VERDICTS,
                "verdict"))
        .containsExactly("look");
  }

  @Test
  void fourGoodLevelsNeedALookUnlessTheThresholdIsEdited() throws IOException {
    Plate plate = curve(Arrays.copyOf(RISING, 4), true);
    assertThat(rows(plate, TableName.VERDICTS, "verdict")).containsExactly("look");
    assertThat(
            rows(
                plate.with(
                    Choices.NONE.withThresholds(
                        new Thresholds(Map.of(Threshold.LEVELS_PASSING, 4.0)))),
                TableName.VERDICTS,
                "verdict"))
        .containsExactly("pass");
  }
}
