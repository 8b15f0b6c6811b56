package app.wellread.read.folder;

import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Source;
import app.wellread.read.ReadException;
import app.wellread.read.report.ReportParser;
import java.util.List;

/** Opens one of the reports in a plate's history. */
public final class ReportChoice {
  private ReportChoice() {}

  /**
   * {@code number} counts from 1, the oldest. The plate's other files are compared with it anew.
   */
  public static Plate open(Plate plate, int number) throws ReadException {
    List<Source.StoredReport> reports = plate.source().reports();
    try {
      if (number < 1 || number > reports.size()) {
        throw new ReadException(
            ReadException.Kind.NO_SUCH_REPORT,
            "report " + number,
            "There is no report "
                + number
                + ": this file holds "
                + Numbers.count(reports.size(), "report")
                + ".");
      }
      return CrossCheck.of(
          plate.showing(plate.source(), number, ReportParser.parse(reports.get(number - 1).text())),
          plate.companions().exports());
    } catch (ReadException e) {
      throw e.in(plate.source().fileName());
    }
  }
}
