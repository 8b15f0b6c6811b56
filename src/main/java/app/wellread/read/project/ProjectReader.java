package app.wellread.read.project;

import app.wellread.assay.Check;
import app.wellread.assay.Choices;
import app.wellread.assay.Finding;
import app.wellread.assay.Limits;
import app.wellread.assay.Plate;
import app.wellread.assay.Report;
import app.wellread.assay.Source;
import app.wellread.assay.WellType;
import app.wellread.h2.Database;
import app.wellread.h2.H2Exception;
import app.wellread.read.ReadException;
import app.wellread.read.report.PreambleParser;
import app.wellread.read.report.ReportParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a project: from its database where that can be read, and else by salvage. */
public final class ProjectReader {
  private static final String REMEDY = "Copy the project again, or export its report from Q-View.";

  private static final String OLD_FORMAT =
      "its database is a .data.db file, the format of H2 1.1 and earlier";

  private final Container container;
  private final String fileName;
  private final List<Finding> findings = new ArrayList<>();

  public ProjectReader(Container container, String fileName) {
    this.container = container;
    this.fileName = fileName;
  }

  public Plate read() throws IOException {
    Database database;
    ReportHistory history;
    try {
      database = new Database(container.database().bytes(), container);
      history = ReportHistory.read(database);
    } catch (H2Exception e) {
      if (e.kind() != H2Exception.Kind.CORRUPT) {
        throw refusal(e);
      } else if (container.parts().isEmpty() && container.layout().version() == null) {
        throw ReadException.wrongKind(
                "a binary file with no Q-View project in it", ReadException.DROP_INSTEAD)
            .because(e);
      }
      return salvage(container.holdsOldFormat() ? OLD_FORMAT : e.reason());
    }
    Optional<String> loss = history.loss();
    if (history.texts().isEmpty() && loss.isPresent()) {
      return salvage(loss.get());
    }
    checkContainer();
    findings.addAll(history.findings());
    database.catalogueLosses().stream()
        .findFirst()
        .map(ProjectReader::lostTables)
        .ifPresent(findings::add);
    loss.map(reason -> lostReport(reason, history.newestIsKnown())).ifPresent(findings::add);
    if (history.texts().isEmpty()) {
      findings.add(
          Finding.error(
              Check.NO_REPORT,
              "This project holds no report, so it has no readings to show. Open it in Q-View,"
                  + " generate a report, and save it again. Its images and database can still be"
                  + " viewed."));
      return plate(Source.Method.DATABASE, List.of(), Map.of(), Report.NONE);
    }
    List<Source.StoredReport> reports = ReportOrder.of(history.texts(), findings);
    Report newest = ReportParser.parse(reports.get(reports.size() - 1).text());
    return plate(
        Source.Method.DATABASE,
        reports,
        StoredTypes.read(database, newest, findings),
        history.newestIsKnown() ? newest : Report.NONE);
  }

  private static Finding lostTables(String reason) {
    return Finding.warning(
        Check.DAMAGED,
        "The database's list of tables is damaged ("
            + reason
            + "), so some tables, images or well types may be missing.");
  }

  private static Finding lostReport(String reason, boolean newestIsKnown) {
    if (newestIsKnown) {
      return Finding.warning(
          Check.DAMAGED,
          "An older report is lost ("
              + reason
              + "). The newest was found, but the numbering of the others may differ from"
              + " Q-View's.");
    }
    return Finding.error(
        Check.DAMAGED,
        "The newest report may be lost ("
            + reason
            + "), so none opens unless you choose one from the report history. "
            + REMEDY);
  }

  public static ReadException refusal(H2Exception cause) {
    ReadException refusal =
        switch (cause.kind()) {
          case UNSUPPORTED -> unsupported(cause.reason());
          case TOO_LARGE ->
              new ReadException(
                  ReadException.Kind.TOO_LARGE,
                  cause.reason(),
                  "In this project, "
                      + cause.reason()
                      + ". Export its report from Q-View, and open that.");
          case CORRUPT ->
              ReadException.damaged("This project is damaged: " + cause.reason() + ".", REMEDY);
        };
    return refusal.because(cause);
  }

  private static ReadException unsupported(String reason) {
    return new ReadException(
        ReadException.Kind.UNSUPPORTED,
        reason,
        "This project is unsupported: "
            + reason
            + ". Export its report from Q-View as .csv or .xlsx, and open that.");
  }

  private void checkContainer() {
    if (container.missingBytes() > 0) {
      findings.add(
          Finding.warning(
              Check.DAMAGED,
              "The file is "
                  + Limits.size(container.missingBytes())
                  + " shorter than its header says, as if it was cut short. Images or tables may be"
                  + " lost; copy it again."));
    } else if (!container.isTrusted()) {
      findings.add(
          Finding.warning(
              Check.DAMAGED,
              "The file's header does not match its contents, so its parts were found by their"
                  + " markers. Images may be missing."));
    }
  }

  private Plate salvage(String reason) throws IOException {
    boolean cut = container.missingBytes() > 0;
    String cause =
        cut ? "the file is cut short by " + Limits.size(container.missingBytes()) : reason;
    Salvage.Result salvaged = Salvage.scan(container.file()).orElse(null);
    if (salvaged == null) {
      String problem =
          "This project is damaged ("
              + cause
              + "), and no report could be recovered from what is left.";
      throw reason.equals(OLD_FORMAT)
          ? unsupported(reason)
          : ReadException.damaged(problem, REMEDY);
    }
    findings.add(recovered(cause, salvaged));
    if (cut) {
      findings.add(
          Finding.error(
              Check.DAMAGED,
              "A newer report may lie in the part of the file that is cut off, so the recovered one"
                  + " opens only if you choose it from the report history. "
                  + REMEDY));
    }
    return plate(
        Source.Method.SALVAGE,
        List.of(PreambleParser.describe(salvaged.text())),
        Map.of(),
        cut ? Report.NONE : ReportParser.parse(salvaged.text()));
  }

  private static Finding recovered(String cause, Salvage.Result salvaged) {
    String dropped =
        salvaged.dropped() > 0
            ? ", as are " + salvaged.dropped() + " more whose group or report is not certain"
            : "";
    String several =
        salvaged.severalReports()
            ? "The text is from several reports; where they disagree, cells are left empty. "
            : "";
    return Finding.warning(
        Check.SALVAGED,
        "The database cannot be read ("
            + cause
            + "), so the report was recovered from what is left of the file. Rows that a page"
            + " boundary cut are missing"
            + dropped
            + ", and so are the stored well types and the report history. "
            + several
            + "Check the results in Q-View.");
  }

  private Plate plate(
      Source.Method method,
      List<Source.StoredReport> reports,
      Map<String, WellType> types,
      Report report) {
    Source source =
        new Source(fileName, method, Source.now(), container.layout(), reports, types, findings);
    return new Plate(
        Source.plateName(fileName),
        source,
        report.analytes().isEmpty() ? null : reports.size(),
        report,
        Choices.NONE);
  }
}
