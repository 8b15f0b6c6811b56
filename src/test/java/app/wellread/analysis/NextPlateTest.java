package app.wellread.analysis;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.bytes;
import static app.wellread.support.Fixtures.edited;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.reopened;
import static app.wellread.support.Fixtures.report;
import static app.wellread.support.Fixtures.rows;
import static app.wellread.support.Fixtures.singles;
import static app.wellread.support.Fixtures.template;
import static java.util.Comparator.comparingInt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.wellread.analysis.review.NextPlates;
import app.wellread.analysis.review.Option;
import app.wellread.analysis.review.Review;
import app.wellread.analysis.review.SampleOptions;
import app.wellread.analysis.review.SampleStep;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.RerunChoice;
import app.wellread.assay.Study;
import app.wellread.assay.Template;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.table.TableName;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From the samples to run again to their plate, and round the loop. */
class NextPlateTest {
  private static MadeUpPlate ranged() {
    return MadeUpPlate.clean().limits(1, 243);
  }

  private static List<String> samples(StudyAnalysis study) {
    return rows(study, TableName.NEXT_PLATE, "group_type", "plate", "well", "sample_id", "dilution")
        .stream()
        .filter(row -> row.startsWith("sample|"))
        .map(row -> row.substring("sample|".length()))
        .toList();
  }

