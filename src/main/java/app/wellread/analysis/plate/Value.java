package app.wellread.analysis.plate;

import app.wellread.analysis.common.Quantity;
import app.wellread.analysis.common.Stats;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.edits.Group;
import app.wellread.assay.Analyte;
import app.wellread.assay.Flag;
import app.wellread.assay.Named;
import app.wellread.assay.Reading;
import app.wellread.assay.Well;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one group read for one analyte, and whether that can be used.
 *
 * @param reading with the dilution applied
 * @param original the same before the plate's range made a limit of it, or all its wells were
 *     excluded
 * @param edited whether an edit has changed its number
 */
public record Value(
    Group group,
    AnalyteRun run,
    Reading reading,
    Reading original,
    Origin origin,
    List<Replicate> replicates,
    boolean edited,
    Standing standing)
    implements Quantity {
  public Value {
    replicates = List.copyOf(replicates);
  }

  /** Whose number it is. The ids are those of the {@code source} column. */
  public enum Origin implements Named {
    REPORTED("As reported by Q-View"),
    MEAN("Wellread's mean of the replicates"),
    RECALCULATED("Recalculated by Wellread"),
    RANGE("The limit of the range, by Wellread"),
    CONVERTED("Q-View's number in another unit"),
    ADJUSTED("Multiplied by a factor for its lot");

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

  /**
   * How the value stands after the rules and the user's decisions.
   *
   * @param doubts the warnings that bear on it, accepted or not
   * @param open those of them that nobody has decided on
   * @param remarks why it has its status and how it was edited; empty for a plain value
   */
  public record Standing(
      Status status, List<Concern> doubts, List<Concern> open, List<String> remarks) {
    /** Most values stand so, and share this one. */
    static final Standing PLAIN = new Standing(Status.OK, List.of(), List.of(), List.of());
  }

  @Override
  public Status status() {
    return standing.status();
  }

  @Override
  public List<String> remarks() {
    return standing.remarks();
  }

  @Override
  public int decimals() {
    return run.decimals();
  }

  public List<Concern> doubts() {
    return standing.doubts();
  }

  /** The undecided doubts about its own wells, as against those about the analyte's whole run. */
  public List<Concern> ownDoubts() {
    return standing.open().stream().filter(doubt -> doubt.groups().contains(group)).toList();
  }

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

  /** One well's own number, with the marks of the value that it is part of. */
  public Optional<Quantity> at(Well well) {
    return replicates.stream()
        .filter(each -> each.wells().contains(well))
        .findFirst()
        .map(each -> new WellValue(this, each));
  }

  private record WellValue(Value whole, Replicate well) implements Quantity {
    @Override
    public Reading reading() {
      return well.reading();
    }

    /** A number that was read from our curve, or rescaled, has no text from the report. */
    @Override
    public boolean computed() {
      return well.reading().raw().isEmpty();
    }

    @Override
    public int decimals() {
      return whole.decimals();
    }

    @Override
    public Status status() {
      return well.excluded() ? Status.EXCLUDED : whole.status();
    }
  }

  /** In percent, of the replicates that are plain numbers; null with fewer than two. */
  public @Nullable Double cv() {
    return Stats.cvPercent(
        used().stream().map(each -> each.reading().measured()).filter(Objects::nonNull).toList());
  }

  @Override
  public boolean computed() {
    return origin != Origin.REPORTED || edited;
  }

  @Override
  public String suffix() {
    return edited ? EDITED : Quantity.super.suffix();
  }

  /** Whose number it is, in words. */
  public String source() {
    return edited && origin == Origin.REPORTED ? "Q-View's number, edited" : origin.title();
  }

  Value judged(Status status, List<Concern> doubts, List<Concern> open, List<String> why) {
    return new Value(
        group,
        run,
        reading,
        original,
        origin,
        replicates,
        edited,
        new Standing(status, doubts, open, Words.parts(why, remarks())));
  }

  Value limited(Reading limit) {
    return new Value(group, run, limit, original, Origin.RANGE, replicates, edited, standing);
  }
}
