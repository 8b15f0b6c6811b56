package app.wellread.export;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.bytes;
import static app.wellread.support.Fixtures.edited;
import static app.wellread.support.Fixtures.withSheets;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Grouping;
import app.wellread.assay.Plan;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.Version;
import app.wellread.support.AssayStudy;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.Spreadsheets;
import app.wellread.table.Methods;
import app.wellread.table.SampleAccount;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The study's report says what was done, and nothing else. */
class StudyReportTest {
  private static StudyAnalysis study() throws IOException {
    Plate first =
        MadeUpPlate.clean()
            .field("Product: L1")
            .field("Q-View Version: 3.13")
            .limits(0.3, 243)
            .group("QC", "9", "9")
            .range("8", "12")
            .group("A (1:10)", "90", "90")
            .group("B (1:10)", "100", "900")
            .group("C (1:10)", "< 3", "< 3")
            .group("D (1:10)", "50", "50")
            .plate()
            .named("a");
    Plate second =
        MadeUpPlate.clean()
            .group("A (1:10)", "92", "92")
            .group("E (1:10)", "45", "45")
            .plate()
            .named("b");
    StudyAnalysis study =
        withSheets(
            analysis(edited(first, "exclude;C4;;;;Bubble", "reject;;D;;;Haemolysed"), second),
            "Sample ID,Person,Visit,Age/A,1,0,4/B,1,12,4/C,2,0,5.25/D,2,12,5.25/W,3,0,NA",
            "X;;;low < 95 <= high");
    return study.with(
        study
            .study()
            .finalOptions()
            .withPlan(Plan.STANDARD)
            .with(FinalOptions.Below.HALF)
            .with(Grouping.NONE.by(List.of("Visit")).following("Person", "Visit")));
  }

  @Test
  void everySampleIsAccountedFor() throws IOException {
    assertThat(SampleAccount.of(study()).lines())
        .extracting(line -> line.kind() + ": " + line.subject() + ": " + line.detail())
        .containsExactly(
            "Listed: 5 samples: In s.csv.",
            "Run: 5 samples: On 2 plates.",
            "Not listed: 1 sample run all the same: E",
            "Repeated: 1 sample run on more than one plate: A",
            "Waiting: 1 sample: W",
            "To repeat: 1 sample: D",
            "Complete: 4 samples: Each has a number or a limit for every analyte of its plates.",
            "No result: 1 sample whose run was rejected: D");
  }

  @Test
  void theMethodsTellWhatWasDone() throws IOException {
    assertThat(Methods.of(study()))
        .contains(
            "X was measured in 5 samples on 2 plates (lot L1; not recorded for 1). Each run of a"
                + " sample had 2 wells. The recorded dilution was 1:10",
            "calculated by Q-View 3.13 (1 of 2 curves) and taken from the plates' reports (1 of 2"
                + " curves)",
            "at least 75% of the calibrators in its range read back within 20% (25% at its ends),"
                + " on at least 6 levels.",
            "Controls were checked against their ranges.",
            "Repeats on different plates were averaged. In review, 1 well was excluded",
            "Of 5 final values, 1 was left empty after a rejection.",
            "Values below range (n = 1) were replaced by half the limit.",
            "The categories of X (u) were low < 95 ≤ high.",
            "The change from 0 is",
            "Wellread " + Version.NUMBER);
  }

  @Test
  void theMethodsClaimNothingThatTheFilesDoNotShow() throws IOException {
    assertThat(Methods.of(analysis(Fixtures.singles("X (u)", "A,1", "B,2"))))
        .doesNotContain(
            "Q-View",
            "Q-Plex",
            "lot",
            "dilut",
            "calibrators",
            "Controls",
            "Replicates",
            "review",
            "range",
            "BRINDA",
            "Wilson",
            "change")
        .contains("taken from the plates' reports", "The plate could not be assessed.");
  }

  @Test
  void theMethodsNameWellreadsCurvesAndTheRemedies() throws IOException {
    AssayStudy made = new AssayStudy(1, 6);
    made.plate(1).diluted("N", 1000, 1);
    made.plate(6).lot("L2");
    Study study =
        Fixtures.withEdits(
            made.study(),
            "action,plate,lot,analyte,value\nuse_curve,p2,,A,p1\nlot_factor,,L2,B,0.8\ndilution_rule,,,C,most"
                .getBytes(UTF_8));
    assertThat(Methods.of(new StudyAnalysis(study)))
        .contains(
            "calculated by Wellread from 4PL curves weighted by 1/y² (23 of 24 curves)",
            "another plate of the same lot (1 of 24 curves)",
            "least diluted run that was not above range was used for A, B and D",
            "well above background was used for C",
            "B of lot L2 was multiplied by 0.8",
            "Westgard");
  }

  @Test
  void thePdfHasItsPartsInOrderAndTheWorkbookTheSame() throws IOException {
    StudyAnalysis study = study();
    assertThat(Fixtures.pdfText(bytes(Format.STUDY_PDF.of(study, Csv.FILE))))
        .containsSubsequence(
            "Study report",
            "Reviewed by",
            "The samples: 3 of 5 done, 1 to repeat, 1 waiting.",
            "The assay",
            "The controls",
            "Final values by Visit",
            "Categories by Visit",
            "Changes by Visit",
            "0 to 12 1 2 1.1",
            "Methods X was measured in 5 samples",
            "Decisions",
            "Bubble",
            "Haemolysed",
            "Final results");
    var sheets = Spreadsheets.read(bytes(Format.REPORT.of(study, Csv.FILE)));
    assertThat(sheets.keySet())
        .containsSubsequence(
            "Results",
            "Summary",
            "Samples",
            "Assay",
            "By group",
            "Methods",
            "Record",
            "final_long");
    assertThat(sheets.get("Methods").toString()).contains(Methods.of(study));
    assertThat(sheets.get("Samples").toString())
        .contains("No result, 1 sample whose run was rejected, D");
    assertThat(sheets.get("Results"))
        .anySatisfy(row -> assertThat(row).startsWith("C", "2", 0.0, 5.25));
    assertThat(sheets.get("final_long"))
        .anySatisfy(row -> assertThat(row).startsWith("C", "2", 0.0, 5.25, "X", "u", 1.5, "<"));
  }

  @ParameterizedTest
  @EnumSource(value = Format.class, names = "PDF", mode = EnumSource.Mode.EXCLUDE)
  void aListWithoutPlatesCanBeWrittenToo(Format format) throws IOException {
    StudyAnalysis listed = new StudyAnalysis(study().study().with(List.of(), Set.of()));
    assertThat(bytes(format.of(listed, Csv.FILE))).isNotEmpty();
  }
}
