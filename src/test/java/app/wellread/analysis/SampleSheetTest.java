package app.wellread.analysis;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.rows;
import static app.wellread.support.Fixtures.tables;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.edits.Group;
import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.SampleSheet;
import app.wellread.assay.Study;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which row of a lab's sheet each sample gets. */
class SampleSheetTest {
  private static Plate plate(String name, String samples) throws IOException {
    MadeUpPlate plate = MadeUpPlate.clean().field("Plate: " + name);
    for (String sample : samples.split(",", -1)) {
      plate.group(sample, "9", "9");
    }
    return plate.plate().named(name);
  }

  /** The sheet has a slash between its lines. */
  private static StudyAnalysis joined(String sheet, Plate... plates) throws IOException {
    StudyAnalysis study = analysis(plates);
    SampleSheet best =
        SampleJoin.bestOf(
                tables(sheet.replace('/', '\n').getBytes(UTF_8), "list").sampleSheets(),
                study.roster())
            .orElseThrow();
    return study.with(FinalOptions.STANDARD.withSamples(best, new InputFile("list", "")));
  }

  private static String donors(StudyAnalysis study) {
    return String.join(" ", rows(study, TableName.FINAL_RESULTS, "sample_id", "Donor"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1,2,3   ; No.,Sample ID,Donor/1,3,c/2,1,a/3,99,z             ; 1|a 2| 3|c  ; 0
          1,2,3,4 ; No,Sample ID,Donor/1,3,c/2,71,x/3,72,y/4,73,z/6,74,w ; 1| 2| 3|c 4| ; 0
          Unk 1   ; Sample,Plate,Donor/Unk 1,7,a                       ; Unk 1|a     ; 0
          Ab,Cd   ; Well Name,Donor/Ab,a/Cd,b                          ; Ab|a Cd|b   ; 0
          1,2,3   ; No.,Donor/1,a/2,b/3,c                              ; 1|a 2|b 3|c ; 0
          1,2,3   ; Sample,Age,Donor/3,1,c/1,3,a/2,2,b                 ; 1|a 2|b 3|c ; 0
          1,2,3   ; Tube ID,Sample,Donor/1,3,c/2,1,a/3,2,b             ; 1|a 2|b 3|c ; 1
          1,2,3   ; Row,Tube,Donor/1,3,c/2,1,a/3,2,b                   ; 1|a 2|b 3|c ; 1
          1,2     ; Shipped:,2024-03-01,dry ice/ID,Donor,Age/1,a,31    ; 1|a 2|      ; 0
          1,2     ; Mpox study,March,second draft/Sample,Donor,Age/2,b,7 ; 1| 2|b    ; 0
          A,B     ; Sent by:,AB/Tube,Donor/A,a/B,b                     ; A|a B|b     ; 0
          A,B     ; Tube,Kind,Donor/A,Sample,a/B,Sample,b              ; A|a B|b     ; 0
          1001,007; ID,Donor/1001.0,a/7,b                              ; 1001|a 007|b; 0
          07,007,A; ID,Donor/7,z/A,a                                   ; 07| 007| A|a; 0
          007,A   ; ID,Donor/7,y/07,z/A,a                              ; 007| A|a    ; 0
          007,A   ; ID,Donor/7,z/007,b                                 ; 007|b A|    ; 0
          A,B     ; Well,Donor/A3,a/A4,a/B3,b                          ; A|a B|b     ; 0
          """)
  void eachSampleGetsItsOwnRow(String samples, String sheet, String expected, int rivals)
      throws IOException {
    StudyAnalysis study = joined(sheet, plate("p", samples));
    assertThat(donors(study)).isEqualTo(expected);
    assertThat(study.sampleSheet().orElseThrow().rivals()).hasSize(rivals);
  }

  @Test
  void aColumnThatTheUserChoseIsNotQuestionedAgainAfterASave() throws IOException {
    StudyAnalysis study = joined("Row,Tube,Donor/1,3,c/2,1,a/3,2,b", plate("p", "1,2,3"));
    SampleJoin join = study.sampleSheet().orElseThrow();
    assertThat(join.rivals()).isNotEmpty();
    Study chosen =
        study
            .study()
            .with(study.study().finalOptions().withSamples(join.sheet().choosing(0), null));
    assertThat(new StudyAnalysis(Fixtures.reopened(chosen)).sampleSheet().orElseThrow().rivals())
        .isEmpty();
  }

  @Test
  void aCounterDoesNotStandInForIdsOfAnotherStudy() throws IOException {
    assertThat(
            SampleJoin.bestOf(
                tables("No.,Sample ID\n1,71\n2,72\n".getBytes(UTF_8), "list").sampleSheets(),
                analysis(plate("p", "1,2")).roster()))
        .isEmpty();
  }

  @Test
  void aMatchByNumberIsSaid() throws IOException {
    SampleJoin join = joined("ID,Donor/7,b", plate("p", "007")).sampleSheet().orElseThrow();
    assertThat(join.problems(9)).containsExactly("Matched by their number: 7 as 007.");
    assertThat(join.firstMatches(3)).containsExactly("007 → Donor b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Plate,Sample,Donor/b,Unknown 1,y/a,Unknown 1,x/c,S,s ; x ; y
          Plate,Well,Donor/b,A3,y/a,A3,x/a,A4,x/a,B3,s         ; x ; y
          Sample,Donor/Unknown 1 (b),y/S,s                     ; ''; y
          Sample,Donor/Unknown 1,z/S,s                         ; ''; ''
          Plate,Sample,Donor/c,Unknown 1,z/c,S,s               ; ''; ''
          """)
  void defaultNamesStayApartAndAreToldByTheirPlate(String sheet, String onA, String onB)
      throws IOException {
    assertThat(donors(joined(sheet, plate("a", "Unknown 1,S"), plate("b", "Unknown 1,S"))))
        .isEqualTo("Unknown 1 (a)|" + onA + " S|s Unknown 1 (b)|" + onB);
  }

  @Test
  void aDefaultNameOnOnePlateStaysAsItIs() throws IOException {
    assertThat(analysis(plate("a", "Unknown 1"), plate("b", "Unknown 2")).sampleNames())
        .containsExactly("Unknown 1", "Unknown 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ID,Plate,Donor/P1,a,x/P1,b,y                       ; P1 (a)|x P1 (b)|y
          ID,Donor/P1,x/P1,y                                 ; P1 (a)| P1 (b)|
          ID,Plate,Donor/P1,a,x/P1,b,x                       ; P1|x
          ID,Plate,Donor/P1,a,x/P1,b,                        ; P1|
          ID,Plate,Donor,Run date/P1,a,x,1.3/P1,b,x,2.3      ; P1|x
          ID,Plate,Donor,No./P1,a,x,1/P1,b,x,2               ; P1|x
          ID,Plate,Donor,Dilution/P1,a,x,1/P1,b,x,2          ; P1|x
          ID,Plate,Donor,Well/P1,a,x,A3/P1,b,x,A4            ; P1|x
          ID,Plate,Donor,Visit date/P1,a,x,1.3/P1,b,x,2.3    ; P1 (a)|x P1 (b)|x
          ID,Plate,Donor/P1,a,x/P1,a,x/P1,b,y                ; P1 (a)|x P1 (b)|y
          """)
  void anIdOnTwoPlatesIsTwoSamplesOnlyWhereItsRowsDifferInTheSample(String sheet, String expected)
      throws IOException {
    StudyAnalysis study = joined(sheet, plate("a", "P1"), plate("b", "P1"));
    assertThat(donors(study)).isEqualTo(expected);
    assertThat(study.sampleSheet().orElseThrow().sharedIds().isPresent())
        .isEqualTo(expected.contains("("));
  }

  @Test
  void aSharedIdIsNamedWithWhatDiffersAndTheUserMayJoinItsRuns() throws IOException {
    StudyAnalysis study =
        joined(
            "ID,Plate,Donor,Week/P1,a,x,0/P1,b,x,12/P1,c,x,12",
            plate("a", "P1"),
            plate("b", "P1"),
            plate("c", "P1"));
    SampleJoin join = study.sampleSheet().orElseThrow();
    assertThat(rows(study, TableName.FINAL_RESULTS, "sample_id", "Week"))
        .containsExactly("P1 (a)|0", "P1 (b)|12");
    assertThat(join.sharedIds())
        .contains("In list, P1 has several rows, which differ in Week, and is on several plates.");
    StudyAnalysis one =
        study.with(
            FinalOptions.STANDARD.withSamples(
                join.sheet().with(SampleSheet.Answer.SAME_ID_JOINED), null));
    assertThat(rows(one, TableName.FINAL_RESULTS, "sample_id", "Donor", "Week"))
        .containsExactly("P1|x|");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ID,Plate,Donor/P1,a,x/P1,later,y | P1,x
          ID,Donor/P1,x/P1,y               | P1,
          """)
  void aRowForAPlateThatIsNotOpenIsLeftAside(String sheet, String expected) throws IOException {
    assertThat(donors(joined(sheet, plate("a", "P1")))).isEqualTo(expected.replace(',', '|'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          S (1:10)           | 10           | ''
          S (1:10)           | 1:10         | ''
          S (1:10)           | 0.1          | ''
          S (1:10)           | 10.05        | ''
          S                  | 1            | ''
          S (1:10)           | NA           | ''
          S (1:10)           | 0            | ''
          S (1:10)           | 11           | 1:11
          S                  | 0.2          | 1:5
          S (1:10)           | 10 and 100   | ''
          S (1:10),S (1:100) | 10           | ''
          S (1:10),S (1:50)  | 10 and 100   | 1:100
          """)
  void aRunIsInDoubtWhileTheSheetsDilutionHasNone(String runs, String inSheet, String said)
      throws IOException {
    StudyAnalysis study = joined("ID,Donor,Dilution/S,x," + inSheet, plate("p", runs));
    List<String> doubts =
        rows(study, TableName.FINDINGS, "message").stream()
            .filter(text -> text.contains("sample sheet"))
            .toList();
    assertThat(doubts)
        .hasSize(said.isEmpty() ? 0 : 1)
        .allMatch(text -> text.contains("The sample sheet says " + said));
  }

  @Test
  void aDilutionThatCannotBeReadIsSaid() throws IOException {
    SampleJoin join =
        joined("ID,Dilution/A,high/B,NA/C,1/D,0", plate("p", "A,B,C,D"))
            .sampleSheet()
            .orElseThrow();
    assertThat(join.problems(9))
        .containsExactly(
            "These dilutions cannot be read, and so were not compared with the reports: high and"
                + " 0.");
  }

  @Test
  void aListedSampleThatIsNamedLikeAControlIsPointedOut() throws IOException {
    StudyAnalysis study = joined("ID,Donor/A,a/Control 1,b", plate("p", "A,Control 1,Control 2"));
    SampleJoin join = study.sampleSheet().orElseThrow();
    assertThat(join.listedControls().values().stream().flatMap(List::stream))
        .extracting(Group::sampleName)
        .containsExactly("Control 1");
    StudyAnalysis answered =
        study.with(
            FinalOptions.STANDARD.withSamples(
                join.sheet().with(SampleSheet.Answer.CONTROLS_STAY), null));
    assertThat(answered.sampleSheet().orElseThrow().listedControls()).isEmpty();
  }

  @Test
  void aSheetThatGoesByWellsMayHaveARowForEachReplicate() throws IOException {
    SampleJoin join =
        joined("Well,Donor/A3,a/A4,a/B3,b/B4,c", plate("p", "A,B")).sampleSheet().orElseThrow();
    assertThat(join.remark("A")).isEmpty();
    assertThat(join.remark("B"))
        .isEqualTo("In the sample sheet 2 times; left empty where they differ: Donor (b and c).");
  }
}
