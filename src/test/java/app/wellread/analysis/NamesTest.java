package app.wellread.analysis;

import static app.wellread.support.Fixtures.after;
import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.causes;
import static app.wellread.support.Fixtures.edited;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.report;
import static app.wellread.support.Fixtures.rows;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Plate;
import app.wellread.support.MadeUpPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Names of samples and analytes that would put a number in the wrong place. */
class NamesTest {
  @ParameterizedTest
  @CsvSource({
    "S1 1:100,check",
    "S2 50x (1:5),check",
    "S2 1/50,check",
    "S x100,check",
    "S neat (1:2),check",
    "QC 1:10,check",
    "S3 10x (1:10),ok",
    "2024/03,ok",
    "S1 x2,ok",
    "Box 12,ok",
    "11:100,ok",
    "S neat,ok"
  })
  void aDilutionInTheNameMustBeTheOneThatWasApplied(String name, String status) throws IOException {
    assertThat(rows(new MadeUpPlate().group(name, "9").plate(), TableName.VALUES, "status"))
        .containsExactly(status);
  }

  @Test
  void settingTheDilutionMendsThat() throws IOException {
    Plate plate = new MadeUpPlate().group("S1 1:100", "9").plate();
    assertThat(rows(plate, TableName.VALUES, "reason"))
        .containsExactly("The name says 1:100, but the values are those of a sample that is neat.");
    assertThat(
            rows(
                edited(plate, "set_dilution;A3;;;100"),
                TableName.BEST_DILUTION,
                "sample_id",
                "concentration",
                "status"))
        .containsExactly("S1|900|ok");
    assertThat(rows(edited(plate, "set_dilution;A3;;;50"), TableName.VALUES, "status"))
        .containsExactly("ok");
  }

  @Test
  void renamingOntoANameThatExistsLosesNoNumber() throws IOException {
    Plate plate =
        new MadeUpPlate().group("A", "10").group("B (1:2)", "12").group("C", "11").plate();
    assertThat(rows(edited(plate, "rename;;B;;A"), TableName.FINAL_RESULTS))
        .contains(
            "A|10|X: A renaming joined these runs: 10 (neat, plate), 12 (1:2, plate, named B"
                + " there).|plate");
    Plate twice = edited(plate, "rename;;C;;A");
    assertThat(causes(twice)).containsExactly("A: a renamed group has another group's name");
    assertThat(rows(twice, TableName.FINAL_RESULTS).get(0))
        .startsWith("A||X (check)")
        .contains("10 (neat, plate", "11 (neat, plate, named C there");
    assertThat(rows(edited(plate, "rename;;C;;D"), TableName.FINAL_RESULTS))
        .contains("D|11||plate");
  }

  @ParameterizedTest
  @CsvSource({
    "a,1,never averaged",
    "A,2,runs of one sample",
    "A 2x,2,runs of one sample",
    "D,1,''",
    "C,1,''"
  })
  void whatARenamingWillDoIsKnownBefore(String name, double dilution, String effect)
      throws IOException {
    StudyAnalysis study = analysis(new MadeUpPlate().group("A", "10").group("C", "11").plate());
    PlateAnalysis plate = study.plates().get(0);
    Optional<String> said =
        study.samples().effectOfRenaming(plate, plate.edited().groups().get(1), name, dilution);
    assertThat(said.stream())
        .hasSize(effect.isEmpty() ? 0 : 1)
        .allMatch(text -> text.startsWith("A is already in A3 of plate.") && text.contains(effect));
  }

  private static Plate panel(String name, String lot, String... analytes) throws IOException {
    return plate(
            "Product: "
                + lot
                + "\n"
                + report(
                    String.join(" (u),", analytes) + " (u)",
                    "S,Reduced Concentration,A1," + ",10".repeat(analytes.length)))
        .named(name);
  }

  @ParameterizedTest
  @CsvSource({"IL-6,IL6,true", "TNFα,tnf alpha,true", "IL-6,IL-6,false", "IL-1,IL-10,false"})
  void twoSpellingsOfAnAnalyteArePointedOut(String one, String other, boolean warned)
      throws IOException {
    assertThat(
            after(
                "similar_analytes|",
                rows(
                    analysis(panel("a", "1", one), panel("b", "1", other)),
                    TableName.FINDINGS,
                    "check",
                    "plate",
                    "severity")))
        .isEqualTo(warned ? List.of("b|warning") : List.of());
    assertThat(rows(panel("a", "1", one, other), TableName.FINDINGS, "check"))
        .doesNotContain("similar_analytes");
  }

  @Test
  void anAnalyteOnTwoPanelsIsNoPlainRepeatButANewLotIs() throws IOException {
    assertThat(
            rows(
                analysis(panel("a", "1", "CRP", "IL-6"), panel("b", "2", "CRP", "Ferritin")),
                TableName.BEST_DILUTION,
                "analyte",
                "status"))
        .containsExactly("CRP|check", "IL-6|ok", "Ferritin|ok");
    assertThat(
            rows(
                analysis(panel("a", "1", "CRP", "IL-6"), panel("b", "2", "IL-6", "CRP")),
                TableName.BEST_DILUTION,
                "status"))
        .containsOnly("ok");
  }
}
