package app.wellread.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.commons.io.file.PathUtils;

/**
 * Writes a .Q-View project around a database that the real H2 engine makes. Its columns are
 * invented.
 */
public final class ProjectBuilder {
  /** How the database was left. */
  public enum Saved {
    CLOSED,
    OPEN,
    OPEN_AFTER_CHECKPOINT
  }

  private final H2Engine engine;
  private final List<String> reports = new ArrayList<>();
  private final List<byte[]> images = new ArrayList<>();
  private final List<String> statements = new ArrayList<>();
  private Map<String, String> types = Map.of();
  private String reportType = "VARCHAR";
  private String reportTable = "REPORTHISTORY";
  private String compression = "NO";
  private Saved saved = Saved.CLOSED;

  public ProjectBuilder(H2Engine engine) {
    this.engine = engine;
  }

  /** Adds a report; the last one added is the newest. */
  public ProjectBuilder report(SimulatedPlate plate) {
    reports.add(plate.report());
    types = plate.types();
    return this;
  }

  public ProjectBuilder types(Map<String, String> byName) {
    types = byName;
    return this;
  }

  public ProjectBuilder image(byte[] bytes) {
    images.add(bytes);
    return this;
  }

  public ProjectBuilder storedAs(String table, String sqlType, String lobCompression) {
    reportTable = table;
    reportType = sqlType;
    compression = lobCompression;
    return this;
  }

  public ProjectBuilder saved(Saved how) {
    saved = how;
    return this;
  }

  /** Runs SQL after everything else. */
  public ProjectBuilder then(String sql) {
    statements.add(sql);
    return this;
  }

  public Path write(Path file) throws IOException, SQLException {
    Path folder = Files.createTempDirectory(file.toAbsolutePath().getParent(), "h2");
    SortedMap<String, byte[]> files;
    try (Connection connection = engine.connect(folder.resolve("Q-View Project"));
        Statement sql = connection.createStatement()) {
      fill(connection, sql);
      files = H2Engine.snapshot(folder);
    }
    Files.write(file, pack(saved == Saved.CLOSED ? H2Engine.snapshot(folder) : files));
    PathUtils.deleteDirectory(folder);
    return file;
  }

  private void fill(Connection connection, Statement sql) throws SQLException {
    sql.execute("SET WRITE_DELAY 0");
    sql.execute("SET COMPRESS_LOB " + compression);
    sql.execute(
        "CREATE TABLE "
            + reportTable
            + "(ID INT PRIMARY KEY, CREATED TIMESTAMP DEFAULT '2026-03-02 13:05:00', BODY "
            + reportType
            + ")");
    sql.execute(
        "CREATE TABLE WELLGROUP(ID INT PRIMARY KEY, NAME VARCHAR, ISSTANDARD BOOLEAN, ISNEGATIVE"
            + " BOOLEAN, ISSAMPLE BOOLEAN, ISCONTROL BOOLEAN)");
    sql.execute("CREATE TABLE IMAGE(ID INT PRIMARY KEY, PIXELS BLOB)");
    int id = 0;
    for (Map.Entry<String, String> group : types.entrySet()) {
      String type = group.getValue();
      insert(
          connection,
          "WELLGROUP VALUES(?,?,?,?,?,?)",
          ++id,
          group.getKey(),
          type.equals("calibrator"),
          type.equals("negative"),
          type.equals("sample"),
          type.equals("control"));
    }
    for (int i = 0; i < images.size(); i++) {
      insert(connection, "IMAGE VALUES(?,?)", i + 1, new ByteArrayInputStream(images.get(i)));
    }
    for (int i = 0; i < reports.size(); i++) {
      if (i == reports.size() - 1 && saved == Saved.OPEN_AFTER_CHECKPOINT) {
        sql.execute("CHECKPOINT");
      }
      insert(
          connection,
          reportTable + "(ID, BODY) VALUES(?,?)",
          i + 1,
          reportType.equals("CLOB") ? new StringReader(reports.get(i)) : reports.get(i));
    }
    for (String statement : statements) {
      sql.execute(statement);
    }
  }

  public static void insert(Connection connection, String into, Object... values)
      throws SQLException {
    try (PreparedStatement insert = connection.prepareStatement("INSERT INTO " + into)) {
      for (int i = 0; i < values.length; i++) {
        insert.setObject(i + 1, values[i]);
      }
      insert.execute();
    }
  }

  /** The container: a text header, then the files end to end. */
  public static byte[] pack(SortedMap<String, byte[]> database) throws IOException {
    Map<String, byte[]> files =
        new LinkedHashMap<>(Map.of("project.info", "#Simulated project\n".getBytes(UTF_8)));
    files.putAll(database);
    StringBuilder header = new StringBuilder("1\nQ-View Project.lobs.db\n\n" + files.size() + "\n");
    files.forEach(
        (path, bytes) -> {
          int slash = path.lastIndexOf('/');
          header
              .append(path.substring(slash + 1))
              .append('\n')
              .append(slash < 0 ? "" : "\\" + path.substring(0, slash))
              .append('\n')
              .append(bytes.length)
              .append('\n');
        });
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(header.toString().getBytes(UTF_8));
    for (byte[] bytes : files.values()) {
      out.write(bytes);
    }
    return out.toByteArray();
  }

  /**
   * A project as large as a real one: 36 tables, two reports, and pairs of images of 23 MB
   * together.
   */
  public static Path fullSize(Path file, SimulatedPlate plate, int imagePairs)
      throws IOException, SQLException {
    ProjectBuilder builder =
        new ProjectBuilder(H2Engine.V1_2).report(new SimulatedPlate(0)).report(plate);
    IntStream.range(0, 33)
        .forEach(
            i -> builder.then("CREATE TABLE OTHER" + i + "(ID INT PRIMARY KEY, NAME VARCHAR)"));
    byte[] image = plate.image(2740, "tiff");
    IntStream.range(0, 2 * imagePairs).forEach(i -> builder.image(image));
    return builder.write(file);
  }

  /** A simulated 16-bit picture of a plate that belongs to no report. */
  public static byte[] image(int width, String format, long seed) throws IOException {
    BufferedImage image = new BufferedImage(width, width * 2 / 3, BufferedImage.TYPE_USHORT_GRAY);
    int[] brightness = new Random(seed).ints(48 * 32, 600, 9000).toArray();
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < width; x++) {
        double column = 48.0 * x / width - 0.5;
        double row = 48.0 * y / width - 0.5;
        boolean spot =
            column > 0
                && row > 0
                && (int) column % 4 < 3
                && (int) row % 4 < 3
                && Math.hypot(column % 1 - 0.5, row % 1 - 0.5) < 0.33;
        image
            .getRaster()
            .setSample(x, y, 0, spot ? brightness[((int) row) * 48 + (int) column] : 150);
      }
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(image, format, out);
    return out.toByteArray();
  }
}
