package app.wellread.read;

import static app.wellread.support.Fixtures.bytes;
import static app.wellread.support.Fixtures.checks;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.rows;
import static app.wellread.support.Fixtures.template;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Stats;
import app.wellread.analysis.curves.CurveFitter;
import app.wellread.analysis.curves.Logistic;
import app.wellread.assay.Choices;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Named;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.Template;
import app.wellread.assay.WellGroup;
import app.wellread.support.NeedsSamples;
import app.wellread.support.ReferenceSamples;
import app.wellread.table.TableName;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs over a folder of samples with answers from elsewhere, where there is one. */
@Tag("slow")
@NeedsSamples
class ReferenceSamplesTest {

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> samples() throws IOException {

    List<DynamicTest> tests = new ArrayList<>();
    for (Path project : list(ReferenceSamples.path("simulated"), ".Q-View")) {
      tests.add(
          DynamicTest.dynamicTest(project.getFileName().toString(), () -> simulated(project)));
    }
    for (String name :
        Pattern.compile(",").split(System.getProperty("wellread.sweep", "history"), -1)) {
      tests.add(
          DynamicTest.dynamicTest(
              "damage to " + name,
              () ->
                  assertThat(
                          DamageTest.sweep(
                              ReferenceSamples.path("simulated/" + name + ".Q-View"),
                              folder.resolve("damaged")))
                      .isPositive()));
    }
    tests.add(
        DynamicTest.dynamicTest(
            "qviewparsR's project", () -> qviewparsr("example.Q-View", "example.r-output")));
    tests.add(
        DynamicTest.dynamicTest(
            "qviewparsR's report",
            () -> qviewparsr("example-report.csv", "example-report.r-output")));
    tests.add(DynamicTest.dynamicTest("reports and templates", ReferenceSamplesTest::reports));
    tests.add(DynamicTest.dynamicTest("study", ReferenceSamplesTest::plateSix));
    tests.add(DynamicTest.dynamicTest("published fits", ReferenceSamplesTest::publishedFits));
    tests.add(DynamicTest.dynamicTest("vendor's concentrations", ReferenceSamplesTest::vendor));
    return tests.stream();
  }

