package app.wellread.h2;

import static java.util.Comparator.comparing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An H2 1.x database, recovered in memory and read on demand. Not for use by several threads. */
public final class Database {
  private static final int SCHEMA_TABLE = 0;
  private static final Pattern CREATE_BUILD = Pattern.compile("SET CREATE_BUILD (\\d{1,6})");

  private final FileHeader header;
  private final LobFiles lobFiles;
  private final Log log;
  private final RowStore rows;
  private final List<TableSchema> tables = new ArrayList<>();
  private final List<String> catalogueLosses = new ArrayList<>();
  private @Nullable String build;
  private @Nullable LobTables lobTables;

  /** Reads the header, the log and the list of tables, and nothing else. */
  public Database(ByteSource file, LobFiles lobFiles) throws IOException {
    this.lobFiles = lobFiles;
    header = FileHeader.read(file);
    PageFile pages = new PageFile(file, header.pageSize());
    log = new Log(pages, header);
    rows = new RowStore(pages, log, cause -> catalogueLosses.add(cause.reason()));
    rows.scan(
        SCHEMA_TABLE,
        Long.MIN_VALUE,
        Long.MAX_VALUE,
        new RowVisitor() {
          @Override
          public void row(Row row) throws IOException {
            if (row.damage() != null) {
              lost(row.damage());
            } else if (row.get(3) instanceof String sql) {
              define((int) row.integer(0), sql);
            }
          }

          @Override
          public void lost(H2Exception cause) {
            catalogueLosses.add(cause.reason());
          }
        });
    tables.sort(comparing(TableSchema::name));
  }

  private void define(int id, String sql) {
    TableSchema.parse(id, sql).ifPresent(tables::add);
    Matcher created = CREATE_BUILD.matcher(sql);
    if (created.matches()) {
      build = created.group(1);
    }
  }

  public FileHeader header() {
    return header;
  }

  /** The build of H2 that created the file (147 for 1.2.147), where it says so. */
  public Optional<String> build() {
    return Optional.ofNullable(build);
  }

  /** The application's tables. H2's own, which hold password hashes, are never given out. */
  public List<TableSchema> tables() {
    return tables.stream().filter(table -> !table.isInternal()).toList();
  }

  public Optional<TableSchema> table(String name) {
    return tables().stream().filter(table -> table.name().equalsIgnoreCase(name)).findFirst();
  }

  /** Why tables may be missing from {@link #tables()}; empty if none is. */
  public List<String> catalogueLosses() {
    return List.copyOf(catalogueLosses);
  }

  /** Why the latest changes to any table may be missing, if the log is damaged. */
  public Optional<String> logGap() {
    return Optional.ofNullable(log.damage());
  }

  /** Why the table's latest changes may be missing, if the log gives cause to think so. */
  public Optional<String> logDamage(TableSchema table) {
    return logGap()
        .or(
            () ->
                log.isTornIn(table.id())
                    ? Optional.of("the log of recent changes ends in the middle of a new row")
                    : Optional.empty());
  }

  /** Whether changes to the table were begun but not committed. They are left out, as H2 does. */
  public boolean hasUncommittedChanges(TableSchema table) {
    return log.changes(false).stream().anyMatch(change -> change.table() == table.id());
  }

  public void scan(TableSchema table, RowVisitor visitor) throws IOException {
    rows.scan(table.id(), Long.MIN_VALUE, Long.MAX_VALUE, visitor);
  }

  public Row row(TableSchema table, long key) throws IOException {
    List<Row> found = new ArrayList<>();
    rows.scan(table.id(), key, key, found::add);
    if (found.isEmpty()) {
      throw H2Exception.corrupt("row " + key + " of table " + table.id() + " is missing");
    }
    return found.get(0);
  }

  /** The stream fails, rather than ends early, where the LOB is incomplete. */
  public InputStream open(Lob lob) throws IOException {
    if (lob instanceof Lob.InFile inFile) {
      ByteSource file = lobFiles.find(inFile);
      if (file == null) {
        throw H2Exception.corrupt("a LOB file is missing or cannot be identified");
      }
      return LobStream.ofFile(file, inFile.compressed(), lob);
    } else if (lob instanceof Lob.InDatabase stored) {
      if (lobTables == null) {
        lobTables = new LobTables(rows, tables);
      }
      return new LobStream(lobTables.blocks(stored.id()), lob);
    }
    return new ByteArrayInputStream(((Lob.Inline) lob).bytes().array());
  }
}
