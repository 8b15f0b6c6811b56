package app.wellread.h2;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The LOB_MAP and LOB_DATA tables, in which H2 1.3 and later keep large values. */
final class LobTables {
  private final RowStore rows;
  private final TableSchema data;
  private final Map<Long, SortedMap<Long, Long>> blocksByLob = new HashMap<>();

  LobTables(RowStore rows, List<TableSchema> tables) throws IOException {
    this.rows = rows;
    data = internal(tables, "LOB_DATA");
    TableSchema map = internal(tables, "LOB_MAP");
    List<String> columns = map.columns();
    rows.scan(
        map.id(),
        Long.MIN_VALUE,
        Long.MAX_VALUE,
        new RowVisitor() {
          @Override
          public void row(Row row) throws IOException {
            blocksByLob
                .computeIfAbsent(row.whole().integer(columns.indexOf("LOB")), id -> new TreeMap<>())
                .put(row.integer(columns.indexOf("SEQ")), row.integer(columns.indexOf("BLOCK")));
          }

          @Override
          public void lost(H2Exception cause) {
            // Other LOBs stay whole. One with a lost block fails by its sequence or length.
          }
        });
  }

  private static TableSchema internal(List<TableSchema> tables, String name) throws H2Exception {
    return tables.stream()
        .filter(table -> table.isInternal() && table.name().equals(name))
        .findFirst()
        .orElseThrow(() -> H2Exception.corrupt("the " + name + " table is missing"));
  }

  Cursor.Blocks blocks(long lob) {
    SortedMap<Long, Long> blocks = blocksByLob.getOrDefault(lob, new TreeMap<>());
    PrimitiveIterator.OfLong sequence = LongStream.range(0, blocks.size()).iterator();
    return () -> sequence.hasNext() ? block(lob, blocks.get(sequence.nextLong())) : null;
  }

  private byte[] block(long lob, @Nullable Long id) throws IOException {
    List<Row> found = new ArrayList<>();
    if (id != null) {
      rows.scan(data.id(), id, id, found::add);
    }
    if (found.size() == 1
        && Objects.equals(found.get(0).whole().integer(data.columns().indexOf("BLOCK")), id)
        && found.get(0).get(data.columns().indexOf("DATA")) instanceof byte[] bytes) {
      return found.get(0).integer(data.columns().indexOf("COMPRESSED")) == 0
          ? bytes
          : Compression.expand(bytes);
    }
    throw H2Exception.corrupt("a block of LOB " + lob + " is missing");
  }
}
