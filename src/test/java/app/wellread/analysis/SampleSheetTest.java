package app.wellread.analysis;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.rows;
import static app.wellread.support.Fixtures.tables;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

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
}
