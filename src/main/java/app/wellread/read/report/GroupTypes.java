package app.wellread.read.report;

import static java.util.stream.Collectors.toSet;

import app.wellread.assay.SampleNames;
import app.wellread.assay.WellGroup;
import app.wellread.assay.WellType;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Gives each group the type that its name and the report's own rows suggest. */
final class GroupTypes {
  private GroupTypes() {}

  static List<WellGroup> of(List<WellGroup> groups) {
    Set<String> series =
        groups.stream()
            .filter(group -> group.typeByRows().equals(Optional.of(WellType.STANDARD)))
            .map(GroupTypes::letters)
            .collect(toSet());
    return groups.stream().map(group -> typed(group, series)).toList();
  }

  /** {@code series} holds the names, without their numbers, of the groups with nominal values. */
  private static WellGroup typed(WellGroup group, Set<String> series) {
    WellType byName =
        WellType.guess(SampleNames.withoutDilution(group.sampleId(), group.dilutionFactor()));
    WellType type = byName;
    // A control or a blank may have a nominal value too, so the rows overrule only these two.
    if (byName == WellType.SAMPLE) {
      type = group.typeByRows().orElse(byName);
    } else if (byName == WellType.STANDARD
        && !series.isEmpty()
        && !series.contains(letters(group))) {
      type = group.typeByRows().orElse(WellType.SAMPLE);
    }
    return new WellGroup(
        group.name(),
        group.sampleId(),
        group.dilution(),
        group.rows(),
        type,
        type == byName ? WellGroup.TypeSource.NAME : WellGroup.TypeSource.REPORT);
  }

  private static String letters(WellGroup group) {
    return group.sampleId().replaceAll("\\P{L}", "").toLowerCase(Locale.ROOT);
  }
}
