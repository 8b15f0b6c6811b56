package app.wellread.web.session;

import app.wellread.assay.FinalOptions;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import java.util.HashSet;
import java.util.Set;

/** The work that the user's own files hold. Anything else on the open plates is unsaved. */
final class SavedWork {
  private final Set<Work> plates = new HashSet<>();
  private FinalOptions options = FinalOptions.STANDARD;
  private Set<String> reference = Set.of();

  void markAll(Study study) {
    plates.clear();
    study.plates().forEach(this::mark);
    options = study.finalOptions();
    reference = study.reference();
  }

  void mark(Plate plate) {
    plates.add(Work.of(plate).ownPart());
  }

  boolean holds(Plate plate) {
    return plates.contains(Work.of(plate).ownPart());
  }

  boolean holds(Study study) {
    return study.plates().isEmpty()
        || (study.plates().stream().allMatch(this::holds)
            && study.finalOptions().equals(options)
            && study.reference().equals(study.with(study.plates(), reference).reference()));
  }
}