  private static List<Path> list(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  private static List<Map<String, String>> csv(Path file) throws IOException {
    return CSVParser.parse(Files.readString(file), CSVFormat.DEFAULT.builder().setHeader().get())
        .stream()
        .map(CSVRecord::toMap)
        .toList();
  }

  private static void simulated(Path project) throws Exception {
    Path expected = Path.of(project.toString().replace(".Q-View", ".expected"));
    JsonNode facts = new ObjectMapper().readTree(expected.resolve("facts.json").toFile());
    Plate plate =
        plate(project)
            .with(
                Choices.NONE.withTemplate(
                    template(Files.readAllBytes(expected.resolve("template.csv")))));
    assertThat(plate.source().reports()).hasSize(facts.get("reports").asInt());
    for (int i = 0; i < plate.source().reports().size(); i++) {
      assertThat(plate.source().reports().get(i).text())
          .isEqualTo(Files.readString(expected.resolve("report-" + (i + 1) + ".csv")));
    }
    for (TableName table : List.of(TableName.PIXEL_INTENSITIES, TableName.CONCENTRATIONS)) {
      Path file = expected.resolve(table.id() + ".csv");
      assertThat(
              rows(
                      plate,
                      table,
                      "well_group",
                      "sample_id",
                      "well",
                      "replicate",
                      "analyte",
                      "raw_value")
                  .stream()
                  .filter(row -> !row.contains("||"))
                  .toList())
          .isEqualTo(
              Files.exists(file)
                  ? csv(file).stream().map(row -> String.join("|", row.values())).toList()
                  : List.of());
    }
    assertThat(rows(plate, TableName.TEMPLATE_CHECK)).isEmpty();
    assertThat(plate.groups())
        .allMatch(group -> group.typeSource() == WellGroup.TypeSource.DATABASE);
    Set<String> planted = new HashSet<>();
    facts
        .get("planted")
        .forEach(
            fault ->
                planted.add(
                    fault.get("fault").asText()
                        + "|"
                        + fault.get("sample_id").asText()
                        + "|"
                        + fault.get("analyte").asText()));
    assertThat(
            rows(plate, TableName.FINDINGS, "check", "sample_id", "analyte").stream()
                .filter(row -> row.matches("(replicate_cv|saturated|masked|reference_spot)\\|.*"))
                .collect(toSet()))
        .isEqualTo(planted);
    try (ProjectFile file = PlateReader.open(project)) {
      List<String> hashes = new ArrayList<>();
      for (Attachment image : file.attachments().attachments()) {
        hashes.add(
            HexFormat.of()
                .formatHex(
                    MessageDigest.getInstance("SHA-256")
                        .digest(bytes(out -> file.copy(image, out)))));
      }
      assertThat(hashes)
          .isEqualTo(facts.get("image_sha256").valueStream().map(JsonNode::asText).toList());
    }
  }

  private static void qviewparsr(String input, String output) throws IOException {
    Plate plate = plate(ReferenceSamples.path("qviewparsr/" + input));
    Plate planned =
        plate.with(
            Choices.NONE.withTemplate(
                template(
                    Files.readAllBytes(ReferenceSamples.path("qviewparsr/example-template.csv")))));
    for (Path file : list(ReferenceSamples.path("qviewparsr/" + output), ".csv")) {
      TableName table =
          Named.byId(TableName.values(), file.getFileName().toString().replace(".csv", ""))
              .orElseThrow();
      List<Map<String, String>> theirs = csv(file);
      // On purpose, Low is a control, and a size belongs to the name before it.
      Predicate<String> comparable =
          row ->
              !(row.contains("GLow") && row.matches(".*(negative|control).*"))
                  && !row.matches("(negative|control)\\|.*");
      List<String> ours =
          rows(
              table == TableName.TEMPLATE ? planned : plate,
              table,
              table == TableName.MANIFEST
                  ? new String[] {"name"}
                  : theirs.get(0).keySet().toArray(String[]::new));
      List<String> expected =
          theirs.stream()
              .map(
                  row ->
                      table == TableName.MANIFEST
                          ? row.get("name")
                          : String.join("|", row.values()))
              .filter(comparable)
              .map(ReferenceSamplesTest::rounded)
              .toList();
      assertThat(
              ours.stream()
                  .filter(comparable)
                  .map(ReferenceSamplesTest::rounded)
                  .limit(table == TableName.METADATA ? expected.size() : Long.MAX_VALUE))
          .as(table.id())
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  private static String rounded(String row) {
    return Arrays.stream(row.split("\\|", -1))
        .map(
            cell ->
                cell.equals("NA")
                    ? ""
                    : cell.matches("[\\d.]+(e-\\d)?")
                        ? String.format("%.12g", Double.parseDouble(cell))
                        : cell)
        .collect(joining("|"));
  }

  private static void reports() throws IOException {
    Plate series = plate(ReferenceSamples.path("reports/dilution-series.csv"));
    assertThat(
            rows(series, TableName.BEST_DILUTION, "sample_id", "analyte", "concentration", "flag"))
        .contains(
            "P1|HRP2|9400.25|",
            "P1|5'-NT|812.4|",
            "P2|HRP2|1.07|<",
            "P3|HRP2|15200|",
            "P3|5'-NT|450000|>");
    assertThat(
            rows(series, TableName.FINDINGS, "check", "sample_id", "analyte").stream()
                .filter(row -> row.startsWith("hook")))
        .containsExactly("hook_effect|P3|HRP2");
    assertThat(rows(series, TableName.RESULTS, "sample_id", "well_type", "dilution"))
        .contains(
            "calibrator|standard|1",
            "calibrator|standard|3",
            "high ctrl|control|1",
            "P4|sample|15625000000");
    assertThat(rows(series, TableName.CONCENTRATIONS, "well", "analyte", "flag", "error_codes"))
        .contains("B1|HRP2|masked|", "D2|HRP2|<|", "F2|HRP2||run neat, then multiplied by hand");
    Plate german = plate(ReferenceSamples.path("reports/german-excel.csv"));
    assertThat(rows(german, TableName.ANALYTES, "unit", "lloq")).contains("µg/ml|0.435");
    assertThat(
            rows(
                german,
                TableName.CONCENTRATIONS,
                "sample_id",
                "well",
                "analyte",
                "concentration",
                "dilution"))
        .contains(
            "Müller 01|A3|CRP|1.25|10", "Müller 01|A4|Ferritin|1200|10", "007|B3|CRP|0.9|2.5");
    assertThat(german.field("report_created")).hasValue("03.04.2024 09:15");
    Plate twice = plate(ReferenceSamples.path("reports/same-name-twice.csv"));
    assertThat(rows(twice, TableName.RESULTS, "sample_id", "well_type", "Ba (pixel intensity)"))
        .containsExactly(
            "S1|sample|1050",
            "S1|sample|9050",
            "Calvin 2|sample|500",
            "Lower lobe (before)|sample|Unreadable: see notes");
    assertThat(checks(twice)).containsExactlyInAnyOrder("duplicate_name", "unreadable");
    Plate hard = plate(ReferenceSamples.path("reports/hard-curves.csv"));
    assertThat(rows(hard, TableName.CURVES, "analyte", "levels", "status"))
        .contains("Hooked|6|ok", "Good|7|ok")
        .anyMatch(row -> row.matches("Flat.*is flat.*"));
    assertThat(rows(hard, TableName.FINDINGS, "check", "sample_id", "analyte"))
        .contains("hook_effect|Cal 1|Hooked");
    assertThat(rows(hard, TableName.RECALCULATED, "sample_id", "analyte", "flag"))
        .contains("Dim|Good|<", "Bright|Good|>", "Dim|Hooked|<", "Bright|Hooked|>");
    Template gaps =
        template(Files.readAllBytes(ReferenceSamples.path("templates/gaps-and-order.csv")));
    assertThat(
            rows(
                hard.with(Choices.NONE.withTemplate(gaps)),
                TableName.TEMPLATE,
                "well",
                "sample_id",
                "group_type",
                "dilution"))
        .containsExactly(
            "A1|Cal 1|calibrator|",
            "B1|1E4|sample|10",
            "A2|001|sample|2.5",
            "B2|||",
            "A3|||",
            "B3|06-8108|control|100");
  }

  private static void plateSix() throws IOException {
    Study study = Study.EMPTY;
    for (Path file : list(ReferenceSamples.path("simulated/study"), ".csv")) {
      study = study.add(plate(file));
    }
    assertThat(new StudyAnalysis(study).controls().offTrend())
        .extracting(Map.Entry::getKey)
        .containsExactly("plate-6");
  }

  private static CurveFitter.Fit fit(
      String file, String curve, CurveOptions.Model model, CurveOptions.Weighting weighting)
      throws IOException {
    return CurveFitter.fit(
            csv(ReferenceSamples.path("curves/" + file)).stream()
                .filter(row -> row.get("curve").equals(curve) && !row.get("signal").isEmpty())
                .map(
                    row ->
                        new CurveFitter.Point(
                            Double.parseDouble(row.get("concentration")),
                            Double.parseDouble(row.get("signal"))))
                .toList(),
            model,
            weighting)
        .orElseThrow();
  }

  private static void publishedFits() throws IOException {
    Map<CurveFitter.Fit, double[]> published =
        Map.of(
            fit("dnase_run1.csv", "run1", CurveOptions.Model.FOUR, CurveOptions.Weighting.NONE),
                new double[] {-0.007897, 2.377239, 4.514990, 0.9411067},
            fit("ryegrass.csv", "ryegrass", CurveOptions.Model.FOUR, CurveOptions.Weighting.NONE),
                new double[] {7.79296, 0.48141, 3.05795, 2.98222});
    published.forEach(
        (fit, answer) -> {
          System.out.println(fit);
          double[] ours = {fit.curve().a(), fit.curve().d(), fit.curve().c(), fit.curve().b()};
          IntStream.range(0, 4)
              .forEach(i -> assertThat(ours[i]).isCloseTo(answer[i], withinPercentage(0.01)));
        });
    double rat42 =
        fit("nist_rat42_rat43.csv", "Rat42", CurveOptions.Model.FOUR, CurveOptions.Weighting.NONE)
            .rss();
    double rat43 =
        fit("nist_rat42_rat43.csv", "Rat43", CurveOptions.Model.FIVE, CurveOptions.Weighting.NONE)
            .rss();
    System.out.println("Rat42 " + rat42 + ", Rat43 " + rat43);
    assertThat(rat42).isLessThanOrEqualTo(8.0565229338);
    assertThat(rat43).isLessThanOrEqualTo(8786.4049080);
  }

  private static void vendor() throws IOException {
    Map<String, Logistic> curves = new HashMap<>();
    List<Double> errors = new ArrayList<>();
    for (Map<String, String> row :
        csv(ReferenceSamples.path("curves/bioplex_13plex_4pl_samples.csv"))) {
      if (!curves.containsKey(row.get("curve"))) {
        curves.put(
            row.get("curve"),
            fit(
                    "bioplex_13plex_4pl_standards.csv",
                    row.get("curve"),
                    CurveOptions.Model.FOUR,
                    CurveOptions.Weighting.INVERSE_SQUARE)
                .curve());
      }
      if (row.get("vendor_flag").isEmpty()) {
        double ours =
            curves.get(row.get("curve")).concentration(Double.parseDouble(row.get("signal")))
                * Double.parseDouble(row.get("dilution"));
        errors.add(100 * Math.abs(ours / Double.parseDouble(row.get("vendor_concentration")) - 1));
      }
    }
    Stats stats = new Stats(errors);
    System.out.println(
        "Against the vendor: n "
            + stats.n()
            + ", median "
            + stats.median()
            + "%, worst "
            + stats.max()
            + "%");
    assertThat(stats.median()).isLessThan(1);
    assertThat(stats.max()).isLessThan(3);
  }
}
