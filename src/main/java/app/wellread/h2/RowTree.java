package app.wellread.h2;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The B-tree of one table, as the pages stood when the log began. */
final class RowTree {
  private static final int MAX_DEPTH = 64;

  private final PageFile file;
  private final Log log;
  private final int table;
  private final long from;
  private final long to;
  private final RowVisitor visitor;
  private final BitSet seen = new BitSet();

  /** A single walk over the rows with keys from {@code from} to {@code to}. */
  RowTree(PageFile file, Log log, int table, long from, long to, RowVisitor visitor) {
    this.file = file;
    this.log = log;
    this.table = table;
    this.from = from;
    this.to = to;
    this.visitor = visitor;
  }

  /** A key and what it leads to: a row's offset in a leaf, or a child page in a node. */
  private record Entry(long key, int target) {}

  private record Branch(Page page, int columns, int overflow, List<Entry> entries) {}

  void walk(int root) throws IOException {
    walk(root, 0, 0);
  }

  private void walk(int id, int parent, int depth) throws IOException {
    Branch branch;
    try {
      branch = branch(id, parent, depth);
    } catch (H2Exception e) {
      visitor.lost(e);
      return;
    }
    for (Entry entry : branch.entries()) {
      if (entry.key() < from) {
        continue;
      }
      if (branch.page().type() == Page.NODE) {
        walk(entry.target(), id, depth + 1);
      } else if (entry.key() <= to) {
        Cursor in =
            new Cursor(branch.page().bytes, entry.target(), new Overflow(id, branch.overflow()));
        visitor.row(RowDecoder.decode(entry.key(), branch.columns(), in));
      }
      if (entry.key() >= to) {
        return;
      }
    }
  }

  private Branch branch(int id, int parent, int depth) throws IOException {
    Page page = follow(id, parent);
    Cursor in = page.body();
    if (depth > MAX_DEPTH
        || (page.type() != Page.LEAF && page.type() != Page.NODE)
        || in.varInt() != table) {
      throw page.misplaced();
    }
    List<Entry> entries = new ArrayList<>();
    if (page.type() == Page.NODE) {
      in.i32();
      int count = in.u16();
      int rightmost = in.i32();
      for (int i = 0; i < count; i++) {
        int child = in.i32();
        entries.add(new Entry(in.varLong(), child));
      }
      entries.add(new Entry(Long.MAX_VALUE, rightmost));
      return new Branch(page, 0, 0, entries);
    }
    int columns = in.length();
    int count = in.u16();
    int overflow = page.isLast() ? 0 : in.i32();
    for (int i = 0; i < count; i++) {
      entries.add(new Entry(in.varLong(), in.u16()));
    }
    return new Branch(page, columns, overflow, entries);
  }

  /** Each page names its parent and is reached once, so a crossed link or a cycle is caught. */
  private Page follow(int id, int parent) throws IOException {
    byte[] before = file.contains(id) ? log.undoImage(id) : null;
    Page page = before == null ? file.page(id) : Page.verified(id, before);
    if (seen.get(id) || page.parent() != parent) {
      throw page.misplaced();
    }
    seen.set(id);
    return page;
  }

  /** The rest of a row that is longer than its leaf. */
  private final class Overflow implements Cursor.Blocks {
    private int previous;
    private int next;

    Overflow(int leaf, int first) {
      previous = leaf;
      next = first;
    }

    @Override
    public byte @Nullable [] next() throws IOException {
      if (next == 0) {
        return null;
      }
      Page page = follow(next, previous);
      if (page.type() != Page.OVERFLOW) {
        throw page.misplaced();
      }
      Cursor in = page.body();
      previous = next;
      next = page.isLast() ? 0 : in.i32();
      return in.bytes(page.isLast() ? in.u16() : page.bytes.length - (int) in.position());
    }
  }
}
