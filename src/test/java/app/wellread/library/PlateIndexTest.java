package app.wellread.library;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.support.MadeUpPlate;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Finding kept plates by their samples and by their lot. */
class PlateIndexTest extends InLibrary {
  private static Plate plate(String name, String sample, String control) throws IOException {
    return MadeUpPlate.clean()
        .field("Product: LOT-7")
        .group(sample, "9")
        .group("Control", control)
        .plate()
        .named(name);
  }

  @Test
  void aSampleOfExactlyThatNameComesFirst() throws IOException {
    KeptStudy exact = add(Study.of(plate("a", "D17", "50")).add(plate("b", "D1", "50")));
    KeptStudy similar = add(Study.of(plate("c", "D18", "50")));
    KeptStudy named = mine.writer().rename(add(Study.of(plate("d", "E", "50"))), "D1 and others");
    List<PlateIndex.Hit> hits = mine.plates().search("d1");
    assertThat(hits)
        .extracting(hit -> hit.study().id())
        .containsExactly(exact.id(), named.id(), similar.id());
    assertThat(hits.get(0).finds())
        .extracting(PlateIndex.Find::sample)
        .containsExactly("D1", "D17");
  }

  @Test
  void aLotHasEachPlateOnceAndForgetsAReference() throws IOException {
    Study plain = Study.of(plate("a", "S", "50"));
    Study marked = plain.with(plain.plates(), Set.of("a"));
    KeptStudy kept = add(marked);
    add(plain);
    assertThat(mine.plates().ofLot("lot-7"))
        .extracting(PlateIndex.Held::reference)
        .containsExactly(true);
    mine.writer().save(kept, change(marked, plain));
    assertThat(mine.plates().ofLot("lot-7"))
        .extracting(PlateIndex.Held::reference)
        .containsExactly(false);
  }

  private LotHistory history(Plate fresh) throws IOException {
    return LotHistory.of(mine, Study.of(fresh), List.of(fresh)).orElseThrow();
  }

  @Test
  void aNewPlateIsHeldAgainstTheOthersOfItsLotAndNotAgainstItself() throws IOException {
    for (int day = 1; day <= 5; day++) {
      add(Study.of(plate("day-" + day, "S" + day, "5" + day)));
    }
    LotHistory off = history(plate("new", "T", "100"));
    assertThat(off.controls()).containsOnlyKeys("new");
    assertThat(off.hasControlOff()).isTrue();
    assertThat(history(plate("new", "T", "52")).hasControlOff()).isFalse();
    assertThat(history(plate("again", "S1", "51")).keptPlates()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({"40,60,1", "50,50,1", "40,'',1", "'',60,1", "60,40,0"})
  void aKeptRangeIsOfferedUnlessItsEndsAreTheWrongWayRound(String low, String high, int offered)
      throws IOException {
    add(
        Study.of(
            MadeUpPlate.clean()
                .field("Product: LOT-7")
                .group("Control", "50")
                .range(low, high)
                .plate()));
    Plate fresh = plate("new", "T", "52");
    assertThat(history(fresh).advice().editsFor(new PlateAnalysis(fresh))).hasSize(offered);
  }
}
