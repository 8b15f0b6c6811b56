package app.wellread.analysis;

import static app.wellread.support.Fixtures.after;
import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.bytes;
import static app.wellread.support.Fixtures.causes;
import static app.wellread.support.Fixtures.edited;
import static app.wellread.support.Fixtures.judge;
import static app.wellread.support.Fixtures.rows;
import static app.wellread.support.Fixtures.tables;
import static app.wellread.support.Fixtures.template;
import static app.wellread.support.Fixtures.withEdits;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.wellread.analysis.curves.Recalculated;
import app.wellread.analysis.edits.EditFiles;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.edits.TemplateDifference;
import app.wellread.analysis.plate.Judgement;
import app.wellread.assay.Choices;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Edit;
import app.wellread.assay.EditFile;
import app.wellread.assay.Finding;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.SampleNames;
import app.wellread.assay.Study;
import app.wellread.assay.Well;
import app.wellread.export.Csv;
import app.wellread.support.MadeUpPlate;
import app.wellread.table.EditTables;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each edit does to the values and the verdicts. */
class EditsTest {
  private static Plate review() throws IOException {
    return MadeUpPlate.clean()
        .field("Product: LOT-1")
        .limits(1, 243)
        .group("QC", "100", "100")
        .group("S1", "10", "200")
        .group("S2 (1:10)", "500", "520")
        .group("S3 (1:10)", "< 10", "< 10")
        .group("Sl5", "9", "9")
        .plate();
  }

