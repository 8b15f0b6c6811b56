package app.wellread.h2;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.support.H2Engine;
import app.wellread.support.ProjectBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Random tables, written by real H2, must read back as H2 itself reads them. */
@Tag("slow")
class PageStoreTest {
  private static final List<String> TYPES =
      List.of(
          "BOOLEAN",
          "TINYINT",
          "SMALLINT",
          "INT",
          "BIGINT",
          "DECIMAL",
          "DOUBLE",
          "REAL",
          "VARCHAR",
          "VARCHAR_IGNORECASE",
          "CHAR",
          "VARBINARY",
          "DATE",
          "TIME",
          "TIMESTAMP",
          "UUID",
          "ARRAY",
          "BLOB",
          "CLOB");

  @TempDir Path folder;

  static Stream<Arguments> cases() {
    return Arrays.stream(H2Engine.values())
        .flatMap(
            engine ->
                IntStream.range(0, Integer.getInteger("seeds", 8))
                    .mapToObj(seed -> Arguments.of(engine, seed, seed % 2 == 1)));
  }

  @ParameterizedTest(name = "{0}, seed {1}, left open: {2}")
  @MethodSource("cases")
  void readsWhatJdbcReads(H2Engine engine, int seed, boolean leftOpen) throws Exception {
    Random random = new Random(31L * seed + 7);
    Path live = folder.resolve("live");
    SortedMap<String, byte[]> files;
    try (Connection connection =
            engine.connect(live.resolve("db"), ";CACHE_SIZE=" + (seed % 4 < 2 ? 64 : 16384), "");
        Statement sql = connection.createStatement()) {
      sql.execute("SET WRITE_DELAY 0");
      sql.execute("SET COMPRESS_LOB " + List.of("NO", "LZF", "DEFLATE").get(seed % 3));
      for (int table = 0; table < 4; table++) {
        fill(connection, sql, "T" + table, random);
      }
      sql.execute("DROP TABLE T1");
      fill(connection, sql, "\"odd, \"\"name\"\"\"", random);
      if (leftOpen) {
        connection.setAutoCommit(false);
        sql.execute("DELETE FROM T0 WHERE MOD(ID, 2) = 0");
        try (Connection other = engine.connect(live.resolve("db"));
            Statement flush = other.createStatement()) {
          flush.execute("INSERT INTO T2(ID) VALUES(-1)");
        }
      }
      files = H2Engine.snapshot(live);
    }
    compare(engine, leftOpen ? files : H2Engine.snapshot(live));
  }

  private static void fill(Connection connection, Statement sql, String table, Random random)
      throws SQLException {
    List<String> types = new ArrayList<>(TYPES);
    Collections.shuffle(types, random);
    List<String> chosen = types.subList(0, 1 + random.nextInt(TYPES.size()));
    sql.execute(
        "CREATE TABLE "
            + table
            + "(ID INT"
            + (random.nextBoolean() ? " PRIMARY KEY" : "")
            + ", \"a (b), c\" VARCHAR DEFAULT 'x,\n    (y)', "
            + IntStream.range(0, chosen.size())
                .mapToObj(i -> "C" + i + " " + chosen.get(i))
                .collect(joining(", "))
            + ")");
    int rows = random.nextInt(4) == 0 ? 0 : random.nextInt(120);
    for (int id = 1; id <= rows; id++) {
      ProjectBuilder.insert(
          connection,
          table + " VALUES(" + id + ", DEFAULT" + ",?".repeat(chosen.size()) + ")",
          chosen.stream().map(type -> value(type, random)).toArray());
      switch (random.nextInt(60)) {
        case 0 -> sql.execute("CHECKPOINT");
        case 1 -> sql.execute("DELETE FROM " + table + " WHERE MOD(ID, 5) = " + random.nextInt(5));
        case 2 ->
            sql.execute(
                "UPDATE "
                    + table
                    + " SET \"a (b), c\" = REPEAT('ü', "
                    + random.nextInt(3000)
                    + ") WHERE ID = "
                    + random.nextInt(id));
        case 3 -> sql.execute(id < 20 ? "TRUNCATE TABLE " + table : "COMMIT");
        default -> {}
      }
    }
  }

  private static Object value(String type, Random random) {
    long number = random.nextLong() >> random.nextInt(64);
    int length =
        random.nextInt(12) == 0
            ? random.nextInt(random.nextInt(8) == 0 ? 50_000 : 5000)
            : random.nextInt(40);
    LocalDateTime time =
        LocalDateTime.of(1930, 1, 1, 12, 0)
            .plusDays(random.nextInt(50_000))
            .plusSeconds(random.nextInt(20_000));
    return random.nextInt(8) == 0
        ? null
        : switch (type) {
          case "BOOLEAN" -> random.nextBoolean();
          case "TINYINT" -> (byte) number;
          case "SMALLINT" -> (short) number;
          case "INT" -> (int) number;
          case "BIGINT" -> number;
          case "DECIMAL" ->
              new BigDecimal(
                  BigInteger.valueOf(number).pow(1 + random.nextInt(3)), random.nextInt(4));
          case "DOUBLE" ->
              random.nextBoolean() ? random.nextInt(2) : random.nextGaussian() * number;
          case "REAL" -> random.nextBoolean() ? random.nextInt(2) : (float) random.nextGaussian();
          case "VARBINARY", "BLOB" -> text(length, random).getBytes(UTF_8);
          case "DATE" -> time.toLocalDate().toString();
          case "TIME" -> time.format(DateTimeFormatter.ISO_LOCAL_TIME);
          case "TIMESTAMP" ->
              time.plusNanos(1000L * random.nextInt(1_000_000))
                  .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                  .replace('T', ' ');
          case "UUID" -> new UUID(random.nextLong(), number).toString();
          case "ARRAY" -> new Object[] {(int) number, text(length % 50, random), null};
          default -> text(length, random);
        };
  }

