package app.wellread.analysis;

import app.wellread.assay.Analyte;
import app.wellread.assay.Flag;
import app.wellread.assay.Named;
import app.wellread.assay.Reading;
import app.wellread.assay.Well;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one group read for one analyte, and whether that can be used.
 *
 * @param reading with the dilution applied
 * @param doubts the warnings that are about this value
 * @param reason why it has its status; empty where it is OK
 */
public record Value(
    Group group,
    AnalyteRun run,
    Reading reading,
    Origin origin,
    List<Replicate> replicates,
    Status status,
    List<Concern> doubts,
    String reason)
    implements Quantity {
  /** Whose number it is. The ids are those of the {@code source} column. */
  public enum Origin implements Named {
    REPORTED("As reported by Q-View"),
    MEAN("Wellread's mean of the replicates"),
    RECALCULATED("Recalculated by Wellread");

    private final String title;

    Origin(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  /**
   * One well of the group.
   *
   * @param wells one well, or none where the report's label for it cannot be read
   * @param reading its own number, of the same kind as the value
   */
  public record Replicate(List<Well> wells, Reading signal, Reading reading, boolean excluded) {}

  public Analyte analyte() {
    return run.analyte();
  }

  /** The replicates that the value rests on. */
  public List<Replicate> used() {
    return replicates.stream()
        .filter(
            each ->
                !each.excluded()
                    && each.reading().flag() != Flag.MASKED
                    && each.reading().flag() != Flag.MISSING)
        .toList();
  }

  /** In percent, of the replicates that are plain numbers; null with fewer than two. */
  public @Nullable Double cv() {
    return Stats.cvPercent(
        used().stream().map(each -> each.reading().measured()).filter(Objects::nonNull).toList());
  }

  @Override
  public boolean computed() {
    return origin != Origin.REPORTED;
  }

  Value judged(Status newStatus, List<Concern> newDoubts, String why) {
    return new Value(group, run, reading, origin, replicates, newStatus, newDoubts, why);
  }
}
