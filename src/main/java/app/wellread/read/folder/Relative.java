package app.wellread.read.folder;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import app.wellread.assay.Measure;
import app.wellread.assay.Plate;
import app.wellread.assay.Preamble;
import app.wellread.assay.Report;
import app.wellread.assay.Source;
import app.wellread.read.ReadException;
import app.wellread.read.report.ReportParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The report in a plate's history that another file is closest to.
 *
 * @param number from 1, the oldest
 */
record Relative(int number, Report report, Kinship kinship) {
  private static final int PROBES = 12;

  /** Empty where it is related to none. Among equals, the open report comes first. */
  static Optional<Relative> of(Plate plate, Report other, boolean grid) throws ReadException {
    List<Source.StoredReport> history = plate.source().reports();
    int open = requireNonNullElse(plate.reportNumber(), 0);
    if (Kinship.differIn(plate.report(), other, Preamble.PROJECT, Preamble.PLATE)) {
      return Optional.empty();
    }
    List<Relative> found = new ArrayList<>();
    for (int number = history.size(); number > 0; number--) {
      if (mayHold(history.get(number - 1), other)) {
        Report report =
            number == open ? plate.report() : ReportParser.parse(history.get(number - 1).text());
        found.add(new Relative(number, report, Kinship.of(report, other, grid)));
      }
    }
    return found.stream()
        .filter(each -> each.kinship() != Kinship.UNRELATED)
        .min(comparing(Relative::kinship).thenComparing(each -> each.number() != open));
  }

  /** A quick look at the unparsed text, so that a large study is not compared cell by cell. */
  private static boolean mayHold(Source.StoredReport stored, Report other) {
    Optional<String> image = Preamble.IMAGE.of(other);
    if (image.isPresent() && stored.image() != null) {
      return Comparison.isSameText(image.get(), stored.image());
    }
    List<String> signals =
        other.groups().stream()
            .flatMap(group -> group.replicates(Measure.INTENSITY).stream())
            .limit(PROBES)
            .map(row -> row.readings().get(0).raw().replaceFirst("\\D.*", ""))
            .toList();
    return !stored.text().contains("Pixel Intensity (Replicate")
        || 3 * signals.stream().filter(stored.text()::contains).count() >= signals.size();
  }
}
