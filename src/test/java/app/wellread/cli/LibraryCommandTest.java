package app.wellread.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.read.files.Digest;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.Tools;
import app.wellread.table.TableName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The admin's commands, from adding a folder to exporting it from a backup. */
class LibraryCommandTest {
  @TempDir Path folder;

  private Tools.Outcome run(String line) {
    return Tools.command(folder, line);
  }

  @Test
  void aStudyComesOutOfABackupAsItsFilesGiveIt() throws IOException {
    Files.write(
        folder.resolve("run.zip"),
        Fixtures.zip(
            Map.of(
                "a.csv",
                MadeUpPlate.clean().group("S", "9", "81").text().getBytes(UTF_8),
                "b.csv",
                MadeUpPlate.clean().limits(1, 243).group("T", "< 1").text().getBytes(UTF_8))));
    Files.writeString(folder.resolve("edits.csv"), "action,plate,wells\nexclude,a,A3\n");
    String files = " ./run.zip --edits ./edits.csv --below half";
    String id = run("library add --dir lib/ --name =Mine" + files).out().strip();
    assertThat(run("library list --dir lib/").out())
        .startsWith("id,name,plates,")
        .contains(id + ",=Mine,2,pass,");
    assertThat(run("library backup --dir lib/ --out copy/").exit()).isZero();
    assertThat(run("library backup --dir lib/ --out copy/").err()).contains("not an empty folder");
    assertThat(run("library check --dir copy/"))
        .isEqualTo(new Tools.Outcome(0, "The library is sound.\n", ""));
    run("library export " + id + " --dir copy/ --format csv --out kept/");
    run("export --format csv --out direct/" + files);
    for (TableName table : EnumSet.complementOf(EnumSet.of(TableName.METADATA))) {
      assertThat(folder.resolve("kept/" + table.id() + ".csv"))
          .hasSameTextualContentAs(folder.resolve("direct/" + table.id() + ".csv"));
    }
    Files.delete(folder.resolve("copy/files/" + Digest.of(folder.resolve("edits.csv"))));
    assertThat(run("library check --dir copy/").exit()).isEqualTo(1);
    Tools.Outcome lacking = run("library backup --dir copy/ --out second/");
    assertThat(lacking.exit()).isEqualTo(1);
    assertThat(lacking.err()).contains("edits.csv of “=Mine”", "has every study");
    assertThat(run("library restore --dir lib/ --from second/").exit()).isEqualTo(2);
    assertThat(run("library restore --dir lib/ --from second/ --overwrite").out())
        .contains("has been restored", "replaced-");
  }

  @Test
  void aFileThatCannotBeReadKeepsNothing() throws IOException {
    Files.writeString(folder.resolve("a.csv"), MadeUpPlate.clean().text());
    Files.writeString(folder.resolve("b.Q-View"), "1\nQ-View Project");
    Tools.Outcome outcome = run("library add ./a.csv ./b.Q-View --dir lib/ --name Half");
    assertThat(outcome.exit()).isEqualTo(1);
    assertThat(outcome.err()).contains("b.Q-View", "Nothing was kept");
    assertThat(run("library list --dir lib/").out()).hasLineCount(1);
    assertThat(folder.resolve("lib/files")).isEmptyDirectory();
  }

  @Test
  void aWrongCallMakesNoLibrary() {
    assertThat(run("library").exit()).isEqualTo(2);
    assertThat(run("library list --dir none/").err()).contains("There is no library in");
    assertThat(folder.resolve("none")).doesNotExist();
  }
}
