package app.wellread.read.folder;

import app.wellread.assay.Plate;
import app.wellread.assay.Preamble;
import app.wellread.assay.Report;
import app.wellread.assay.Source;
import app.wellread.read.ReadException;
import app.wellread.read.report.ReportParser;
import java.util.List;
import java.util.Optional;

/**
 * A damaged project and an undamaged one that may be copies of the same plate. Comparing readings
 * is not enough to tell, because the damaged copy may have lost any of them.
 */
record DamagedCopy(Plate damaged, Plate sound) {

  /** Empty unless both are projects whose headers list the same parts, and only one is damaged. */
  static Optional<DamagedCopy> among(Plate one, Plate other) {
    List<Source.Entry> parts = one.source().layout().manifest();
    if (parts.isEmpty()
        || !parts.equals(other.source().layout().manifest())
        || one.source().isDamaged() == other.source().isDamaged()) {
      return Optional.empty();
    }
    return Optional.of(
        one.source().isDamaged() ? new DamagedCopy(one, other) : new DamagedCopy(other, one));
  }

  /** Two plates can have parts of the same sizes, so that alone only raises the question. */
  Kinship kinship() throws ReadException {
    List<Source.StoredReport> left = damaged.source().reports();
    boolean sameName = Merger.shareAName(damaged, sound);
    if (left.isEmpty()) {
      return sameName && sound.source().reports().isEmpty() ? Kinship.SAME_REPORT : Kinship.UNSURE;
    }
    Source.StoredReport last = left.get(left.size() - 1);
    Report recovered = ReportParser.parse(last.text());
    if (Kinship.differIn(sound.report(), recovered, Preamble.PROJECT, Preamble.PLATE)) {
      return Kinship.UNRELATED;
    }
    boolean sameImage =
        last.image() != null
            && sound.source().reports().stream()
                .anyMatch(report -> last.image().equals(report.image()));
    boolean sameReadings =
        Relative.of(sound, recovered, false)
            .filter(found -> found.kinship().isOnePlate())
            .isPresent();
    return sameReadings || (sameName && sameImage) ? Kinship.SAME_REPORT : Kinship.UNSURE;
  }
}
