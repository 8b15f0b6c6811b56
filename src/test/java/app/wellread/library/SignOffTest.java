package app.wellread.library;

import static app.wellread.support.Fixtures.edited;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Study;
import app.wellread.export.Format;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What was signed stays as it was, whatever follows. */
class SignOffTest extends InLibrary {
  private Study study;

  @BeforeEach
  void makeStudy() throws IOException {
    study = Study.of(MadeUpPlate.clean().group("S", "9", "10").group("T", "20").plate().named("a"));
  }

  @Test
  void aLaterEditStartsANewVersionAndANewNameDoesNot() throws IOException {
    KeptStudy signed = signOff(add(study), study, "The lab's head");
    assertThatThrownBy(() -> signOff(signed, study, "X")).hasMessageContaining("already");
    KeptStudy next =
        mine.writer()
            .save(
                mine.writer().rename(signed, "Final"),
                change(study, edited(study, "action,wells\nexclude,A3\n")));

    assertThat(mine.history(next.id()))
        .extracting(step -> step.version() + " " + step.signed())
        .containsExactly("1 false", "1 true", "1 true", "2 false");
    assertThat(mine.signature(next)).isEmpty();
    Signature signature = mine.signature(signed).orElseThrow();
    assertThat(signature.by()).isEqualTo("The lab's head");
    assertThat(signature.results().rows().get(0).get(1).text()).isEqualTo("9.5*");
    assertThat(
            signature.results().differences(SignedResults.of(new StudyAnalysis(mine.read(signed)))))
        .isEmpty();
    assertThat(library.check()).isEmpty();

    assertThat(Fixtures.pdfText(Fixtures.bytes(signature.file(Format.STUDY_PDF).orElseThrow())))
        .contains("signed off by The lab's head", "Methods");
    Files.writeString(signature.workbook(), "other");
    assertThatThrownBy(
            () ->
                signature
                    .file(Format.REPORT)
                    .orElseThrow()
                    .writeTo(OutputStream.nullOutputStream()))
        .hasMessageContaining("has been changed");
    assertThat(library.check()).hasSize(1);
  }

  @Test
  void differencesAreThoseOfNumbersStatusesSamplesAndVerdicts() throws IOException {
    SignedResults signed = SignedResults.of(new StudyAnalysis(study));
    SignedResults now =
        SignedResults.of(
            new StudyAnalysis(
                edited(study, "action,wells,sample_id,value\nexclude,A3,,\nrename,,T,U\n")));
    assertThat(signed.differences(now))
        .filteredOn(each -> each.what().startsWith("X"))
        .extracting(each -> each.where() + ": " + each.signed() + " to " + each.now())
        .containsExactly("S: 9.5* to 10†", "T: 20 to ", "U:  to 20");
    assertThat(
            new SignedResults(signed.columns(), signed.rows(), Map.of("a", "fail"), null)
                .differences(signed))
        .containsExactly(new SignedResults.Difference("a", "Verdict", "Fail", "Pass"));
  }

  @Test
  void otherWordingAndAFurtherColumnOfTextAreNoDifference() {
    SignedResults now = SignedResults.of(new StudyAnalysis(study));
    SignedResults older =
        new SignedResults(
            now.columns().subList(0, 3),
            now.rows().stream()
                .map(
                    row ->
                        List.of(
                            row.get(0),
                            new SignedResults.Cell("other digits", row.get(1).meaning()),
                            new SignedResults.Cell("Other words.", row.get(2).meaning())))
                .toList(),
            now.verdicts(),
            null);
    assertThat(older.differences(now)).isEmpty();
  }
}