  private static String value(Plate plate, String sample) {
    return String.join(
            " ",
            after(
                sample + "|",
                rows(
                    plate,
                    TableName.VALUES,
                    "sample_id",
                    "well_type",
                    "dilution",
                    "concentration",
                    "flag",
                    "source",
                    "status",
                    "reason")))
        .replace('|', ';');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          exclude;B3;;;;bubble          | S1  | sample;;200;;mean;ok;Edited: B3 excluded (bubble). Q-View's replicates average 105.
          exclude;b03, B4;s1;X          | S1  | sample;;;missing;mean;excluded;Edited: B3, B4 excluded.
          exclude;;S1                   | S1  | sample;;;missing;mean;excluded;Edited: B3, B4 excluded.
          rename;E3;;;S15               | S15 | sample;;9;;mean;ok;
          rename;;Sl5;;S15              | S15 | sample;;9;;mean;ok;
          set_type;;Sl5;;Control        | Sl5 | control;;9;;mean;ok;
          set_dilution;;S2;;1:20        | S2  | sample;20;1020;;mean;ok;Edited: dilution 1:20 in place of 1:10. Q-View's replicates average 510.
          set_dilution;;S2;;100x        | S2  | sample;100;5100;
          set_dilution;;S2;;1:100       | S2  | sample;100;5100;
          set_dilution;;S2;;0.5         | S2  | sample;0.5;25.5;
          set_dilution;;S2;;1.234567    | S2  | sample;1.234567;
          rename;E3;;;'2-Mar            | 2-Mar | sample;;9;
          rename;E3;;;2024-03-02        | 2024-03-02 | sample;;9;
          set_dilution;;S3;;2,5         | S3  | sample;2.5;2.5;<;reported;ok;Edited: dilution 1:2.5 in place of 1:10. Q-View reported < 10.
          set_dilution;;Cal 3;;5        | Cal 3 | standard;5;27;;mean;ok;
          use_recalculated;;;X          | S2  | sample;10;510;;recalculated;ok;Edited: read from Wellread's curve.
          accept;;S1;;;no sample left   | S1  | sample;;105;;mean;accepted;Accepted: no sample left. The replicates read 10 and 200
          accept;;S1;X;105              | S1  | sample;;105;;mean;accepted;Accepted.
          accept;;S1;X;106              | S1  | sample;;105;;mean;check;The replicates
          accept                        | Sl5 | sample;;9;;mean;ok;
          comment;;Sl5;;;Haemolysed!    | Sl5 | sample;;9;;mean;ok;Comment: Haemolysed!
          control_range;;QC;X;80..99    | Sl5 | sample;;9;;mean;failed;This analyte failed on this plate. The control QC reads 100; its range is 80 to 99.
          control_range;;;;100,5..      | Sl5 | sample;;9;;mean;failed;This analyte failed on this plate. The control QC reads 100; its range is from 100.5.
          control_range;;QC;;80 - 120   | QC  | control;;100;;mean;ok;
          """)
  void changesTheValueAndNothingThatWasReported(String edit, String sample, String expected)
      throws IOException {
    Plate plate = edited(review(), edit);
    assertThat(value(plate, sample)).startsWith(expected);
    assertThat(plate.edits().findings()).isEmpty();
    assertThat(rows(plate, TableName.RESULTS)).isEqualTo(rows(review(), TableName.RESULTS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          delete;B3                   | was not applied. Its action, “delete”, is not one of exclude
          exclude;B33                 | was not applied. “B33” is not a list of wells
          rename;;;;X                 | was not applied. It needs wells or a sample_id.
          rename;B3                   | was not applied. It needs the new name
          set_type;B3;;;patient       | was not applied. Its value must be standard
          set_dilution;B3;;;0         | was not applied. Its value must be a dilution factor
          set_dilution;B3;;;1.000     | was not applied. “1.000” could be 1.000 or 1000.
          control_range;;QC;;120..80  | was not applied. Its value must be a range
          exclude;B3;;;;a;;b          | was not applied. It has more cells
          accept;;S1;;;;scatter       | was not applied. “scatter” is not a check.
          set_dilution;B3;;;0.111111111 | was not applied. Its value, “0.111111111”, looks as if Excel took what was typed for a time.
          set_dilution;B3;;;0,05556   | was not applied. Its value, “0,05556”, looks as if Excel
          set_dilution;B3;;;2:40      | was not applied. Its value, “2:40”, looks as if Excel
          set_dilution;B3;;;01:20:00  | was not applied. Its value, “01:20:00”, looks as if Excel
          set_dilution;B3;;;10-Jan    | was not applied. Its value, “10-Jan”, looks as if Excel took what was typed for a date.
          rename;B3;;;2-Mar           | was not applied. Its value, “2-Mar”, looks as if Excel
          rename;B3;;;1.2E+09         | was not applied. Its value, “1.2E+09”, looks as if Excel took what was typed for a number.
          control_range;;QC;;Dec-18   | was not applied. Its value, “Dec-18”, looks as if Excel
          exclude;B3, H12             | (exclude) fits nothing: nothing is in H12.
          exclude;B3;S2               | (exclude) fits nothing: S2 is not in B3.
          accept;;S9                  | (accept) fits nothing: the plate has no sample S9.
          no_hook;;;Y                 | (no_hook) fits nothing: the plate has no analyte Y.
          control_target;;QC;;100     | was not applied. Its value must be a centre and an SD
          control_target;;QC;;9 sd 0  | was not applied. Its value must be a centre and an SD
          """)
  void aBadRowIsNamedAndTheOthersApply(String bad, String why) throws IOException {
    Plate plate = edited(review(), bad, "rename;;Sl5;;S15");
    assertThat(after("edit|", rows(plate, TableName.FINDINGS, "check", "message")))
        .singleElement()
        .asString()
        .startsWith("Line 2 of edits.csv " + why);
    assertThat(rows(plate, TableName.EDITS, "action")).containsExactly("rename");
  }

  @Test
  void anExcludedWellTakesItsWarningsAlong() throws IOException {
    Plate plate = MadeUpPlate.clean().group("S", "200@65535", "200", "200").plate();
    assertThat(causes(plate)).containsExactly("S: a spot is saturated");
    assertThat(judge(edited(plate, "exclude;A4")).openItems()).hasSize(1);
    Plate mended = edited(plate, "exclude;A3");
    assertThat(judge(mended).openItems()).isEmpty();
    assertThat(judge(mended).values().get(7).markedText()).isEqualTo("200†");
    assertThat(rows(mended, TableName.RERUN)).isEmpty();
    assertThat(rows(edited(plate, "exclude;;S"), TableName.RERUN, "status"))
        .containsExactly("excluded");
  }

  @Test
  void aWellCannotBeTakenOutOfAnAverageThatStandsAlone() throws IOException {
    Plate plate =
        edited(
            new MadeUpPlate()
                .group("S", "@1000", "@9000")
                .line(",Reduced Concentration Average,\"A3, A4\",,5")
                .plate(),
            "exclude;A3",
            "use_recalculated");
    assertThat(value(plate, "S"))
        .startsWith("sample;;;incalculable;mean;check;Q-View gives only this group's average");
    assertThat(causes(plate)).contains("X: there is no curve of Wellread's to use");
  }

