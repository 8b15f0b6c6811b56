package app.wellread.read.project;

import static java.util.Objects.requireNonNull;

import app.wellread.h2.ByteSource;
import app.wellread.h2.Database;
import app.wellread.h2.H2Exception;
import app.wellread.h2.Lob;
import app.wellread.h2.LobStream;
import app.wellread.h2.Row;
import app.wellread.h2.RowVisitor;
import app.wellread.h2.TableSchema;
import app.wellread.read.Attachment;
import app.wellread.read.ImageType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a project's images and other large values, reading no more than the start of each. */
public final class Attachments {
  private static final int LARGE_BYTES = 1024;
  private static final int MAX_LISTED = 1000;

  private final Container container;
  private final @Nullable Database database;
  private final List<Attachment> found = new ArrayList<>();
  private final Set<String> problems = new LinkedHashSet<>();
  private final Set<ByteSource> claimed = new HashSet<>();

  public Attachments(Container container, @Nullable Database database) {
    this.container = container;
    this.database = database;
  }

  public List<Attachment> list() throws IOException {
    if (database != null) {
      for (TableSchema table : database.tables()) {
        search(database, table);
      }
    }
    for (int segment = 0; segment < container.parts().size(); segment++) {
      if (!claimed.contains(container.parts().get(segment).bytes())
          && (!container.isTrusted() || database == null || !problems.isEmpty())) {
        addLoose(new Attachment.Loose(segment, false));
        addLoose(new Attachment.Loose(segment, true));
      }
    }
    return List.copyOf(found);
  }

  /** After {@link #list}: a sentence for each place where some may be lost. */
  public List<String> problems() {
    return List.copyOf(problems);
  }

  private void search(Database source, TableSchema table) throws IOException {
    source.scan(
        table,
        new RowVisitor() {
          @Override
          public void row(Row row) throws IOException {
            for (int column = 0; column < row.values().size(); column++) {
              try {
                add(
                    source,
                    row.get(column),
                    new Attachment.InTable(table.name(), row.key(), column));
              } catch (H2Exception e) {
                lost(e);
              }
            }
            if (row.damage() != null) {
              lost(row.damage());
            }
          }

          @Override
          public void lost(H2Exception cause) {
            problem("Part of table " + table.name() + " cannot be read: " + cause.reason() + ".");
          }
        });
  }

  private void add(Database source, @Nullable Object value, Attachment.InTable place)
      throws IOException {
    if (value instanceof byte[] bytes) {
      add(ImageType.of(bytes).orElse(null), bytes.length, place);
    } else if (value instanceof Lob lob && !lob.isText()) {
      try (InputStream in = source.open(lob)) {
        add(ImageType.of(in.readNBytes(4)).orElse(null), lob.length(), place);
      }
      if (lob instanceof Lob.InFile inFile) {
        claimed.add(container.find(inFile));
      }
    }
  }

  private void addLoose(Attachment.Loose place) throws IOException {
    try (InputStream in = open(place)) {
      byte[] start = in.readNBytes(4);
      Optional<ImageType> image = ImageType.of(start);
      if (image.isPresent()) {
        add(image.get(), start.length + in.transferTo(OutputStream.nullOutputStream()), place);
      }
    } catch (H2Exception e) {
      // Not a whole LOB file, or packed the other way.
    }
  }

  private void add(@Nullable ImageType image, long size, Attachment.Place place) {
    if (found.size() >= MAX_LISTED) {
      problem("Only the first " + MAX_LISTED + " images and large values are listed.");
    } else if (image != null || size >= LARGE_BYTES) {
      long number =
          found.stream().filter(other -> (other.image() == null) == (image == null)).count() + 1;
      found.add(
          new Attachment(
              image == null
                  ? "value-" + number + ".bin"
                  : "image-" + number + "." + image.extension(),
              image,
              size,
              place));
    }
  }

  private void problem(String sentence) {
    if (problems.size() < 20) {
      problems.add(sentence);
    }
  }

  public InputStream open(Attachment.Place place) throws IOException {
    if (place instanceof Attachment.Loose loose) {
      return LobStream.ofFile(
          container.parts().get(loose.segment()).bytes(), loose.compressed(), null);
    }
    Attachment.InTable cell = (Attachment.InTable) place;
    Database source = requireNonNull(database);
    Object value =
        source.row(source.table(cell.table()).orElseThrow(), cell.rowKey()).get(cell.column());
    return value instanceof Lob lob
        ? source.open(lob)
        : new ByteArrayInputStream((byte[]) requireNonNull(value));
  }
}
