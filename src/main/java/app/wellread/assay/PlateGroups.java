package app.wellread.assay;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A report's groups, with the types that the database or the template gives, and the names that the
 * user chose.
 */
record PlateGroups(Source source, Choices choices) {
  List<WellGroup> of(Report report) {
    Template template = choices.template();
    List<WellGroup> written =
        source.method() == Source.Method.GRID && template != null
            ? GridGroups.of(report.groups(), template)
            : report.groups();
    return written.stream().map(this::typed).map(this::renamed).toList();
  }

  private WellGroup typed(WellGroup group) {
    WellType stored =
        source.storedTypes().getOrDefault(group.name(), source.storedTypes().get(group.sampleId()));
    if (stored != null) {
      return group.typed(stored, WellGroup.TypeSource.DATABASE);
    }
    Template template = choices.template();
    if (template == null) {
      return group;
    }
    // A template that has another sample in these wells says nothing about this one.
    Set<String> names =
        Stream.of(group.name(), group.sampleId(), SampleNames.stripPrefix(group.sampleId()))
            .map(SampleNames::key)
            .collect(toSet());
    List<WellType> types =
        group.wells().stream()
            .map(template::at)
            .filter(
                entry ->
                    entry.sampleId() == null || names.contains(SampleNames.key(entry.sampleId())))
            .flatMap(entry -> entry.type().stream())
            .distinct()
            .toList();
    return types.size() == 1 ? group.typed(types.get(0), WellGroup.TypeSource.TEMPLATE) : group;
  }

  private WellGroup renamed(WellGroup group) {
    return choices.stripPrefix()
        ? new WellGroup(
            SampleNames.stripPrefix(group.name()),
            SampleNames.stripPrefix(group.sampleId()),
            group.dilution(),
            group.rows(),
            group.type(),
            group.typeSource())
        : group;
  }
}
