package app.wellread.assay;

import static java.util.stream.Collectors.toSet;

import java.util.Set;

/**
 * A snapshot of the user's work on a study, for telling whether two states of the study differ. It
 * holds no readings, so keeping it does not keep the plates in memory.
 */
@Internal
public record StudyWork(Set<PlateWork> plates, Set<String> reference, FinalOptions options) {
  public static StudyWork of(Study study) {
    FinalOptions options = study.finalOptions();
    return new StudyWork(
        study.plates().stream().map(PlateWork::of).collect(toSet()),
        study.reference(),
        options.withSamples(options.samples(), null));
  }

  public static boolean areSame(Study one, Study other) {
    return one.plates().size() == other.plates().size() && of(one).equals(of(other));
  }
}
