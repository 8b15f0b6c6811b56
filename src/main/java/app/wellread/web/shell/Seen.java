package app.wellread.web.shell;

import app.wellread.assay.AnalyteSheet;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.InputFile;
import app.wellread.web.session.Workspace;
import app.wellread.web.ui.TabName;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a page was last drawn from, to tell what an upload has brought. */
record Seen(List<String> plates, @Nullable InputFile sheet, AnalyteSheet analytes) {
  static Seen of(Workspace workspace) {
    FinalOptions options = workspace.study().finalOptions();
    return new Seen(workspace.plateNames(), options.samplesFile(), options.analytes());
  }

  List<String> newPlates(Workspace workspace) {
    return workspace.plateNames().stream().filter(name -> !plates.contains(name)).toList();
  }

  /** The place that shows what is new; empty if nothing is. */
  Optional<Address> placeOfNews(Workspace workspace) {
    Seen now = of(workspace);
    if (!newPlates(workspace).isEmpty()) {
      return Optional.of(
          Address.of(
              workspace, workspace.analysis().isJoined() ? TabName.STUDY : TabName.OVERVIEW));
    }
    if (!analytes.equals(now.analytes)) {
      return Optional.of(new Address(workspace.key(), TabName.FINAL, "units-and-cut-offs", ""));
    }
    return Objects.equals(sheet, now.sheet)
        ? Optional.empty()
        : Optional.of(new Address(workspace.key(), TabName.FINAL, "", ""));
  }
}
