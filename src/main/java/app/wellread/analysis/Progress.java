package app.wellread.analysis;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.study.Repeat;
import app.wellread.assay.Named;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where each sample of a study stands.
 *
 * @param samples one for each row of the final results
 */
public record Progress(List<Sample> samples) {
  /** The first that applies is the sample's. */
  public enum State implements Named {
    WAITING("waiting"),
    CHECK("to check"),
    REPEAT("to repeat"),
    DONE("done");

    private final String phrase;

    State(String phrase) {
      this.phrase = phrase;
    }

    public String phrase() {
      return phrase;
    }
  }

  /**
   * One sample, and the plates that it was run on.
   *
   * @param counts false for one that a plate has and the study's list lacks
   */
  public record Sample(String name, State state, List<String> plates, boolean counts) {}

  public static Progress of(StudyAnalysis study) {
    return new Progress(
        study.finalSheet().samples().stream()
            .map(
                name ->
                    new Sample(
                        name,
                        stateOf(study, name),
                        study.samples().members(name).stream()
                            .map(member -> member.plate().plate().name())
                            .distinct()
                            .toList(),
                        !study.study().hasList()
                            || study.sampleSheet().orElseThrow().isListed(name)))
            .toList());
  }

  private static State stateOf(StudyAnalysis study, String sample) {
    if (study.isWaiting(sample)) {
      return State.WAITING;
    } else if (study.bestDilutions(sample).stream()
        .anyMatch(best -> best.status().needsAttention())) {
      return State.CHECK;
    }
    return study.repeats(sample).anyMatch(Repeat::isPlanned) ? State.REPEAT : State.DONE;
  }

  public long count(State state) {
    return samples.stream().filter(sample -> sample.counts() && sample.state() == state).count();
  }

  public long total() {
    return samples.stream().filter(Sample::counts).count();
  }

  /** "68 of 300 done, 10 to repeat, 222 waiting". */
  public String headline() {
    return count(State.DONE)
        + " of "
        + total()
        + " done"
        + Stream.of(State.CHECK, State.REPEAT, State.WAITING)
            .filter(state -> count(state) > 0)
            .map(state -> ", " + count(state) + " " + state.phrase())
            .collect(joining());
  }
}
