package app.wellread.read;

import static app.wellread.support.Fixtures.bytes;
import static app.wellread.support.Fixtures.causes;
import static app.wellread.support.Fixtures.checks;
import static app.wellread.support.Fixtures.judge;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.read;
import static app.wellread.support.Fixtures.rows;
import static app.wellread.support.Fixtures.study;
import static app.wellread.support.Fixtures.template;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Choices;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Grouping;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plan;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.Threshold;
import app.wellread.assay.Thresholds;
import app.wellread.assay.Well;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.support.H2Engine;
import app.wellread.support.ProjectBuilder;
import app.wellread.support.SimulatedPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedFileTest {
  @TempDir Path folder;

  @Test
  void opensAgainWithTheSameTables() throws Exception {
    SimulatedPlate simulated = new SimulatedPlate(2).samples(12, SimulatedPlate.AWKWARD);
    Plate project =
        PlateReader.withReport(
            plate(
                new ProjectBuilder(H2Engine.V1_2)
                    .report(simulated)
                    .report(new SimulatedPlate(3))
                    .write(folder.resolve("p.Q-View"))),
            1);
    CurveOptions curves =
        new CurveOptions(
            CurveOptions.Model.FOUR,
            CurveOptions.Weighting.INVERSE,
            Set.of(new CurveOptions.Exclusion("IL-6", new Well(2, 1))),
            Map.of("IL-8", 100.0),
            3.0);
    Choices choices =
        new Choices(
            template(simulated.template().replace("007", "3-Apr")),
            true,
            new Thresholds(Map.of(Threshold.REPLICATE_CV, 1.5)),
            curves);
    Plate empty = plate(new ProjectBuilder(H2Engine.V1_3).write(folder.resolve("empty.Q-View")));
    StudyAnalysis before =
        new StudyAnalysis(
            new Study(
                List.of(
                    project.with(choices),
                    plate(new SimulatedPlate(4).qualitative().report()).with(choices),
                    empty),
                Set.of("p")));
    StudyAnalysis after =
        new StudyAnalysis(study(read(bytes(Format.JSON.of(before, Csv.FILE)), "saved.json")));
    for (TableName table : TableName.values()) {
      assertThat(rows(after, table)).as(table.id()).isEqualTo(rows(before, table));
    }
    assertThat(PlateReader.withReport(after.study().plates().get(0), 2).reportText())
        .isEqualTo(new SimulatedPlate(3).report());
  }

  /** This file stands for every one that users have saved in format 1. Never edit it. */
  @Test
  void formatOneKeepsOpening() throws IOException {
    Plate plate = plate(Path.of("src/test/resources/saved/format-1.json"));
    assertThat(rows(plate, TableName.RESULTS))
        .containsExactly("Cal 1|standard|A1||100", "007|control|B1, B2|10|< 4.35");
    assertThat(rows(plate, TableName.TEMPLATE_CHECK)).containsExactly("B2|sample_id|007|008");
    assertThat(rows(plate, TableName.SETTINGS))
        .contains(
            "replicate_cv||15",
            "model||4PL",
            "weighting||1/y",
            "top_calibrator|CRP|100",
            "excluded_calibrator|CRP|A1",
            "dilution_factor||3");
    assertThat(rows(plate, TableName.METADATA))
        .contains(
            "file_path|week 9.Q-View",
            "read_method|database",
            "report_number|2",
            "parsed_at|2026-12-20T08:00:00Z");
    assertThat(rows(plate, TableName.SEGMENTS)).containsExactly("1|101|4196|4096");
    assertThat(checks(plate)).containsExactly("damaged");
    assertThat(rows(plate, TableName.EDITS, "action", "wells", "analyte"))
        .containsExactly("exclude|A1|CRP");
  }

  /** This file stands for every one that users have saved in format 2. Never edit it. */
  @Test
  void formatTwoKeepsOpening() throws IOException {
    StudyAnalysis study =
        new StudyAnalysis(
            study(
                read(
                    Files.readAllBytes(Path.of("src/test/resources/saved/format-2.json")),
                    "saved.json")));
    assertThat(rows(study, TableName.EDITS))
        .containsExactly(
            "week 9||exclude|A1|S1|CRP||Bubble|AB|2026-12-20T08:00:00Z||p0f9771e02639",
            "week 9|LOT-1|rename|B1|||S2|||||p0f9771e02639");
    assertThat(rows(study, TableName.FINAL_RESULTS, "sample_id", "Arm", "CRP (u)"))
        .containsExactly("S1|treated|20", "S2||2");
    assertThat(rows(study, TableName.FINDINGS, "check")).contains("edit", "agreement");
    Plate plate = study.study().plates().get(0);
    assertThat(plate.companions().compared()).isEqualTo(2);
    assertThat(plate.files()).extracting(InputFile::path).containsExactly("run/week 9.csv");
    assertThat(plate.choices().curves().topLevel()).isEqualTo(CurveOptions.TopLevel.LAST);
  }

  private static Plate saved(String name) throws IOException {
    return study(read(Files.readAllBytes(Path.of("src/test/resources/saved", name)), "saved.json"))
        .plates()
        .get(0);
  }

  /**
   * Release 0.2.0 wrote this file, and showed nothing left to review but S4, whose number is now a
   * limit. Never edit it.
   */
  @Test
  void formatTwoKeepsItsAcceptancesAndWhatWasLookedAt() throws IOException {
    Plate plate = saved("format-2-reviewed.json");
    assertThat(rows(plate, TableName.BEST_DILUTION, "sample_id", "flag", "concentration", "status"))
        .containsExactly("S1||105|accepted", "S2||45|check", "S3||1.5|accepted", "S4|<|3|ok");
    assertThat(causes(plate))
        .containsExactly(
            "CRP: the range is short", "S1: replicates disagree", "S2: replicates disagree");
    assertThat(judge(plate).openItems()).isEmpty();
  }

  /** This file stands for every one that users have saved in format 3. Never edit it. */
  @Test
  void formatThreeKeepsOpening() throws IOException {
    Plate plate = saved("format-3.json");
    assertThat(rows(plate, TableName.EDITS, "action", "value", "checks"))
        .containsExactly(
            "accept|105|concentration_cv",
            "reject||",
            "accept|1.5|outside_range",
            "set_type|control|",
            "control_target|1.4 sd 0.2|");
    assertThat(rows(plate, TableName.BEST_DILUTION, "sample_id", "concentration", "status"))
        .containsExactly("S1|105|accepted", "S2||rejected", "S3|1.5|accepted");
    assertThat(rows(plate, TableName.CONTROL_SUMMARY, "centre", "sd")).containsExactly("1.4|0.2");
  }

  /** This file stands for every one that users have saved in format 4. Never edit it. */
  @Test
  void formatFourKeepsItsAnswersConditionsAndDecisionsForTheStudy() throws IOException {
    StudyAnalysis study =
        new StudyAnalysis(
            study(
                read(
                    Files.readAllBytes(Path.of("src/test/resources/saved/format-4.json")),
                    "saved.json")));
    assertThat(rows(study, TableName.FINAL_RESULTS, "sample_id", "CRP (u)", "CRP category"))
        .containsExactly("S1|40|high", "S2|18|", "S3|18|");
  }

  /** The same for a list without plates. Never edit the file. */
  @Test
  void formatFourKeepsAListWithItsPlanAndItsFindings() throws IOException {
    StudyAnalysis study =
        new StudyAnalysis(
            study(
                read(
                    Files.readAllBytes(Path.of("src/test/resources/saved/format-4-planned.json")),
                    "saved.json")));
    FinalOptions options = study.study().finalOptions();
    assertThat(options.plan())
        .isEqualTo(
            Plan.STANDARD.at(List.of(10.0, 100.0)).keepingTogether("Child").balancing("Visit"));
    assertThat(options.grouping())
        .isEqualTo(Grouping.NONE.by(List.of("Child", "Visit")).following("Child", "Visit"));
    assertThat(options.analytes().rows())
        .extracting(row -> row.derive() + row.compare())
        .containsExactly("ELISA", "ratio(X, Y)");
    assertThat(options.samples().lineOf(1)).isEqualTo(4);
    assertThat(study.headline()).isEqualTo("No plate yet. 0 of 3 done, 3 waiting.");
  }
}
