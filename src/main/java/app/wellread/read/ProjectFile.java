package app.wellread.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.wellread.assay.Limits;
import app.wellread.h2.ByteSource;
import app.wellread.h2.Database;
import app.wellread.h2.H2Exception;
import app.wellread.h2.Lob;
import app.wellread.h2.Row;
import app.wellread.h2.RowVisitor;
import app.wellread.h2.TableSchema;
import app.wellread.read.project.Attachments;
import app.wellread.read.project.Container;
import app.wellread.read.project.ProjectReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An open project, for its images and the tables of its database. For one thread; close it. */
public final class ProjectFile implements Closeable {
  private static final int MAX_TEXT = Limits.REPORT_BYTES;

  private final RandomAccessFile file;
  private final Container container;
  private final @Nullable Database database;
  private final @Nullable String problem;

  /** The attachments, and a sentence for each place where some may be lost. */
  public record Listing(List<Attachment> attachments, List<String> problems) {}

  /**
   * A table of the embedded database.
   *
   * @param rows of numbers, booleans and text; binary values are described, not given
   * @param problem why rows are missing, if any are
   */
  public record StoredTable(
      String name,
      List<String> columns,
      List<List<@Nullable Object>> rows,
      @Nullable String problem) {}

  static ProjectFile open(Path file) throws IOException {
    RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "r");
    try {
      return new ProjectFile(bytes);
    } catch (IOException | RuntimeException e) {
      bytes.close();
      throw e;
    }
  }

  private ProjectFile(RandomAccessFile file) throws IOException {
    this.file = file;
    container = new Container(ByteSource.of(file));
    Database opened = null;
    String why;
    try {
      opened = new Database(container.database().bytes(), container);
      why =
          Stream.concat(opened.catalogueLosses().stream(), opened.logGap().stream())
              .findFirst()
              .orElse(null);
    } catch (H2Exception e) {
      why = e.reason();
    }
    database = opened;
    problem = why;
  }

  Container container() {
    return container;
  }

  @Nullable Database database() {
    return database;
  }

  /** Why some or all of the database cannot be read. */
  public Optional<String> problem() {
    return Optional.ofNullable(problem);
  }

  public List<String> tableNames() {
    return database == null
        ? List.of()
        : database.tables().stream().map(TableSchema::name).toList();
  }

  /**
   * Reads one of {@link #tableNames()}. Rows that are damaged are left out, and the result says so.
   *
   * @throws IOException if the file cannot be read any more
   * @throws java.util.NoSuchElementException if the database has no such table
   */
  public StoredTable table(String name) throws IOException {
    Database source = Optional.ofNullable(database).orElseThrow();
    TableSchema schema = source.table(name).orElseThrow();
    TableReader reader = new TableReader(source, schema.columns().size());
    source.scan(schema, reader);
    return new StoredTable(name, schema.columns(), reader.rows, reader.problem);
  }

  /**
   * Lists the images and other large values, and what kept any from being listed.
   *
   * @throws IOException if the file cannot be read any more
   */
  public Listing attachments() throws IOException {
    Attachments attachments = new Attachments(container, database);
    return new Listing(attachments.list(), attachments.problems());
  }

  /**
   * Writes an attachment's original bytes.
   *
   * @throws ReadException if it is damaged, so that fewer bytes than it has would be written
   * @throws IOException if {@code out} throws one
   */
  public void copy(Attachment attachment, OutputStream out) throws IOException {
    try (InputStream in = new Attachments(container, database).open(attachment.place())) {
      in.transferTo(out);
    } catch (H2Exception e) {
      throw ProjectReader.refusal(e).in(attachment.fileName());
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private static final class TableReader implements RowVisitor {
    final List<List<@Nullable Object>> rows = new ArrayList<>();
    @Nullable String problem;
    private final Database database;
    private final int columns;
    private long chars;

    TableReader(Database database, int columns) {
      this.database = database;
      this.columns = columns;
    }

    @Override
    public void row(Row row) throws IOException {
      if ((rows.size() + 1L) * columns > Limits.CELLS || chars > Limits.HISTORY_BYTES) {
        problem = "The table is too large; these are its first " + rows.size() + " rows.";
        return;
      }
      try {
        List<@Nullable Object> cells = new ArrayList<>();
        for (int i = 0; i < columns; i++) {
          Object cell = cell(row.whole().get(i));
          chars += cell instanceof String text ? text.length() : 0;
          cells.add(cell);
        }
        rows.add(cells);
      } catch (H2Exception e) {
        lost(e);
      }
    }

    private @Nullable Object cell(@Nullable Object value) throws IOException {
      if (value instanceof Lob lob && lob.isText() && lob.length() <= MAX_TEXT) {
        try (InputStream in = database.open(lob)) {
          return new String(in.readNBytes(4 * MAX_TEXT), UTF_8);
        }
      } else if (value instanceof Lob || value instanceof byte[]) {
        return "("
            + Limits.size(value instanceof Lob lob ? lob.length() : ((byte[]) value).length)
            + " of data)";
      } else if (value instanceof List<?> items) {
        List<String> texts = new ArrayList<>();
        for (Object item : items) {
          texts.add(item instanceof Lob ? "(data)" : String.valueOf(cell(item)));
        }
        return "(" + String.join(", ", texts) + ")";
      }
      return value == null || value instanceof Number || value instanceof Boolean
          ? value
          : value.toString();
    }

    @Override
    public void lost(H2Exception cause) {
      problem = "Some rows are missing: " + cause.reason() + ".";
    }
  }
}
