package app.wellread.web.shell;

import app.wellread.web.ui.TabName;
import java.util.Optional;

/** Where the addresses of earlier releases lead, whose tabs have since moved. */
final class FormerPlaces {
  /** A tab, and the id of one of its sub-tabs or an empty one. */
  record Place(TabName tab, String subTab) {}

  private FormerPlaces() {}

  static Optional<Place> of(String tab, String part) {
    return Optional.ofNullable(
        switch (tab) {
          case "study" -> ofStudy(part);
          case "final" -> ofFinalResults(part);
          case "file" -> ofFile(part);
          default -> null;
        });
  }

  private static Place ofStudy(String part) {
    return switch (part) {
      case "all-results" -> new Place(TabName.STUDY_RESULTS, "every-run");
      case "controls", "curves-overlaid" -> new Place(TabName.QUALITY, part);
      case "joined-tables" -> new Place(TabName.STUDY_TABLES, "");
      default -> new Place(TabName.PLATES, "");
    };
  }

  private static Place ofFinalResults(String part) {
    return switch (part) {
      case "by-group", "units-and-cut-offs" -> new Place(TabName.FINDINGS, part);
      case "run-again" -> new Place(TabName.NEXT_PLATE, "");
      case "how-each-was-chosen" -> new Place(TabName.STUDY_TABLES, "best-dilution");
      default -> new Place(TabName.STUDY_RESULTS, part);
    };
  }

  private static Place ofFile(String part) {
    return switch (part) {
      case "images" -> new Place(TabName.PLATE, "image");
      case "database" -> new Place(TabName.TABLES, part);
      default -> new Place(TabName.TABLES, "report-history");
    };
  }
}
