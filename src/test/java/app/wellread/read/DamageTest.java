package app.wellread.read;

import static app.wellread.support.Fixtures.checks;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.wellread.assay.Plate;
import app.wellread.assay.Source;
import app.wellread.support.H2Engine;
import app.wellread.support.ProjectBuilder;
import app.wellread.support.ProjectBuilder.Saved;
import app.wellread.support.SimulatedPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is done to a project, a reading is true or absent, and a loss is announced. */
@Timeout(120)
@Tag("slow")
class DamageTest {
  private static final int PAGE = 2048;

  @TempDir Path folder;

  static Stream<Arguments> projects() {
    return Stream.of(
        Arguments.of(H2Engine.V1_2, "VARCHAR", "NO", Saved.CLOSED),
        Arguments.of(H2Engine.V1_2, "CLOB", "NO", Saved.CLOSED),
        Arguments.of(H2Engine.V1_3, "CLOB", "LZF", Saved.CLOSED),
        Arguments.of(H2Engine.V1_4, "CLOB", "NO", Saved.CLOSED),
        Arguments.of(H2Engine.V1_3, "VARCHAR", "NO", Saved.OPEN),
        Arguments.of(H2Engine.V1_2, "VARCHAR", "NO", Saved.OPEN_AFTER_CHECKPOINT));
  }

  private Path project(H2Engine engine, String type, String compression, Saved saved)
      throws Exception {
    List<String> names = List.of("A", "B", "C", "D", "E", "F");
    return new ProjectBuilder(engine)
        .storedAs("REPORTHISTORY", type, compression)
        .saved(saved)
        .report(new SimulatedPlate(1).samples(6, names))
        .report(new SimulatedPlate(2).samples(6, names))
        .write(folder.resolve("p.Q-View"));
  }

  @ParameterizedTest
  @MethodSource("projects")
  void cutOrZeroedAtEveryPage(H2Engine engine, String type, String compression, Saved saved)
      throws Exception {
    assertThat(sweep(project(engine, type, compression, saved), folder.resolve("damaged")))
        .as("damage that was noticed")
        .isGreaterThan(10);
  }

  @Test
  void aDatabaseThatDoesNotOpenHasNoSuchTable() throws Exception {
    Path file = project(H2Engine.V1_2, "VARCHAR", "NO", Saved.CLOSED);
    int start = (int) plate(file).source().layout().segments().get(0).offset();
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), start + PAGE));
    try (ProjectFile cut = PlateReader.open(file)) {
      assertThat(cut.problem()).isPresent();
      assertThatThrownBy(() -> cut.table("REPORTHISTORY"))
          .isInstanceOf(NoSuchElementException.class);
    }
  }

  /** Returns how many of the damaged copies lost something. */
  static int sweep(Path project, Path scratch) throws IOException {
    byte[] whole = Files.readAllBytes(project);
    Plate sound = plate(project);
    Set<String> truth = Set.copyOf(readings(sound));
    int losses = 0;
    for (int at = (int) sound.source().layout().segments().get(0).offset();
        at < whole.length;
        at += PAGE) {
      int end = Math.min(whole.length, at + PAGE);
      boolean blank = Arrays.equals(whole, at, end, new byte[end - at], 0, end - at);
      if (!blank || at / PAGE % 64 == 0) {
        byte[] zeroed = whole.clone();
        Arrays.fill(zeroed, at, end, (byte) 0);
        losses +=
            check(Files.write(scratch, zeroed), truth, "zeroed at " + at)
                + check(Files.write(scratch, Arrays.copyOf(whole, at)), truth, "cut at " + at);
      }
    }
    return losses;
  }

  private static int check(Path file, Set<String> truth, String how) throws IOException {
    Plate plate;
    try {
      plate = plate(file);
    } catch (ReadException e) {
      assertThat(e.getMessage()).as(how).contains("damaged", "Copy the project again");
      return 1;
    }
    List<String> readings = readings(plate);
    assertThat(readings.stream().filter(reading -> !truth.contains(reading)).limit(3))
        .as(how)
        .isEmpty();
    if (readings.size() < truth.size()) {
      assertThat(checks(plate)).as(how).containsAnyOf("damaged", "salvaged");
      return 1;
    }
    return 0;
  }

  private static List<String> readings(Plate plate) {
    return rows(
            plate,
            TableName.MEASUREMENTS,
            "well_group",
            "label",
            "wells",
            "analyte",
            "value",
            "flag")
        .stream()
        .filter(row -> !row.endsWith("|conflict"))
        .toList();
  }

  @Test
  void linksThatLoopOrCrossAreCaught() throws Exception {
    Path project = project(H2Engine.V1_3, "VARCHAR", "NO", Saved.CLOSED);
    byte[] whole = Files.readAllBytes(project);
    Plate sound = plate(project);
    int start = (int) sound.source().layout().segments().get(0).offset();
    int[] overflow =
        IntStream.range(0, (whole.length - start) / PAGE)
            .filter(page -> whole[start + page * PAGE] == 3)
            .toArray();
    int losses = 0;
    for (int from : overflow) {
      for (int to : overflow) {
        byte[] relinked = whole.clone();
        // The checksum does not sample the link, so the page still looks sound.
        ByteBuffer.wrap(relinked).putInt(start + from * PAGE + 7, to);
        losses +=
            check(
                Files.write(folder.resolve("relinked"), relinked),
                Set.copyOf(readings(sound)),
                from + " to " + to);
      }
    }
    assertThat(losses).isPositive();
  }

  @Test
  void anOlderReportNeverStandsInForALostOne() throws Exception {
    Path project = project(H2Engine.V1_2, "CLOB", "NO", Saved.CLOSED);
    List<Source.Segment> segments = plate(project).source().layout().segments();
    Plate plate =
        plate(
            Arrays.copyOf(
                Files.readAllBytes(project), (int) segments.get(segments.size() - 1).offset()));
    assertThat(plate.hasReport()).isFalse();
    assertThat(plate.readingFindings())
        .anyMatch(finding -> finding.message().startsWith("The newest report may be lost"));
    assertThat(PlateReader.withReport(plate, 1).field("image")).hasValue("exposure-1");
  }

  /** The input is a simulated database, as the fuzzer changed it. */
  @Test
  void aDamagedRowInTheLogIsLostAloneAndSaysSo(@TempDir Path own) throws IOException {
    try (InputStream in =
        new GZIPInputStream(DamageTest.class.getResourceAsStream("/fuzz/damaged-row-in-log.gz"))) {
      Files.write(own.resolve("db"), Fuzz.withChecksums(in.readAllBytes()));
    }
    List<String> problems = new ArrayList<>();
    try (ProjectFile project = PlateReader.open(own.resolve("db"))) {
      for (String table : project.tableNames()) {
        problems.add(project.table(table).problem());
      }
    }
    assertThat(problems)
        .anyMatch(problem -> problem != null && problem.contains("a length is negative"));
  }
}