  private static byte[] export(StudyAnalysis study) throws IOException {
    return bytes(Format.TEMPLATE.of(study, Csv.FILE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
"""
S=> 243                     ;          ; 10   ; above range
S=> 243/S (1:20)=> 4860     ;          ; 200  ; above range
S (1:400)=< 400             ;          ; 1    ; diluted too far
S (1:5)=50,450              ;          ; 5    ; replicates disagree
S=> 243/S (1:400)=< 400     ;          ; 20   ; above and below range
S=> 243/S (1:10)=< 10       ;          ; 10   ; above and below range, dilutions disagree
S=> 243/S (1:10)=900        ; reject,S ; 10   ; rejected
S (1:2)=> 486               ; reject,S ; 20   ; rejected
S=< 1/S (1:100)=300         ; first    ; 1    ; only a faint run is left
""")
  void eachCauseHasItsNextDilution(String runs, String edit, String dilution, String why)
      throws IOException {
    MadeUpPlate made = ranged().group("Other 1", "50").group("Other 2", "50");
    for (String run : runs.split("/", -1)) {
      made.group(run.split("=", -1)[0], run.split("=", -1)[1].split(",", -1));
    }
    Plate plate =
        edit == null
            ? made.plate()
            : edited(made.plate(), edit.equals("first") ? "reject;C3" : "reject;;S");
    assertThat(rows(plate, TableName.RERUN, "sample_id", "next_dilution"))
        .containsExactly("S|" + dilution);
    assertThat(rows(plate, TableName.NEXT_PLATE, "sample_id", "dilution", "reason"))
        .contains("S|" + dilution + "|X: " + why + ".");
  }

  @Test
  void itKeepsTheLatestPlatesCalibratorsControlsAndReplicates() throws IOException {
    Plate old =
        ranged().field("Report Created: 2024-03-01 10:00").group("Top", "> 243").plate().named("z");
    Plate latest =
        ranged()
            .field("Report Created: 2024-03-02 10:00")
            .group("QC (1:2)", "50", "50")
            .group("Fine", "9", "9")
            .group("Blank", "< 1")
            .group("Wide", "9", "81")
            .plate()
            .named("a");
    StudyAnalysis study = analysis(latest, old);
    assertThat(rows(study, TableName.NEXT_PLATE))
        .contains(
            "next-1|A1|Cal 1|calibrator||",
            "next-1|G2|Cal 7|calibrator||",
            "next-1|A4|QC|control|2|",
            "next-1|C3|Blank|negative||")
        .hasSize(14 + 2 + 1 + 4);
    assertThat(samples(study))
        .containsExactlyInAnyOrder(
            "next-1|B3|Wide|1", "next-1|B4|Wide|1", "next-1|D3|Top|10", "next-1|D4|Top|10");
    assertThat(NextPlates.of(study).summary())
        .isEqualTo("2 samples on 1 plate, with the calibrators, controls and replicates of a.");
  }

  @Test
  void aSampleComesOnceForEachDilutionAndTheUserCanChangeOrDropEither() throws IOException {
    Study study =
        Study.of(
            plate(
                report(
                    "A (u),B (u),C (u)",
                    "S,Reduced Concentration (Replicate 1),A1,,> 9,10,10",
                    ",Reduced Concentration (Replicate 2),B1,,> 9,90,90")));
    assertThat(rows(new StudyAnalysis(study), TableName.NEXT_PLATE, "well", "dilution", "reason"))
        .containsExactly(
            "A1|1|B, C: replicates disagree.",
            "B1|1|B, C: replicates disagree.",
            "C1|10|A: above range.",
            "D1|10|A: above range.");
    FinalOptions same = FinalOptions.STANDARD.with(new RerunChoice("s", 1, 10.0));
    assertThat(samples(new StudyAnalysis(reopened(study.with(same)))))
        .containsExactly("next-1|A1|S|10", "next-1|B1|S|10");
    FinalOptions dropped =
        same.with(new RerunChoice("S", 1, 1.0)).with(new RerunChoice("S", 10, null));
    assertThat(samples(new StudyAnalysis(reopened(study.with(dropped)))))
        .containsExactly("next-1|A1|S|1", "next-1|B1|S|1");
    assertThatThrownBy(
            () ->
                export(new StudyAnalysis(study.with(dropped.with(new RerunChoice("S", 1, null))))))
        .hasMessage("There is no next plate. Every sample is left out.");
  }

  @Test
  void eachPanelGetsAPlateOfItsOwn() throws IOException {
    StudyAnalysis study =
        analysis(
            plate(report("A (u)", "S,Reduced Concentration,A1,,> 9")).named("a"),
            plate(report("B (u)", "T,Reduced Concentration,\"C1, C2\",,> 9")).named("b"));
    assertThat(samples(study))
        .containsExactly("next-1|A1|S|10", "next-2|C1|T|10", "next-2|C2|T|10");
  }

  @Test
  void aSampleIsOnOnePlateIfOnePanelHasAllThatItNeeds() throws IOException {
    StudyAnalysis study =
        analysis(
            singles("IL6 (u),CRP (u)", "S,> 9,> 9").named("a"),
            singles("IL-6 (u),CRP (u)", "T,1,1").named("b"),
            singles("CRP (u)", "U,1").named("c"));
    assertThat(NextPlates.of(study).summary())
        .isEqualTo("1 sample on 1 plate, with the calibrators, controls and replicates of a.");
    assertThat(NextPlates.of(Fixtures.withSheets(study, "", "IL6;IL-6")).summary())
        .endsWith("1 plate, with the calibrators, controls and replicates of b.");
  }

  @Test
  void aNameThatComesBackWithTheTemplatesApostropheIsTheSameSample() throws IOException {
    assertThat(
            rows(
                analysis(
                    singles("X (u)", "+ve pool,> 9").named("a"),
                    singles("X (u)", "'+ve pool (1:10),50").named("b")),
                TableName.FINAL_RESULTS,
                "sample_id",
                "X (u)"))
        .containsExactly("+ve pool|50");
  }

  @Test
  void samplesThatDoNotFitGoOnAFurtherPlateInAZip() throws IOException {
    List<Plate> plates = new ArrayList<>();
    for (int number = 0; number < 2; number++) {
      MadeUpPlate made = ranged();
      for (int i = 0; i < 24; i++) {
        made.group("P" + number + "-" + i, "> 243", "> 243");
      }
      plates.add(made.plate().named("p" + number));
    }
    StudyAnalysis study = analysis(plates.toArray(Plate[]::new));
    List<NextPlates.Layout> next = NextPlates.of(study).plates();
    assertThat(next).hasSize(2);
    assertThat(
            next.stream().flatMap(plate -> plate.samples().stream()).map(NextPlates.Placed::sample))
        .containsExactlyElementsOf(study.sampleNames());
    assertThat(samples(study)).hasSize(96);
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(export(study)))) {
      for (NextPlates.Layout plate : next) {
        assertThat(zip.getNextEntry().getName()).isEqualTo(plate.name() + ".csv");
        assertThat(template(zip.readAllBytes()).assignments())
            .isEqualTo(plate.template().assignments());
      }
    }
  }

