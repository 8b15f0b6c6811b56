package app.wellread.library;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.export.Format;
import app.wellread.support.Fixtures;
import app.wellread.support.Spreadsheets;
import app.wellread.table.TableName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every library that a release has written opens whole. The zips are never edited. */
class ReleasedLibraryTest {
  @Test
  void schema1(@TempDir Path folder) throws IOException {
    for (Map.Entry<String, byte[]> file :
        Fixtures.unzip(Files.readAllBytes(Path.of("src/test/resources/saved/library-1.zip")))
            .entrySet()) {
      Files.createDirectories(folder.resolve(file.getKey()).getParent());
      Files.write(folder.resolve(file.getKey()), file.getValue());
    }
    try (Library library = Library.create(folder, Library.USUAL_CAP)) {
      assertThat(library.check()).isEmpty();
      assertThat(library.of(new Person("provider 2", "")).list()).isEmpty();
      Studies studies = library.of(new Person("provider 1", "Owner"));
      assertThat(studies.inBin()).extracting(KeptStudy::name).containsExactly("Deleted");
      KeptStudy kept = studies.plates().search("donor 2").get(0).study();
      List<KeptStep> history = studies.history(kept.id());
      assertThat(history)
          .extracting(step -> step.by() + ": " + step.title())
          .containsExactly(
              "Owner: Kept 2 plates", "Head of lab: Signed off version 1", "Owner: Excluded A3");
      assertThat(
              Fixtures.rows(
                  new StudyAnalysis(studies.read(kept)),
                  TableName.FINAL_RESULTS,
                  "sample_id",
                  "Arm",
                  "X (u)"))
          .containsExactly("Donor 1|A|200", "Donor 2|B|0.5");
      assertThat(studies.read(kept).reference()).containsExactly("b");
      assertThat(studies.originals(kept.id()))
          .containsKeys(studies.read(kept).plates().get(0).files().get(0).sha256());

      Signature signature = studies.signature(kept.at(history.get(1))).orElseThrow();
      assertThat(signature.results().rows().get(0))
          .extracting(SignedResults.Cell::text)
          .startsWith("Donor 1", "A", "! 105*");
      assertThat(
              signature
                  .results()
                  .differences(
                      SignedResults.of(new StudyAnalysis(studies.read(kept.at(history.get(1)))))))
          .isEmpty();
      assertThat(Spreadsheets.read(Fixtures.bytes(signature.file(Format.REPORT).orElseThrow())))
          .containsKey("Results");
      assertThat(signature.file(Format.STUDY_PDF)).isEmpty();
    }
  }
}
