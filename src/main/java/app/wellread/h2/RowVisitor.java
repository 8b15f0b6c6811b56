package app.wellread.h2;

import java.io.IOException;

/** Receives a table's rows in key order, and word of those that are lost. */
public interface RowVisitor {
  void row(Row row) throws IOException;

  /** Called in place of the rows of an unreadable page. Unless overridden, it ends the scan. */
  default void lost(H2Exception cause) throws IOException {
    throw cause;
  }
}
