package app.wellread.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.wellread.assay.Study;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.Threads;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What one transaction does to the others, and to those who only read. */
class TransactionTest extends InLibrary {
  private KeptStudy kept;

  @BeforeEach
  void keepAStudy() throws IOException {
    kept = add(Study.of(Fixtures.plate(MadeUpPlate.clean().text())));
  }

  @Test
  void anErrorRollsBackAndLaterSavesWork() throws IOException {
    Sql sql = library.sql();
    assertThatThrownBy(
            () ->
                sql.writing(
                    () -> {
                      sql.run("UPDATE study SET name = 'Half done'");
                      throw new OutOfMemoryError();
                    }))
        .isInstanceOf(OutOfMemoryError.class);
    assertThat(mine.writer().share(kept, true).name()).isEqualTo("Mine");
  }

  @Test
  void aReaderNeitherWaitsForAWriterNorSeesItsRows() throws IOException {
    Sql sql = library.sql();
    String seenMeanwhile =
        sql.writing(
            () -> {
              sql.run("UPDATE study SET name = 'Renamed'");
              assertThat(mine.find(kept.id()).name()).isEqualTo("Renamed");
              return Threads.await(Threads.start(() -> mine.find(kept.id()).name()));
            });
    assertThat(seenMeanwhile).isEqualTo("Mine");
    assertThat(mine.find(kept.id()).name()).isEqualTo("Renamed");
  }
}
