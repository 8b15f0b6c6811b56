package app.wellread.bench;

import app.wellread.assay.Source;
import app.wellread.read.Contents;
import app.wellread.read.PlateReader;
import app.wellread.support.Fixtures;
import app.wellread.support.H2Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.file.PathUtils;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Wellread reading and parsing a project, against H2 only fetching its reports. Use trusted
 * projects only.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 12, time = 2)
@Measurement(iterations = 6, time = 2)
@Fork(1)
public class ReadBenchmark {
  @Param("")
  public String project;

  private Path folder;

  @Setup
  public void unpackTheDatabase() throws IOException {
    Source.Segment database = Fixtures.plate(Path.of(project)).source().layout().segments().get(0);
    folder = Files.createTempDirectory("wellread-bench");
    Files.write(
        folder.resolve("db.h2.db"),
        Arrays.copyOfRange(
            Files.readAllBytes(Path.of(project)),
            (int) database.offset(),
            (int) (database.offset() + database.size())));
  }

  @TearDown
  public void cleanUp() throws IOException {
    PathUtils.deleteDirectory(folder);
  }

  @Benchmark
  public Contents wellread() throws IOException {
    return PlateReader.read(Path.of(project), "full-size.Q-View");
  }

  /** Read-only, so that H2 spends no time on writing. */
  @Benchmark
  public List<String> h2() throws SQLException {
    List<String> cells = new ArrayList<>();
    try (Connection connection =
            H2Engine.V1_2.connect(
                folder.resolve("db"), ";ACCESS_MODE_DATA=r", System.getProperty("password", ""));
        Statement sql = connection.createStatement();
        ResultSet rows = sql.executeQuery("SELECT * FROM REPORTHISTORY")) {
      while (rows.next()) {
        for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
          cells.add(rows.getString(i));
        }
      }
    }
    return cells;
  }
}
