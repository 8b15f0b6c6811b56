package app.wellread.read.project;

import app.wellread.assay.Limits;
import app.wellread.h2.ByteSource;
import app.wellread.read.ReadException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Scans a binary file for lines of text that are certain to be whole. */
final class TextRuns {
  /** The last bytes of a page's header can look like text, or even like a line end. */
  private static final int HEADER_TAIL = 4;

  private static final int MIN_RUN = 24;

  private final List<List<String>> runs = new ArrayList<>();
  private final StringBuilder run = new StringBuilder();
  private long kept;
  private int pending;
  private int partial;

  private TextRuns() {}

  /** Each run is the consecutive whole lines of one unbroken stretch of text. */
  static List<List<String>> scan(ByteSource file) throws IOException {
    TextRuns scan = new TextRuns();
    for (long at = 0; at < file.size(); at += 1 << 20) {
      for (byte next : file.readAtMost(at, 1 << 20)) {
        scan.accept(next & 0xff);
      }
    }
    scan.endRun();
    return scan.runs;
  }

  /** Decodes H2's characters, whose continuation bytes may lack their high bit. */
  private void accept(int next) throws ReadException {
    if (pending > 0 && next != 0 && (next & 0x40) == 0) {
      partial = (partial << 6) | (next & 0x3f);
      if (--pending == 0) {
        run.append((char) partial);
      }
    } else if (pending == 0 && next >= 0xc2 && next < 0xf0) {
      pending = next < 0xe0 ? 1 : 2;
      partial = next & (next < 0xe0 ? 0x1f : 0xf);
    } else if (pending == 0
        && run.length() <= Limits.REPORT_BYTES
        && ((next >= ' ' && next < 0x7f) || next == '\n' || next == '\r')) {
      run.append((char) next);
    } else {
      endRun();
    }
  }

  private void endRun() throws ReadException {
    pending = 0;
    int start = run.length() < MIN_RUN ? -1 : run.indexOf("\n", HEADER_TAIL) + 1;
    int end = start > 0 ? run.lastIndexOf("\n") + 1 : 0;
    if (start > 0 && run.indexOf(",") >= 0) {
      // A report's first line follows its length, not a line end.
      int project = run.lastIndexOf("Project: ", start);
      List<String> lines =
          run.substring(project >= 0 ? project : start, end)
              .lines()
              .filter(line -> !line.isBlank())
              .limit(Limits.ROWS + 1)
              .toList();
      kept += end + 50L * lines.size();
      if (kept > Limits.HISTORY_BYTES) {
        throw ReadException.overLimit("the text to recover", Limits.HISTORY_BYTES);
      } else if (!lines.isEmpty()) {
        runs.add(lines);
      }
    }
    run.setLength(0);
  }
}
