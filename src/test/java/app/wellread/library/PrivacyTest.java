package app.wellread.library;

import static app.wellread.support.Fixtures.edited;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.image.ImageSource;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** A private study does not exist for anybody else, even for somebody of its owner's name. */
class PrivacyTest extends InLibrary {
  private static final String REPORT =
      MadeUpPlate.clean()
          .field("Product: LOT-7")
          .group("Donor-17", "9", "10")
          .group("Donor-170", "9")
          .text();

  @Test
  void everyWayToItIsClosedUntilItIsShared() throws IOException {
    KeptStudy kept = addFile(mine, REPORT);
    Study study = mine.read(kept);
    Plate plate = study.plates().get(0);
    Studies theirs = library.of(COLLEAGUE);
    List<ThrowingCallable> ways =
        List.of(
            () -> theirs.find(kept.id()),
            () -> theirs.read(kept),
            () -> theirs.history(kept.id()),
            () -> theirs.originals(kept.id()),
            () -> theirs.writer().save(kept, change(study, edited(study, "action\nreject\n"))),
            () -> theirs.writer().rename(kept, "Theirs"),
            () -> theirs.writer().share(kept, true),
            () ->
                theirs
                    .writer()
                    .signOff(
                        kept,
                        Frozen.of(
                            library,
                            new StudyAnalysis(study),
                            kept.signedBy("X"),
                            ImageSource.NONE)),
            () -> theirs.bin().put(kept),
            () -> theirs.find("s0000000000000000"));
    ways.forEach(
        way -> assertThatThrownBy(way).hasMessageStartingWith("The library has no such study."));
    assertThat(theirs.list()).isEmpty();
    assertThat(theirs.plates().search("donor")).isEmpty();
    assertThat(theirs.plates().search("mine")).isEmpty();
    assertThat(theirs.plates().holding(plate)).isEmpty();
    assertThat(theirs.plates().ofLot("LOT-7")).isEmpty();
    assertThat(mine.list()).containsExactly(kept);

    KeptStudy shared = mine.writer().share(kept, true);
    assertThat(theirs.list()).containsExactly(shared);
    assertThat(theirs.plates().search("DONOR-17").get(0).finds())
        .containsExactly(new PlateIndex.Find("p", "LOT-7", "Donor-17"));
    assertThat(theirs.plates().holding(plate)).hasSize(1);
    assertThat(theirs.plates().ofLot("lot-7")).hasSize(1);
    assertThatThrownBy(() -> theirs.writer().share(shared, false))
        .hasMessageStartingWith("Only its owner");
    assertThatThrownBy(() -> theirs.bin().put(shared)).hasMessageStartingWith("Only its owner");

    mine.bin().put(shared);
    assertThat(theirs.inBin()).isEmpty();
    assertThatThrownBy(() -> theirs.bin().restore(kept.id())).hasMessageContaining("no such study");
    assertThatThrownBy(() -> theirs.bin().erase(kept.id())).hasMessageContaining("no such study");
  }

  @Test
  void namingAFilesHashDoesNotReachThatFile() throws IOException {
    Study copy = mine.read(addFile(mine, REPORT));
    Studies theirs = library.of(COLLEAGUE);
    assertThat(theirs.originals(theirs.writer().add("Copy", false, change(Study.EMPTY, copy)).id()))
        .isEmpty();
  }

  @Test
  void withoutASignInEverybodySeesEverything() throws IOException {
    addFile(mine, REPORT);
    KeptStudy open = addFile(library.of(new Person("", "AB")), REPORT);
    assertThat(library.of(new Person("", "")).list()).hasSize(2);
    assertThat(library.of(COLLEAGUE).list()).containsExactly(open);
  }

  @Test
  void theBinKeepsAStudyFor30DaysAndThenNothingOfItIsLeft() throws IOException {
    KeptStudy first = addFile(mine, REPORT);
    KeptStudy second = addFile(mine, REPORT);
    mine.bin().put(first);
    assertThat(mine.plates().search("donor")).hasSize(1);
    library.tidy(Instant.now().plus(Duration.ofDays(29)));
    mine.bin().restore(first.id());
    assertThat(mine.history(first.id()))
        .extracting(KeptStep::title)
        .containsExactly("Added", "Moved it to the bin", "Brought it back from the bin");

    mine.bin().put(second);
    mine.bin().erase(second.id());
    assertThat(filesIn("files")).as("the file that the other study holds").hasSize(1);
    mine.bin().put(mine.find(first.id()));
    library.tidy(Instant.now().plus(Duration.ofDays(31)));
    assertThat(mine.inBin()).isEmpty();
    assertThat(filesIn("files")).isEmpty();
    for (Path file : filesIn(".").stream().filter(Files::isRegularFile).toList()) {
      assertThat(Files.readString(file, StandardCharsets.ISO_8859_1).contains("Donor-17"))
          .as(file.toString())
          .isFalse();
    }
    assertThat(library.check()).isEmpty();
  }

  @Test
  void theSearchFollowsRenamedSamplesAndRemovedPlatesAndTakesTextAsText() throws IOException {
    Study study =
        Study.of(Fixtures.plate(REPORT).named("a"))
            .add(MadeUpPlate.clean().group("Other", "5").plate().named("b"));
    mine.writer()
        .save(
            add(study),
            change(
                study,
                edited(study, "action,plate,sample_id,value\nrename,a,Donor-170,50% é\n")
                    .without("b")));
    assertThat(mine.plates().search("0% É")).hasSize(1);
    for (String text : List.of("Donor-170", "Other", "D%7", "_", "' OR 1 --")) {
      assertThat(mine.plates().search(text)).as(text).isEmpty();
    }
  }

  @Test
  void theSearchFindsControlsAndAPlatesIdOnlyWhole() throws IOException {
    Plate plate = MadeUpPlate.clean().group("S", "5").group("QC pool", "9").plate().named("x");
    add(Study.of(plate));
    assertThat(mine.plates().search("qc po")).hasSize(1);
    assertThat(mine.plates().search(plate.id())).hasSize(1);
    assertThat(mine.plates().search(plate.id().substring(1, 9))).isEmpty();
  }
}