  @Test
  void theTemplateIsReadBackUnchangedWhateverTheNames() throws IOException {
    MadeUpPlate made = ranged();
    Stream.of(
            "007",
            "=1+1",
            "-5",
            "Müller 血清",
            "\"Smith, J.\"",
            "NA",
            "A",
            "1E5",
            "12x8",
            "S (1:2.5)")
        .forEach(name -> made.group(name, "> 700"));
    StudyAnalysis study = analysis(made.plate());
    assertThat(samples(study)).hasSize(10);
    assertThat(template(export(study)).assignments())
        .isEqualTo(NextPlates.of(study).plates().get(0).template().assignments());
  }

  /** Runs a template, as a plate on which each sample reads its true amount. */
  private static Plate run(Template template, Map<String, Double> truth) throws IOException {
    MadeUpPlate made = ranged();
    template.assignments().keySet().stream()
        .sorted(comparingInt(Well::row).thenComparing(Well::column))
        .filter(well -> template.at(well).type().equals(Optional.of(WellType.SAMPLE)))
        .forEach(
            well -> {
              Template.Assignment entry = template.at(well);
              double amount = truth.get(entry.sampleId());
              String cell =
                  amount > 243 * entry.dilution()
                      ? "> " + 243 * entry.dilution()
                      : Double.toString(amount);
              made.line(
                  (well.column() == 3
                          ? entry.sampleId() + " (1:" + Numbers.exact(entry.dilution()) + ")"
                          : "")
                      + ",Reduced Concentration (Replicate "
                      + (well.column() - 2)
                      + "),"
                      + well
                      + ",,"
                      + cell);
            });
    return made.plate();
  }

  @Test
  void theLoopEndsWithNothingLeftToRun() throws IOException {
    Map<String, Double> truth =
        Map.of(
            "Wide",
            80.0,
            "Top",
            900.0,
            "Higher",
            9000.0,
            "Spilt",
            33.0,
            "Unknown 1 (first)",
            500.0,
            "Misread",
            200.0);
    Plate first =
        ranged()
            .group("Fine", "50", "50")
            .group("Wide", "9", "81")
            .group("Top", "> 243", "> 243")
            .group("Higher", "> 243", "> 243")
            .group("Spilt", "5", "5")
            .group("Unknown 1", "> 243", "> 243")
            .group("Misread", "12", "20")
            .plate();
    Study study = Study.of(edited(first, "reject;;Spilt").named("first"));
    study = study.add(run(template(export(new StudyAnalysis(study))), truth).named("second"));
    StudyAnalysis analysis = new StudyAnalysis(study);
    assertThat(rows(analysis, TableName.RERUN, "sample_id", "next_dilution"))
        .containsExactly("Higher|100", "Misread|1");
    SampleStep contradicted = (SampleStep) Review.of(analysis, analysis.plates()).get(0);
    Option use =
        SampleOptions.of(analysis, contradicted, contradicted.analytes()).stream()
            .filter(option -> option.title().equals("Use this run: neat, second"))
            .findFirst()
            .orElseThrow();
    study =
        study.map(
            plate ->
                plate.with(plate.edits().plus(use.edits().getOrDefault(plate.name(), List.of()))));
    StudyAnalysis done =
        new StudyAnalysis(
            study.add(run(template(export(new StudyAnalysis(study))), truth).named("third")));
    assertThat(rows(done, TableName.RERUN)).isEmpty();
    assertThat(rows(done, TableName.FINAL_RESULTS, "sample_id", "X (u)", "plate"))
        .containsExactly(
            "Fine|50|first",
            "Wide|80|second",
            "Top|900|second",
            "Higher|9000|third",
            "Spilt|33|second",
            "Unknown 1 (first)|500|second",
            "Misread|200|second");
    assertThatThrownBy(() -> export(done)).hasMessageContaining("No sample needs a repeat.");
  }
}
