package app.wellread.h2;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The log's data pages, joined into one stream. */
final class LogStream {
  private static final int DATA_START = 11;

  private final PageFile file;
  private final List<Integer> pages = new ArrayList<>();
  private @Nullable String gap;

  LogStream(PageFile file, FileHeader header) throws IOException {
    this.file = file;
    int trunkId = header.logTrunk();
    for (int key = header.logKey(); trunkId != 0; key++) {
      Page trunk = find(trunkId, Page.LOG_TRUNK, key);
      if (trunk == null) {
        endAt(
            trunkId,
            key == header.logKey()
                || anyData(IntStream.range(0, file.count()).boxed().toList(), key));
        return;
      }
      Cursor in = trunk.body();
      in.i32();
      trunkId = in.i32();
      Set<Integer> listed = new LinkedHashSet<>();
      for (int left = in.u16(); left > 0; left--) {
        listed.add(in.i32());
      }
      boolean first = key == header.logKey();
      List<Integer> ids =
          listed.stream().dropWhile(id -> first && id != header.logDataPage()).toList();
      for (int i = 0; i < ids.size(); i++) {
        if (find(ids.get(i), Page.LOG_DATA, key) == null) {
          endAt(
              ids.get(i),
              anyData(ids.subList(i, ids.size()), key)
                  || find(trunkId, Page.LOG_TRUNK, key + 1) != null);
          return;
        }
        pages.add(ids.get(i));
      }
    }
  }

  /** A log ends at its first unwritten page. If it goes on behind that page, it broke there. */
  private void endAt(int page, boolean goesOn) {
    if (goesOn || !file.contains(page)) {
      gap = "the log of recent changes breaks off at page " + page;
    }
  }

  private boolean anyData(List<Integer> ids, int key) throws IOException {
    for (int id : ids) {
      if (find(id, Page.LOG_DATA, key) != null) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Page find(int id, int type, int key) throws IOException {
    try {
      Page page = file.page(id);
      return page.type() == type && page.body().i32() == key ? page : null;
    } catch (H2Exception e) {
      return null;
    }
  }

  /** Where the stream broke off before its true end, if it did. */
  @Nullable String gap() {
    return gap;
  }

  /** A cursor at this offset. Its positions count from the start of the offset's page. */
  Cursor at(long offset) {
    int perPage = file.pageSize() - DATA_START;
    Iterator<Integer> rest = pages.listIterator((int) Math.min(pages.size(), offset / perPage));
    return new Cursor(
        new byte[0],
        (int) (offset % perPage),
        () ->
            rest.hasNext()
                ? Arrays.copyOfRange(file.page(rest.next()).bytes, DATA_START, file.pageSize())
                : null);
  }
}
