package app.wellread.web.history;

import static java.util.stream.Collectors.toSet;

import app.wellread.assay.FinalOptions;
import app.wellread.assay.Study;
import java.util.Set;

/**
 * What tells one state of a study from another. It holds no readings, so it can outlive its plates.
 */
record StudyState(Set<Work> plates, Set<String> reference, FinalOptions options) {
  static StudyState of(Study study) {
    FinalOptions options = study.finalOptions();
    return new StudyState(
        study.plates().stream().map(Work::of).collect(toSet()),
        study.reference(),
        options.withSamples(options.samples(), null));
  }

  static boolean areSame(Study one, Study other) {
    return one.plates().size() == other.plates().size() && of(one).equals(of(other));
  }
}