  private static String text(int length, Random random) {
    String letters = "aaab,\n\"0üβ样€À";
    return random
        .ints(length, 0, letters.length())
        .mapToObj(i -> letters.substring(i, i + 1))
        .collect(joining());
  }

  private void compare(H2Engine engine, SortedMap<String, byte[]> files) throws Exception {
    Map<String, ByteSource> byName = new HashMap<>();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path copy = folder.resolve("oracle").resolve(file.getKey());
      Files.createDirectories(copy.getParent());
      byName.put(
          Files.write(copy, file.getValue()).getFileName().toString(), inMemory(file.getValue()));
    }
    Database database = new Database(byName.get("db.h2.db"), lob -> byName.get(lob.fileName()));
    assertThat(database.catalogueLosses()).isEmpty();
    assertThat(database.logGap()).isEmpty();
    assertThat(database.tables())
        .extracting(TableSchema::name)
        .containsExactly("T0", "T2", "T3", "odd, \"name\"");
    try (Connection connection = engine.connect(folder.resolve("oracle/db"));
        Statement sql = connection.createStatement()) {
      for (TableSchema table : database.tables()) {
        SortedMap<Integer, List<Object>> ours = new TreeMap<>();
        database.scan(
            table,
            row -> {
              List<Object> values = new ArrayList<>();
              for (Object value : row.whole().values()) {
                values.add(comparable(value instanceof Lob lob ? contents(database, lob) : value));
              }
              assertThat(ours.put((Integer) row.get(0), values)).isNull();
            });
        try (ResultSet rows =
            sql.executeQuery(
                "SELECT * FROM \"" + table.name().replace("\"", "\"\"") + "\" ORDER BY ID")) {
          assertThat(new ArrayList<>(ours.values()))
              .as(table.name())
              .isEqualTo(jdbc(rows, table.columns()));
        }
      }
    }
  }

  private static Object contents(Database database, Lob lob) throws IOException {
    try (InputStream in = database.open(lob)) {
      return lob.isText() ? new String(in.readAllBytes(), UTF_8) : in.readAllBytes();
    }
  }

  private static List<List<Object>> jdbc(ResultSet rows, List<String> columns) throws SQLException {
    List<List<Object>> all = new ArrayList<>();
    assertThat(rows.getMetaData().getColumnCount()).isEqualTo(columns.size());
    while (rows.next()) {
      List<Object> row = new ArrayList<>();
      for (int i = 1; i <= columns.size(); i++) {
        assertThat(rows.getMetaData().getColumnName(i)).isEqualTo(columns.get(i - 1));
        row.add(
            rows.getString(i) == null
                ? null
                : comparable(
                    switch (rows.getMetaData().getColumnType(i)) {
                      case Types.BLOB -> rows.getBytes(i);
                      case Types.CLOB -> rows.getString(i);
                      case Types.TINYINT -> rows.getByte(i);
                      case Types.SMALLINT -> rows.getShort(i);
                      case Types.DATE -> LocalDate.parse(rows.getString(i));
                      case Types.TIME -> LocalTime.parse(rows.getString(i));
                      case Types.TIMESTAMP ->
                          LocalDateTime.parse(rows.getString(i).replace(' ', 'T'));
                      default -> rows.getObject(i);
                    }));
      }
      all.add(row);
    }
    return all;
  }

  private static Object comparable(Object value) {
    return value instanceof StandardTime standard
        ? standard.time()
        : value instanceof byte[] bytes
            ? ByteBuffer.wrap(bytes)
            : value instanceof Object[] items ? Arrays.asList(items) : value;
  }

  static ByteSource inMemory(byte[] bytes) {
    return new ByteSource() {
      @Override
      public long size() {
        return bytes.length;
      }

      @Override
      public byte[] read(long position, int length) {
        return Arrays.copyOfRange(bytes, (int) position, (int) position + length);
      }
    };
  }

  @ParameterizedTest
  @EnumSource(
      value = H2Engine.class,
      names = {"V1_3", "V1_4"})
  void readsNoImagePageUntilAsked(H2Engine engine) throws Exception {
    try (Connection connection = engine.connect(folder.resolve("db"));
        Statement sql = connection.createStatement()) {
      sql.execute("CREATE TABLE IMAGE(PIXELS BLOB) AS SELECT SECURE_RAND(2000000)");
    }
    ByteSource file = inMemory(Files.readAllBytes(folder.resolve("db.h2.db")));
    AtomicLong read = new AtomicLong();
    Database database =
        new Database(
            new ByteSource() {
              @Override
              public long size() {
                return file.size();
              }

              @Override
              public byte[] read(long position, int length) throws IOException {
                read.addAndGet(length);
                return file.read(position, length);
              }
            },
            lob -> null);
    List<Row> rows = new ArrayList<>();
    database.scan(database.tables().get(0), rows::add);
    assertThat(read.get()).isLessThan(50_000);
    assertThat((byte[]) contents(database, (Lob) rows.get(0).get(0))).hasSize(2_000_000);
  }
}
