package app.wellread.h2;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The log's records: page images to put back, and row changes to apply. Only offsets are kept. */
final class Log {
  enum Action {
    ADD,
    REMOVE,
    TRUNCATE
  }

  /** A row change; {@code offset} is where an added row's column count stands. */
  record Change(Action action, int session, int table, long key, long offset) {}

  private static final int MAX_CHANGES = 1_000_000;

  // The byte that starts each kind of record.
  private static final int NO_OP = 0;
  private static final int UNDO = 1;
  private static final int COMMIT = 2;
  private static final int PREPARE_COMMIT = 3;
  private static final int ROLLBACK = 4;
  private static final int ADD_ROW = 5;
  private static final int REMOVE_ROW = 6;
  private static final int TRUNCATE_TABLE = 7;
  private static final int CHECKPOINT = 8;
  private static final int FREE_PAGES = 9;

  // An undo record gives the size of its LZF bytes, or one of these.
  private static final int WHOLE_PAGE = 0;
  private static final int EMPTY_PAGE = 1;

  private final LogStream stream;
  private final int pageSize;
  private final Map<Integer, Long> undoOffsets = new HashMap<>();
  private final List<Change> changes = new ArrayList<>();
  private final Map<Integer, Integer> committedUpTo = new HashMap<>();
  private @Nullable String damage;
  private @Nullable Integer tornTable;

  Log(PageFile file, FileHeader header) throws IOException {
    stream = new LogStream(file, header);
    pageSize = file.pageSize();
    damage = stream.gap();
    Cursor in = stream.at(0);
    try {
      while (in.hasMore()) {
        readRecord(in);
      }
    } catch (H2Exception e) {
      if (e.kind() != H2Exception.Kind.CORRUPT) {
        throw e;
      }
      // A last record that was only partly flushed is normal in a copy of an open database.
      if (damage == null && in.hasMore()) {
        damage = "the log of recent changes is damaged: " + e.reason();
      }
    }
  }

  private void readRecord(Cursor in) throws IOException {
    int type = in.u8();
    switch (type) {
      case NO_OP, CHECKPOINT -> {}
      case UNDO -> {
        int page = in.varInt();
        long offset = in.position();
        int size = in.length();
        in.skip(size == WHOLE_PAGE ? pageSize : size == EMPTY_PAGE ? 0 : size);
        undoOffsets.putIfAbsent(page, offset);
      }
      case COMMIT -> committedUpTo.put(in.varInt(), changes.size());
      case PREPARE_COMMIT -> {
        in.varInt();
        in.string();
      }
      case ROLLBACK -> in.varInt();
      case ADD_ROW -> readAdd(in);
      case REMOVE_ROW ->
          changes.add(new Change(Action.REMOVE, in.varInt(), in.varInt(), in.varLong(), 0));
      case TRUNCATE_TABLE ->
          changes.add(new Change(Action.TRUNCATE, in.varInt(), in.varInt(), 0, 0));
      case FREE_PAGES -> {
        for (int left = in.length(); left > 0; left--) {
          in.varInt();
        }
      }
      default -> throw H2Exception.corrupt("record type " + type + " is unknown");
    }
    if (changes.size() + undoOffsets.size() + committedUpTo.size() > MAX_CHANGES) {
      throw H2Exception.unsupported("its log holds over a million changes");
    }
  }

  private void readAdd(Cursor in) throws IOException {
    int session = in.varInt();
    int table = in.varInt();
    tornTable = table;
    long key = in.varLong();
    int length = in.length();
    long offset = in.position();
    in.skip(length);
    tornTable = null;
    changes.add(new Change(Action.ADD, session, table, key, offset));
  }

  /** The changes that came before, or else after, their session's last commit, in order. */
  List<Change> changes(boolean committed) {
    return IntStream.range(0, changes.size())
        .filter(i -> committed == (i < committedUpTo.getOrDefault(changes.get(i).session(), 0)))
        .mapToObj(changes::get)
        .toList();
  }

  /** The page as it stood when the log began, or null if the file's own page is that one. */
  byte @Nullable [] undoImage(int page) throws IOException {
    Long offset = undoOffsets.get(page);
    if (offset == null) {
      return null;
    }
    Cursor in = stream.at(offset);
    int size = in.length();
    return switch (size) {
      case WHOLE_PAGE -> in.bytes(pageSize);
      case EMPTY_PAGE -> new byte[pageSize];
      default -> Compression.lzf(in.bytes(size), 0, pageSize);
    };
  }

  /** Whether the log holds the whole history of the database, from the schema table's creation. */
  boolean startsWithCreation() {
    return changes.stream()
        .anyMatch(change -> change.table() == RowStore.META_TABLE && change.key() == 1);
  }

  Row row(Change add) throws IOException {
    Cursor in = stream.at(add.offset());
    return RowDecoder.decode(add.key(), in.length(), in);
  }

  @Nullable String damage() {
    return damage;
  }

  /** Whether the log ends in the middle of a row that was being added to this table. */
  boolean isTornIn(int table) {
    return tornTable != null && tornTable == table;
  }
}