  @Test
  void usingWellreadsCurveMakesItTheOneThatIsJudged() throws IOException {
    Plate plate =
        new MadeUpPlate().levels("200 200,".repeat(7)).group("S", "54@30050", "54@30050").plate();
    assertThat(value(plate, "S")).startsWith("sample;;54;;mean;failed");
    assertThat(value(edited(plate, "use_recalculated"), "S"))
        .startsWith("sample;;27;;recalculated;ok");
    assertThat(
            Recalculated.ratios(judge(plate).edited(), judge(plate).analysed().curves().get(0))
                .orElseThrow()
                .median())
        .isCloseTo(0.5, within(1e-6));
  }

  @Test
  void acceptingOrLookingAtACauseLeavesNothingToReviewAndChangesNoVerdict() throws IOException {
    Plate failed =
        MadeUpPlate.clean().group("QC", "200").range("80", "120").group("S", "9").plate();
    for (String edit : List.of("accept;;;X;;new lot", "comment;;;X;control_range;seen")) {
      assertThat(judge(edited(failed, edit)).openItems()).isEmpty();
      assertThat(rows(edited(failed, edit), TableName.VERDICTS, "verdict")).containsExactly("fail");
      assertThat(rows(edited(failed, edit), TableName.BEST_DILUTION, "status"))
          .containsExactly(edit.startsWith("accept") ? "accepted" : "failed");
    }
    for (String edit : List.of("accept;;QC", "comment;;;X;high_blank", "comment;;;;;a remark")) {
      assertThat(judge(edited(failed, edit)).openItems()).hasSize(1);
    }
  }

  @Test
  void aHookCanBeRuledOutOrAccepted() throws IOException {
    Plate hooked = new MadeUpPlate().group("P", "10").group("P (1:10)", "900").plate();
    assertThat(
            rows(edited(hooked, "no_hook;;;X"), TableName.BEST_DILUTION, "concentration", "status"))
        .containsExactly("10|ok");
    assertThat(
            rows(edited(hooked, "accept;;P"), TableName.BEST_DILUTION, "concentration", "status"))
        .containsExactly("900|accepted");
  }

  @Test
  void aLotsEditsGoToThatLotsPlatesOnly() throws IOException {
    Study today =
        Study.of(edited(review(), "control_range;A3;QC;X;80..90", "no_hook;;;X", "exclude;B3"));
    byte[] lot =
        bytes(out -> Csv.EXCEL_SEMICOLON.write(EditTables.forLots(new StudyAnalysis(today)), out));
    Plate other =
        MadeUpPlate.clean().field("Product: LOT-2").group("QC", "100").plate().named("other");
    Study tomorrow = withEdits(withEdits(Study.of(other).add(review().named("same")), lot), lot);
    assertThat(rows(new StudyAnalysis(tomorrow), TableName.EDITS, "plate", "lot", "action"))
        .containsExactly("same|LOT-1|control_range", "same|LOT-1|no_hook");
    assertThat(rows(new StudyAnalysis(tomorrow), TableName.VERDICTS, "verdict"))
        .containsExactly("pass", "fail");
    assertThat(withEdits(Study.of(other), lot).plates().get(0).readingFindings())
        .hasSize(2)
        .allMatch(
            found ->
                found.message().endsWith("it is for the lot LOT-1, and this plate's is LOT-2."));
    assertThat(
            withEdits(Study.of(other), "plate,action,wells\nthird,exclude,A3".getBytes(UTF_8))
                .plates()
                .get(0)
                .readingFindings())
        .singleElement()
        .asString()
        .contains("no open plate is named third");
  }

  @Test
  void editsSurviveAnotherReportWhereTheyStillFit() throws IOException {
    Plate before = edited(review(), "exclude;B3;S1", "rename;E3;Sl5;;S15", "set_dilution;;S15;;2");
    Plate other = MadeUpPlate.clean().group("QC", "100").group("S1", "20", "30").plate();
    Plate after = before.showing(other.source(), 1, other.report());
    assertThat(value(after, "S1")).startsWith("sample;;30;");
    assertThat(after("edit|", rows(after, TableName.FINDINGS, "check", "message")))
        .hasSize(2)
        .first()
        .asString()
        .startsWith("“Renamed Sl5 (E3) to S15” is not applied, because Sl5 is not in E3.");
  }

