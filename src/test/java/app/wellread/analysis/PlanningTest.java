package app.wellread.analysis;

import static app.wellread.support.Fixtures.rows;
import static app.wellread.support.Fixtures.tables;
import static app.wellread.support.Fixtures.withEdits;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.wellread.analysis.review.NextPlates;
import app.wellread.analysis.sheet.IdColumn;
import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plan;
import app.wellread.assay.Plate;
import app.wellread.assay.SampleSheet;
import app.wellread.assay.Study;
import app.wellread.assay.Template;
import app.wellread.export.Content;
import app.wellread.export.Templates;
import app.wellread.intake.PlannedPlates;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.SimulatedLab;
import app.wellread.support.SimulatedPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** From a list of samples to its plates, and back. A slash parts the lines of a list. */
class PlanningTest {
  private static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 6));
  }

  private static StudyAnalysis planned(String list, Plan plan) throws IOException {
    SampleSheet sheet =
        IdColumn.ofList(tables(list.replace('/', '\n').getBytes(UTF_8), "list.csv").sampleSheets())
            .orElseThrow();
    return new StudyAnalysis(
        Fixtures.reopened(
            Study.EMPTY.with(FinalOptions.STANDARD.withSamples(sheet, null).withPlan(plan))));
  }

  /** Each child has two samples, and each site a third of the children, one after another. */
  private static String children(int count) {
    return IntStream.range(0, 2 * count)
        .mapToObj(i -> "/S" + i + ",C" + i / 2 + ",Site " + (i / 2 * 3 / count))
        .collect(joining("", "Sample ID,Child,Site", ""));
  }

  private static StudyAnalysis afterRunning(
      StudyAnalysis study, Template template, ToDoubleFunction<String> amounts) throws IOException {
    int day = study.plates().size() + 1;
    Plate plate = Fixtures.plate(SimulatedLab.run(template, day, amounts)).named("day-" + day);
    return study.update(
        PlannedPlates.check(study.study().add(plate), Set.of(plate.name()), remark -> {}));
  }

  private static List<List<String>> runs(StudyAnalysis study) {
    return NextPlates.of(study).plates().stream()
        .map(
            plate ->
                plate.samples().stream()
                    .map(run -> run.sample() + "@" + Numbers.exact(run.dilution()))
                    .toList())
        .toList();
  }

  private static Template first(StudyAnalysis study) {
    return NextPlates.of(study).plates().get(0).template();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everySampleHasOneStateAndOneRunForEachDilutionUntilNothingWaits(int seed)
      throws IOException {
    Random random = new Random(seed * 7919L);
    int count = 10 + random.nextInt(40);
    List<Double> dilutions = seed % 2 == 0 ? List.of(10.0) : List.of(10.0, 40.0);
    Plan plan =
        Plan.STANDARD
            .withLayout(null, new Plan.Counts(7, 1, 1 + seed % 2, 1 + seed % 3))
            .at(dilutions)
            .keepingTogether(seed % 3 == 0 ? "" : "Child")
            .balancing(seed < 2 ? "" : "Site");
    // Every eleventh sample is above range at both dilutions.
    ToDoubleFunction<String> amounts =
        name ->
            Integer.parseInt(name.substring(1)) % 11 == 0
                ? 20_000
                : 100 + Integer.parseInt(name.substring(1));
    StudyAnalysis study = planned(children(count), plan);
    List<String> listed = IntStream.range(0, 2 * count).mapToObj(i -> "S" + i).toList();
    for (int round = 0; round < 20 && !runs(study).isEmpty(); round++) {
      assertThat(rows(study, TableName.PROGRESS, "sample_id")).isEqualTo(listed);
      List<String> expected = new ArrayList<>();
      for (Progress.Sample sample : Progress.of(study).samples()) {
        switch (sample.state()) {
          case WAITING ->
              dilutions.forEach(
                  factor -> expected.add(sample.name() + "@" + Numbers.exact(factor)));
          case REPEAT ->
              expected.add(sample.name() + "@" + Numbers.exact(10 * Collections.max(dilutions)));
          default -> assertThat(sample.state()).isEqualTo(Progress.State.DONE);
        }
      }
      assertThat(runs(study).stream().flatMap(List::stream))
          .containsExactlyInAnyOrderElementsOf(expected);
      study =
          afterRunning(study, Fixtures.template(Fixtures.bytes(writing(first(study)))), amounts);
    }
    assertThat(Progress.of(study).headline()).isEqualTo(2 * count + " of " + 2 * count + " done");
    assertThat(rows(study, TableName.FINDINGS, "check")).doesNotContain("template_mismatch");
    assertThat(study.bestDilutions())
        .hasSize(2 * count)
        .allSatisfy(
            best ->
                assertThat(best.value().measured())
                    .isCloseTo(amounts.applyAsDouble(best.sampleId()), within(1e-6)));
  }

  private static Content writing(Template template) {
    return out -> Templates.write(template, out);
  }

  @Test
  void aChildStaysOnOnePlateAndEachPlateHasItsShareOfEachSite() throws IOException {
    StudyAnalysis study =
        planned(children(114), Plan.STANDARD.keepingTogether("Child").balancing("Site"));
    SampleJoin list = study.sampleSheet().orElseThrow();
    assertThat(NextPlates.of(study).summary())
        .isEqualTo(
            "228 samples on 6 plates, with 7 calibrators, 1 blank and 2 controls, and 2 wells for"
                + " each.");
    for (NextPlates.Layout plate : NextPlates.of(study).plates()) {
      assertThat(
              plate.samples().stream()
                  .collect(groupingBy(run -> list.cell(run.sample(), 1), counting()))
                  .values())
          .hasSize(19)
          .containsOnly(2L);
      assertThat(
              plate.samples().stream()
                  .collect(groupingBy(run -> list.cell(run.sample(), 2), counting()))
                  .values())
          .hasSize(3)
          .isSubsetOf(12L, 14L);
    }
  }

  @Test
  void aPlateThatComesBackWithoutRepeatsLeavesTheOthersAsTheyWere() throws IOException {
    StudyAnalysis study =
        planned(
            children(70),
            Plan.STANDARD.keepingTogether("Child").balancing("Site").at(List.of(10.0)));
    List<List<String>> others = new ArrayList<>(runs(study));
    others.remove(1);
    assertThat(
            runs(afterRunning(study, NextPlates.of(study).plates().get(1).template(), any -> 100)))
        .isEqualTo(others);
  }

  @Test
  void theRepeatsComeFirstAndAnAnalyteCanDoWithoutThem() throws IOException {
    StudyAnalysis listed = planned(children(40), Plan.STANDARD.at(List.of(10.0)));
    StudyAnalysis study =
        afterRunning(listed, first(listed), name -> name.equals("S5") ? 9000 : 100);
    assertThat(Progress.of(study).headline()).isEqualTo("37 of 80 done, 1 to repeat, 42 waiting");
    assertThat(runs(study).get(0)).hasSize(38).startsWith("S5@100", "S38@10");
    assertThat(rows(study, TableName.PROGRESS))
        .contains("S0|done|day-1", "S5|repeat|day-1", "S38|waiting|");
    assertThat(rows(study, TableName.FINAL_RESULTS, "sample_id", "Child", "X (u)", "notes"))
        .contains("S38|C19||Not run yet.");
    assertThat(rows(study, TableName.GROUP_SUMMARY, "n", "n_missing")).containsExactly("38|42");
    assertThat(study.headline()).endsWith("37 of 80 done, 1 to repeat, 42 waiting.");
    StudyAnalysis enough =
        new StudyAnalysis(
            Fixtures.reopened(
                withEdits(study.study(), "action,analyte\nno_repeat,X".getBytes(UTF_8))));
    assertThat(Progress.of(enough).headline()).isEqualTo("38 of 80 done, 42 waiting");
    assertThat(rows(enough, TableName.FINAL_RESULTS, "sample_id", "X (u)")).contains("S5|> 2430");
    assertThat(runs(enough).get(0)).startsWith("S38@10");
  }

  @Test
  void withoutThePlanASheetsOtherRowsAreNotWaiting() throws IOException {
    StudyAnalysis listed = planned(children(40), Plan.STANDARD);
    StudyAnalysis study = afterRunning(listed, first(listed), any -> 100);
    StudyAnalysis plain = study.with(study.study().finalOptions().withPlan(null));
    assertThat(rows(plain, TableName.PROGRESS, "state")).hasSize(38).containsOnly("done");
    assertThat(runs(plain)).isEmpty();
  }

  @Test
  void aSampleThatTheListLacksKeepsItsRowAndIsNotCounted() throws IOException {
    StudyAnalysis listed = planned("Sample ID/A/B", Plan.STANDARD);
    StudyAnalysis study =
        listed.update(
            listed
                .study()
                .add(
                    MadeUpPlate.clean()
                        .group("Stranger", "9", "9")
                        .group("B", "9", "30")
                        .plate()
                        .named("p")));
    assertThat(rows(study, TableName.PROGRESS, "sample_id", "state"))
        .containsExactly("A|waiting", "B|check", "Stranger|done");
    assertThat(Progress.of(study).headline()).isEqualTo("0 of 2 done, 1 to check, 1 waiting");
  }

  @Test
  void twoSamplesThatChangedPlacesAreFoundAgainstThePlan() throws IOException {
    StudyAnalysis listed = planned("Sample ID/A/B/C/D/E", Plan.STANDARD.at(List.of(10.0)));
    Template swapped = first(planned("Sample ID/B/A/C/D/E", Plan.STANDARD.at(List.of(10.0))));
    assertThat(rows(afterRunning(listed, swapped, any -> 100), TableName.PROGRESS, "state"))
        .containsExactly("check", "check", "done", "done", "done");
    Template byHand = first(planned("Sample ID/E/A/B/C/D", Plan.STANDARD.at(List.of(10.0))));
    assertThat(rows(afterRunning(listed, byHand, any -> 100), TableName.PROGRESS, "state"))
        .containsOnly("done");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Sample ID,Child/A,1/B,2/a,3    | 1 | Lines 2 and 4 of list.csv have the same ID, A. It is planned once. | 2
          Sample ID,Child/A,1/,2/B,3     | 1 | Line 3 of list.csv has no ID, so it is not planned.                | 2
          Sample ID,Child/,1/A,2/,3      | 1 | Lines 2 and 4 of list.csv have no ID, so they are not planned.     | 1
          Sample ID,Kid/A,1/B,1          | 1 | The plan goes by the column “Child”, which the list does not have. | 2
          Sample ID,Child/A,1/B,2/C,2    | 8 | Line 3 of list.csv: Child 2 has 16 runs, and a plate holds 14. It is split. | 24
          Sample ID,Child/A,1/B,2/C,2    | 7 | ''                                                                 | 21
          """)
  void aFaultOfTheListIsSaidWithItsLine(String list, int dilutions, String problem, int runs)
      throws IOException {
    StudyAnalysis study =
        planned(
            list,
            Plan.STANDARD
                .withLayout(null, new Plan.Counts(7, 1, 2, 4))
                .keepingTogether("Child")
                .at(IntStream.rangeClosed(1, dilutions).mapToObj(i -> 2.0 * i).toList()));
    assertThat(String.join(" ", NextPlates.of(study).problems())).isEqualTo(problem);
    assertThat(runs(study).stream().flatMap(List::stream)).hasSize(runs).doesNotHaveDuplicates();
  }

  @Test
  void aLayoutWithoutRoomPlansNothingAndSaysSo() throws IOException {
    assertThat(
            NextPlates.of(
                    planned(
                        "Sample ID/A",
                        Plan.STANDARD.withLayout(null, new Plan.Counts(12, 12, 12, 4))))
                .summary())
        .startsWith("No well is left for a sample, with 12 calibrators");
  }

  @Test
  void theDilutionIsThePlansOrElseTheListsOrElseTheLayouts() throws IOException {
    Plan asTemplate =
        Plan.STANDARD.withLayout(Fixtures.template(new SimulatedPlate(1).template()), null);
    String list = "Sample ID,Dilution/A,1:20/B,";
    assertThat(runs(planned(list, asTemplate.at(List.of(5.0)))))
        .containsExactly(List.of("A@5", "B@5"));
    assertThat(runs(planned(list, asTemplate))).containsExactly(List.of("A@20", "B@4"));
    assertThat(
            rows(
                planned(list, asTemplate), TableName.NEXT_PLATE, "well", "sample_id", "group_type"))
        .contains("A3|Low|control", "H2|Blank|negative", "C3|A|sample", "C4|A|sample");
    assertThat(
            rows(
                planned(list, Plan.STANDARD),
                TableName.NEXT_PLATE,
                "well",
                "sample_id",
                "dilution"))
        .contains("G2|Cal 7|", "H1|Blank|", "B4|Control 2|", "D3|B|1")
        .hasSize(24);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          No.,Tube,Site/1,K7,a/2,K8,a | K7 K8
          Site,Sample/a,K7/b,K8       | K7 K8
          K1/K2/K3                    | K1 K2 K3
          """)
  void theListsIdsAreFoundWithoutAPlate(String list, String ids) throws IOException {
    assertThat(String.join(" ", planned(list, Plan.STANDARD).finalSheet().samples()))
        .isEqualTo(ids);
  }

  @Test
  void platesThatWerePrintedBeforeARepeatMovedThePlanRaiseNoAlarm() throws IOException {
    StudyAnalysis study =
        planned(
            children(100),
            Plan.STANDARD.keepingTogether("Child").balancing("Site").at(List.of(10.0)));
    for (NextPlates.Layout printed : NextPlates.of(study).plates()) {
      study =
          afterRunning(
              study,
              printed.template(),
              name -> name.endsWith("77") || name.equals("S0") ? 9000 : 100);
    }
    assertThat(rows(study, TableName.FINDINGS, "check")).doesNotContain("template_mismatch");
    assertThat(study.study().plates()).allMatch(plate -> plate.choices().template() != null);
  }

  @ParameterizedTest
  @CsvSource({"A/B/C/D/Typo/F,Typo", "A/B/C/D/F,''", "A/B/C/D/E,''"})
  void aNameThatTheListLacksIsToCheckAndASampleThatWasLeftOutIsNot(
      String onThePlate, String toCheck) throws IOException {
    StudyAnalysis listed = planned("Sample ID/A/B/C/D/E/F", Plan.STANDARD);
    StudyAnalysis study =
        afterRunning(listed, first(planned("Sample ID/" + onThePlate, Plan.STANDARD)), any -> 100);
    assertThat(String.join("", study.judge(study.plates().get(0)).samplesToCheck()))
        .isEqualTo(toCheck);
  }
}
