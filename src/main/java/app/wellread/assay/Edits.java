package app.wellread.assay;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A plate's edits, oldest first.
 *
 * @param findings about the rows of an edits file that could not be applied
 */
@Internal
public record Edits(List<Edit> list, List<Finding> findings) {
  public static final Edits NONE = new Edits(List.of(), List.of());

  public Edits {
    list = List.copyOf(list);
    findings = List.copyOf(findings);
  }

  public Edits plus(List<Edit> more) {
    return new Edits(Stream.concat(list.stream(), more.stream()).toList(), findings);
  }

  public Edits withFindings(List<Finding> more) {
    return new Edits(list, Stream.concat(findings.stream(), more.stream()).distinct().toList());
  }

  /**
   * The edits in this list that {@code others} lacks. The file that an edit came from is ignored.
   */
  public List<Edit> notIn(Edits others) {
    Set<Edit> known = others.list.stream().map(Edit::withoutSource).collect(toSet());
    return list.stream().filter(edit -> !known.contains(edit.withoutSource())).toList();
  }

  /** The wells excluded for one analyte, in the form that {@link CurveOptions} gives them. */
  Set<CurveOptions.Exclusion> exclusions() {
    return list.stream()
        .filter(Edits::isExclusion)
        .flatMap(
            edit ->
                edit.wells().stream().map(well -> new CurveOptions.Exclusion(edit.analyte(), well)))
        .collect(toSet());
  }

  private static boolean isExclusion(Edit edit) {
    return edit.action() == Edit.Action.EXCLUDE
        && !edit.analyte().isEmpty()
        && !edit.wells().isEmpty();
  }

  /** These edits, changed as little as it takes for their exclusions to be those of the options. */
  Edits matching(CurveOptions options) {
    List<CurveOptions.Exclusion> wanted = options.sortedExclusions();
    Set<CurveOptions.Exclusion> stillOut = Set.copyOf(wanted);
    List<Edit> changed = new ArrayList<>();
    for (Edit edit : list) {
      List<Well> kept =
          edit.wells().stream()
              .filter(well -> stillOut.contains(new CurveOptions.Exclusion(edit.analyte(), well)))
              .toList();
      if (!isExclusion(edit)) {
        changed.add(edit);
      } else if (!kept.isEmpty()) {
        changed.add(edit.in(kept));
      }
    }
    Set<CurveOptions.Exclusion> known = exclusions();
    wanted.stream()
        .filter(left -> !known.contains(left))
        .forEach(
            left ->
                changed.add(
                    Edit.of(Instruction.EXCLUDE, List.of(left.well()), "", left.analyte())));
    return new Edits(changed, findings);
  }
}
