package app.wellread.web.session;

import app.wellread.assay.FinalOptions;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The work that the user's own files hold. Anything else on the open plates is unsaved. */
final class SavedWork {
  private final Map<String, Work> plates = new HashMap<>();
  private FinalOptions options = FinalOptions.STANDARD;
  private Set<String> reference = Set.of();

  void markAll(Study study) {
    plates.clear();
    study.plates().forEach(this::mark);
    options = study.finalOptions();
    reference = study.reference();
  }

  void mark(Plate plate) {
    plates.put(plate.name(), Work.of(plate).ownPart());
  }

  boolean holds(Plate plate) {
    return Work.of(plate).ownPart().equals(plates.get(plate.name()));
  }

  boolean holds(Study study) {
    Set<String> stillOpen = study.with(study.plates(), reference).reference();
    return study.plates().isEmpty()
        || (study.plates().stream().allMatch(this::holds)
            && study.finalOptions().equals(options)
            && study.reference().equals(stillOpen));
  }
}
