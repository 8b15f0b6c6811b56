package app.wellread.assay;

import static java.util.stream.Collectors.toSet;

import java.util.Set;

/**
 * What tells one state of a study from another. It holds no readings, so it can outlive its plates.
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
