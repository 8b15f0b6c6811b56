package app.wellread.analysis.plate;

import app.wellread.analysis.edits.Group;
import java.util.List;

/**
 * A plate's provisional judgement: after its own rules and those of the controls, but before the
 * runs of its samples are compared with each other. Its statuses serve to choose among those runs,
 * and must not be shown to the user. Instances are compared by identity.
 */
public final class Screening {
  private final Judgement soFar;

  public Screening(PlateAnalysis plate, FromStudy fromStudy) {
    soFar = new Judgement(plate, fromStudy);
  }

  public PlateAnalysis analysed() {
    return soFar.analysed();
  }

  /** In spot order. */
  public List<Value> values(Group group) {
    return soFar.values(group);
  }

  /** The judgement, with what the comparison of runs has found. */
  public Judgement completedBy(List<Concern> compared) {
    return compared.isEmpty() ? soFar : new Judgement(analysed(), soFar.fromStudy().plus(compared));
  }
}
