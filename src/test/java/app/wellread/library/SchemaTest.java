package app.wellread.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.wellread.assay.Study;
import app.wellread.read.saved.SavedParts;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A release with a later schema opens today's libraries. */
class SchemaTest extends InLibrary {
  private Study study;

  @BeforeEach
  void keepAStudy() throws IOException {
    study = Study.of(Fixtures.plate(MadeUpPlate.clean().text()));
    add(study);
    library.close();
  }

  private static Schema schema2(String location) {
    return new Schema(2, List.of("classpath:library", "classpath:" + location));
  }

  @Test
  void anOlderLibraryIsMigratedWithAllItsRows() throws IOException {
    try (Sql sql = schema2("later-schema").open(home)) {
      assertThat(sql.texts("SELECT name || ' ' || colour FROM study")).containsExactly("Mine blue");
      String id = sql.texts("SELECT id FROM study").get(0);
      assertThat(file(SavedParts.study(new Parts(sql).of(id, 1)))).isEqualTo(file(study));
    }
    assertThatThrownBy(() -> Library.read(home)).hasMessageContaining("from a newer Wellread");
  }

  @Test
  void aMigrationThatFailsLeavesTheLibraryAsItWas() throws IOException {
    assertThatThrownBy(() -> schema2("broken-schema").open(home))
        .hasMessageContaining("could not be upgraded");
    library = Library.create(home, Library.USUAL_CAP);
    Studies studies = library.of(OWNER);
    assertThat(file(studies.read(studies.list().get(0)))).isEqualTo(file(study));
  }
}
