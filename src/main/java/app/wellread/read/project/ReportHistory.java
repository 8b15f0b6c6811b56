package app.wellread.read.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.Limits;
import app.wellread.h2.Database;
import app.wellread.h2.H2Exception;
import app.wellread.h2.Lob;
import app.wellread.h2.Row;
import app.wellread.h2.RowVisitor;
import app.wellread.h2.TableSchema;
import app.wellread.read.ReadException;
import app.wellread.read.report.PreambleParser;
import app.wellread.read.report.ReportHeader;
import app.wellread.read.text.Grid;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the reports in a database without knowing any column's name. */
final class ReportHistory implements RowVisitor {
  static final String TABLE = "REPORTHISTORY";

  private final Database database;
  private final List<String> texts = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private final Set<String> losses = new LinkedHashSet<>();
  private long chars;
  private boolean newestIsKnown = true;

  private ReportHistory(Database database) {
    this.database = database;
  }

  static ReportHistory read(Database database) throws IOException {
    ReportHistory history = new ReportHistory(database);
    Optional<TableSchema> usual = database.table(TABLE);
    if (usual.isPresent()) {
      history.search(usual.get());
    } else {
      Stream.concat(database.catalogueLosses().stream(), database.logGap().stream())
          .forEach(history::lose);
    }
    for (TableSchema table : database.tables()) {
      if (history.texts.isEmpty()
          && history.losses.isEmpty()
          && !table.name().equalsIgnoreCase(TABLE)) {
        history.search(table);
      }
    }
    return history;
  }

  private void search(TableSchema table) throws IOException {
    database.scan(table, this);
    database.logDamage(table).ifPresent(this::lose);
    if ((!texts.isEmpty() || table.name().equalsIgnoreCase(TABLE))
        && database.hasUncommittedChanges(table)) {
      findings.add(
          Finding.warning(
              Check.UNCOMMITTED,
              "The project was saved while a change to its reports was under way. That change is"
                  + " left out; if you expect a newer report, save the project again in Q-View."));
    }
  }

  @Override
  public void row(Row row) throws IOException {
    H2Exception damage = row.damage();
    for (int i = 0; i < row.values().size(); i++) {
      if (row.get(i) instanceof String text) {
        if (add(text, i == row.values().size() - 1 ? damage : null)) {
          damage = null;
        }
      } else if (row.get(i) instanceof Lob lob && lob.isText()) {
        readClob(lob);
      }
    }
    if (damage != null) {
      lost(damage);
    }
  }

  private void readClob(Lob lob) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    H2Exception damage = null;
    try (InputStream in = database.open(lob)) {
      byte[] block = new byte[1 << 14];
      for (int count = 0;
          count >= 0 && bytes.size() <= Limits.REPORT_BYTES;
          count = in.read(block)) {
        bytes.write(block, 0, count);
      }
    } catch (H2Exception e) {
      damage = e;
    }
    String text = bytes.toString(UTF_8);
    if (bytes.size() > Limits.REPORT_BYTES && ReportHeader.occursIn(text)) {
      throw ReadException.overLimit("a report", Limits.REPORT_BYTES);
    }
    if (!add(text, damage)) {
      if (damage != null) {
        lost(damage);
      } else if (text.indexOf(0) >= 0) {
        lose("a stored text is partly zeroed");
      }
    }
  }

  /** Whether the text is a report. Of a damaged one, the part before the damage is kept. */
  private boolean add(String text, @Nullable H2Exception damage) throws ReadException {
    // No checksum covers a LOB file or most of a page, but no report has a zero byte in it.
    int zero = text.indexOf(0);
    String sound = zero < 0 ? text : text.substring(0, zero);
    if (!ReportHeader.occursIn(sound)) {
      if (zero >= 0 && ReportHeader.occursIn(text)) {
        lose("a report is partly zeroed");
      }
      return false;
    }
    chars += text.length();
    if (text.length() > Limits.REPORT_BYTES) {
      throw ReadException.overLimit("a report", Limits.REPORT_BYTES);
    } else if (chars > Limits.HISTORY_BYTES) {
      throw ReadException.overLimit("the report history", Limits.HISTORY_BYTES);
    }
    if (damage != null || zero >= 0) {
      sound = wholeGroups(sound);
      if (!ReportHeader.occursIn(sound)) {
        lose(damage == null ? "a report is partly zeroed" : damage.reason());
        return true;
      }
      findings.add(
          Finding.error(
              Check.DAMAGED,
              "The report of "
                  + requireNonNullElse(PreambleParser.describe(sound).created(), "unknown date")
                  + " is damaged ("
                  + (damage == null ? "part of it is zeroed" : damage.reason())
                  + "). Its first "
                  + sound.lines().count()
                  + " lines are exact; the well groups after them are lost. Copy the project again,"
                  + " or export its report from Q-View."));
    }
    texts.add(sound);
    newestIsKnown = true;
    return true;
  }

  /** Cuts before the last line that starts a group, whose remaining rows may be lost. */
  private static String wholeGroups(String text) {
    char delimiter = Grid.delimiter(text);
    int end = text.lastIndexOf('\n', text.length() - 2);
    while (end >= 0 && (delimiter + "\r\n").indexOf(text.charAt(end + 1)) >= 0) {
      end = text.lastIndexOf('\n', end - 1);
    }
    return text.substring(0, end + 1);
  }

  @Override
  public void lost(H2Exception cause) throws H2Exception {
    if (cause.kind() == H2Exception.Kind.TOO_LARGE) {
      throw cause;
    }
    lose(cause.reason());
  }

  /** Rows come in key order, so a loss leaves the newest in doubt until a later report turns up. */
  private void lose(String reason) {
    if (losses.size() < 3) {
      losses.add(reason);
    }
    newestIsKnown = false;
  }

  /** In the order of their rows. */
  List<String> texts() {
    return texts;
  }

  boolean newestIsKnown() {
    return newestIsKnown;
  }

  /** Why reports may be missing, if any may. */
  Optional<String> loss() {
    return losses.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", losses));
  }

  List<Finding> findings() {
    return findings;
  }
}
