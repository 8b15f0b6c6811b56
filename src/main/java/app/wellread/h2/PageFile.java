package app.wellread.h2;

import java.io.IOException;

/** A database file as numbered pages, read on demand. */
record PageFile(ByteSource file, int pageSize) {
  int count() {
    return (int) (file.size() / pageSize);
  }

  boolean contains(int id) {
    return id >= 0 && id < count();
  }

  Page page(int id) throws IOException {
    if (!contains(id)) {
      throw H2Exception.corrupt("page " + id + " lies beyond the end of the file");
    }
    return Page.verified(id, file.read((long) id * pageSize, pageSize));
  }
}
