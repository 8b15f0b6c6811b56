package app.wellread.read.project;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.ReportDates;
import app.wellread.assay.Source;
import app.wellread.read.report.PreambleParser;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Puts a project's reports in order of their dates. H2 can move a row, so its order proves nothing.
 */
final class ReportOrder {
  private ReportOrder() {}

  /**
   * Oldest first. Where the dates leave the newest in doubt, the rows decide and a finding says so.
   */
  static List<Source.StoredReport> of(List<String> texts, List<Finding> findings) {
    List<Source.StoredReport> reports = texts.stream().map(PreambleParser::describe).toList();
    if (reports.size() < 2) {
      return reports;
    }
    List<List<Source.StoredReport>> orders =
        ReportDates.readings(reports.stream().map(ReportOrder::created).toList()).stream()
            .map(
                dates ->
                    IntStream.range(0, dates.size())
                        .boxed()
                        .sorted(comparing(dates::get))
                        .map(reports::get)
                        .toList())
            .distinct()
            .toList();
    List<Source.StoredReport> order = orders.size() == 1 ? orders.get(0) : reports;
    Source.StoredReport last = order.get(order.size() - 1);
    if (!order.stream()
        .allMatch(other -> other.equals(last) || isNewer(last, other, orders.size() == 1))) {
      findings.add(
          Finding.warning(
              Check.REPORT_ORDER,
              "The dates of this project's "
                  + reports.size()
                  + " reports do not show which is the newest, so the last one stored is taken for"
                  + " it. Check it in the report history."));
    }
    return order;
  }

  private static boolean isNewer(
      Source.StoredReport one, Source.StoredReport other, boolean sorted) {
    return sorted
        ? !created(one).equals(created(other))
        : ReportDates.isAfter(created(one), created(other));
  }

  private static String created(Source.StoredReport report) {
    return requireNonNullElse(report.created(), "");
  }
}
