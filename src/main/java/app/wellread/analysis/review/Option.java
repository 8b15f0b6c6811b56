package app.wellread.analysis.review;

import app.wellread.assay.Edit;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One way to settle a step.
 *
 * @param edits still without a reason, under the name of their plate or under {@link Study#WHOLE}
 */
public record Option(Kind kind, String title, Map<String, List<Edit>> edits) {
  /**
   * The decisions, each with the reasons that are usual for it. None of those is given unless it is
   * picked.
   */
  public enum Kind {
    EXCLUDE(
        "Outlier among the replicates",
        "Pipetting error",
        "Bubble or debris in the well",
        "Spot damaged in the image"),
    USE_RUN(
        "The run that is used is the more credible",
        "The run that is used is the repeat",
        "The run that is not used was diluted wrongly",
        "The run that is not used shows a hook"),
    /** A rule for the dilutions, another plate's curve, or a factor for a lot. */
    REMEDY("As in the lab's procedure", "As in the kit's manual"),
    ACCEPT(
        "Good enough for this study",
        "Looked at the wells, and they are sound",
        "Confirmed by a repeat",
        "The cause is known, and does not touch the samples"),
    REJECT(
        "The result cannot be trusted",
        "Pipetting or dilution error",
        "Fault on the plate, such as washing or a reagent"),
    /** A rejection that also leaves its samples off the next plate. */
    REJECT_WITHOUT_REPEAT("No sample is left");

    @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
    private final List<String> reasons;

    Kind(String... reasons) {
      this.reasons = List.of(reasons);
    }

    public List<String> reasons() {
      return reasons;
    }
  }

  /**
   * Collects the edits that {@code edits} gives for each item, under the name of the item's plate.
   */
  public static <T> Map<String, List<Edit>> byPlate(
      List<T> items, Function<T, Plate> plate, Function<T, Stream<Edit>> edits) {
    Map<String, List<Edit>> all = new LinkedHashMap<>();
    items.forEach(
        item ->
            edits
                .apply(item)
                .forEachOrdered(
                    edit ->
                        all.computeIfAbsent(plate.apply(item).name(), name -> new ArrayList<>())
                            .add(edit)));
    return all;
  }
}
