package app.wellread.web.shell;

import app.wellread.assay.AnalyteSheet;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.InputFile;
import app.wellread.web.state.OpenStudy;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.TabName;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a page showed before a drop, to tell what the drop has brought. */
record Seen(String opening, List<String> plates, @Nullable InputFile sheet, AnalyteSheet analytes) {
  static Seen of(OpenStudy open) {
    FinalOptions options = open.study().finalOptions();
    return new Seen(open.opening(), open.plateNames(), options.samplesFile(), options.analytes());
  }

  List<String> newPlates(OpenStudy now) {
    return now.plateNames().stream()
        .filter(name -> !now.opening().equals(opening) || !plates.contains(name))
        .toList();
  }

  /** The place that shows what is new; empty if nothing is. */
  Optional<Address> placeOfNews(Screen screen) {
    Seen now = of(screen.openStudy());
    String key = screen.workspace().key();
    if (!newPlates(screen.openStudy()).isEmpty()) {
      return Optional.of(Address.of(screen, TabName.PLATES));
    }
    if (now.plates.isEmpty()) {
      return Optional.of(Address.of(screen, TabName.NEXT_PLATE)).filter(any -> screen.hasStudy());
    }
    if (!analytes.equals(now.analytes)) {
      return Optional.of(new Address(key, TabName.FINDINGS, "units-and-cut-offs", ""));
    }
    return Objects.equals(sheet, now.sheet)
        ? Optional.empty()
        : Optional.of(new Address(key, TabName.STUDY_RESULTS, "", ""));
  }
}
