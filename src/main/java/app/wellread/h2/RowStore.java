package app.wellread.h2;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Every table's rows by table id: the pages, with the log's committed changes laid over them. */
final class RowStore {
  static final int META_TABLE = -1;
  private static final int META_ROOT = 4;

  private final PageFile file;
  private final Log log;
  private final Map<Integer, Overlay> tables = new HashMap<>();

  /** What the log did to one table. The last change to a key decides. */
  private static final class Overlay {
    final NavigableMap<Long, Log.Change> changes = new TreeMap<>();
    @Nullable Integer root;
  }

  RowStore(PageFile file, Log log, Consumer<H2Exception> losses) throws IOException {
    this.file = file;
    this.log = log;
    overlay(META_TABLE).root = META_ROOT;
    List<Log.Change> committed = log.changes(true);
    scan(
        META_TABLE,
        Long.MIN_VALUE,
        Long.MAX_VALUE,
        new RowVisitor() {
          @Override
          public void row(Row row) throws IOException {
            if (row.whole().integer(1) == 0) {
              overlay((int) row.integer(0)).root = (int) row.integer(3);
            }
          }

          @Override
          public void lost(H2Exception cause) {
            // In a database that is younger than its log, the root page was never written.
            if (!log.startsWithCreation()) {
              losses.accept(cause);
            }
          }
        });
    for (Log.Change change : committed) {
      apply(change);
    }
  }

  private Overlay overlay(int table) {
    return tables.computeIfAbsent(table, id -> new Overlay());
  }

  private void apply(Log.Change change) throws IOException {
    if (change.table() == META_TABLE) {
      // A meta row's key is its table's id plus one. A table created in the log starts empty.
      int table = (int) (change.key() - 1);
      tables.remove(table);
      if (change.action() == Log.Action.ADD) {
        overlay(table);
      }
    } else if (tables.containsKey(change.table())) {
      if (change.action() == Log.Action.TRUNCATE) {
        tables.put(change.table(), new Overlay());
      } else {
        overlay(change.table()).changes.put(change.key(), change);
      }
    }
  }

  void scan(int table, long from, long to, RowVisitor visitor) throws IOException {
    Overlay overlay = tables.get(table);
    if (overlay == null) {
      visitor.lost(H2Exception.corrupt("table " + table + " is missing from the list of tables"));
      return;
    }
    Deque<Log.Change> pending =
        new ArrayDeque<>(overlay.changes.subMap(from, true, to, true).values());
    if (overlay.root != null) {
      RowVisitor merging =
          new RowVisitor() {
            @Override
            public void row(Row row) throws IOException {
              addUpTo(row.key(), pending, visitor);
              if (!overlay.changes.containsKey(row.key())) {
                visitor.row(row);
              }
            }

            @Override
            public void lost(H2Exception cause) throws IOException {
              visitor.lost(cause);
            }
          };
      new RowTree(file, log, table, from, to, merging).walk(overlay.root);
    }
    addUpTo(Long.MAX_VALUE, pending, visitor);
  }

  private void addUpTo(long key, Deque<Log.Change> pending, RowVisitor visitor) throws IOException {
    while (!pending.isEmpty() && pending.getFirst().key() <= key) {
      Log.Change change = pending.removeFirst();
      if (change.action() == Log.Action.ADD) {
        visit(change, visitor);
      }
    }
  }

  private void visit(Log.Change added, RowVisitor visitor) throws IOException {
    Row row;
    try {
      row = log.row(added);
    } catch (H2Exception e) {
      visitor.lost(e);
      return;
    }
    visitor.row(row);
  }
}