  @Test
  void theTemplatesValuesAreTakenForWholeGroupsOnly() throws IOException {
    Plate plate =
        edited(review(), "set_type;;QC;;negative")
            .with(
                Choices.NONE.withTemplate(
                    template(
                        ",3,4,Group Name\n"
                            + "A,QC,QC\n"
                            + "B,S1,S9\n"
                            + "C,S2,S2\n"
                            + "D,S3,S3\n"
                            + "E,S15,S15\n"
                            + ",3,4,Group Type\n"
                            + "A,sample,sample\n"
                            + ",3,4,Dilution Factor\n"
                            + "C,20,20\n"
                            + "D,10,10\n")));
    EditedPlate edited = judge(plate).edited();
    List<Edit> remedies =
        TemplateDifference.of(edited).stream()
            .flatMap(each -> each.remedy(edited).stream())
            .distinct()
            .toList();
    assertThat(remedies)
        .extracting(Edit::describe)
        .containsExactly(
            "Made QC (A3, A4) a sample",
            "Set the dilution of S2 (C3, C4) to 1:20",
            "Renamed Sl5 (E3, E4) to S15");
    assertThat(
            rows(plate.with(plate.edits().plus(remedies)), TableName.TEMPLATE_CHECK).stream()
                .filter(row -> !row.contains("Cal ")))
        .containsExactly("B4|sample_id|S1|S9");
    assertThat(rows(plate, TableName.FINDINGS, "message"))
        .contains(
            "The dilution is “10” on the plate but “20” in the template. Check which is right.",
            "The name is “Cal 1” on the plate but empty in the template. Check which is right.");
  }

  @Test
  void theReleasedExclusionsAreAViewOfTheEdits() throws IOException {
    CurveOptions.Exclusion c1 = new CurveOptions.Exclusion("X", new Well(3, 1));
    Plate plate = edited(review(), "exclude;C1, C2;;X;;bubble", "rename;E3;;;S15");
    assertThat(plate.choices().curves().exclusions()).hasSize(2).contains(c1);
    Plate back = plate.with(plate.choices().withCurves(plate.choices().curves().toggle(c1)));
    assertThat(rows(back, TableName.EDITS, "action", "wells", "reason"))
        .containsExactly("exclude|C2|bubble", "rename|E3|");
    assertThat(
            rows(
                review().with(Choices.NONE.withCurves(CurveOptions.STANDARD.toggle(c1))),
                TableName.EDITS,
                "action",
                "wells",
                "analyte"))
        .containsExactly("exclude|C1|X");
  }

  @Test
  void anEditAssessesItsOwnPlateAnewAndNoOther() throws IOException {
    StudyAnalysis before = analysis(review().named("a"), review().named("b"));
    Judgement known = before.judge(before.plates().get(1));
    Plate changed = edited(before.study().plates().get(0), "exclude;B3");
    StudyAnalysis after =
        before.update(before.study().map(plate -> plate.name().equals("a") ? changed : plate));
    assertThat(after.plates().get(0)).isNotSameAs(before.plates().get(0));
    assertThat(after.judge(after.plates().get(1))).isSameAs(known);
  }

  @Test
  void aLotsRangeFindsItsControlUnderAnySpacingOrSaysThatItIsNotThere() throws IOException {
    EditFile file =
        tables(
                """
                lot,action,sample_id,analyte,value
                LOT-1,control_range,Control 1,X,80..120
                LOT-1,control_range,Control 2,X,8..12
                LOT-1,control_target,Control 2,X,10 sd 1
                LOT-1,control_range,Control 3,Y,8..12
                LOT-2,control_range,Control 4,X,8..12
                """
                    .getBytes(UTF_8),
                "lots.csv")
            .edits()
            .orElseThrow();
    Plate plate =
        EditFiles.applyWhatFits(
            MadeUpPlate.clean().field("Product: LOT-1").group("control1", "200").plate(),
            file,
            new InputFile("lots.csv", ""));
    assertThat(rows(plate, TableName.VERDICTS, "verdict")).containsExactly("fail");
    assertThat(plate.edits().findings())
        .extracting(Finding::message)
        .singleElement()
        .asString()
        .startsWith(
            "lots.csv says what the control Control 2 should read, but this plate has no control of"
                + " that name.");
  }

  @ParameterizedTest
  @CsvSource({
    "Control 1,CONTROL1,true",
    "Low QC,low_qc,true",
    "QC 1 2,QC 12,false",
    "Control -,Control,false"
  })
  void aControlsNameMayDifferInItsGaps(String one, String other, boolean same) {
    assertThat(SampleNames.controlKey(one).equals(SampleNames.controlKey(other))).isEqualTo(same);
  }
}
