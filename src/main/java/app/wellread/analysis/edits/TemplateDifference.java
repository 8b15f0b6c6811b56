package app.wellread.analysis.edits;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.wellread.assay.Edit;
import app.wellread.assay.Instruction;
import app.wellread.assay.Named;
import app.wellread.assay.Numbers;
import app.wellread.assay.SampleNames;
import app.wellread.assay.Template;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One way in which a well of the project differs from the template. */
public record TemplateDifference(
    Well well, Field field, @Nullable String project, @Nullable String template) {
  /** The part of a well's assignment that differs. */
  public enum Field implements Named {
    SAMPLE_ID("name"),
    WELL_TYPE("type"),
    DILUTION("dilution");

    private final String title;

    Field(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  /** Empty without a template or a report. A section that the template lacks is not compared. */
  public static List<TemplateDifference> of(EditedPlate plate) {
    Template template = plate.plate().choices().template();
    if (template == null || !plate.plate().hasReport()) {
      return List.of();
    }
    boolean names =
        template.assignments().values().stream().anyMatch(entry -> entry.sampleId() != null);
    boolean dilutions =
        template.assignments().values().stream().anyMatch(entry -> entry.dilution() != null);
    SortedSet<Well> wells = new TreeSet<>(template.assignments().keySet());
    plate.groups().forEach(group -> wells.addAll(group.wells()));
    List<TemplateDifference> differences = new ArrayList<>();
    for (Well well : wells) {
      Template.Assignment planned = template.at(well);
      Group group = plate.groupAt(well).orElse(null);
      if (names && !hasName(group, planned.sampleId())) {
        differences.add(
            new TemplateDifference(
                well,
                Field.SAMPLE_ID,
                group == null ? null : group.sampleId(),
                planned.sampleId()));
      }
      if (group == null || planned.equals(Template.Assignment.EMPTY)) {
        continue;
      }
      if (planned.groupType() != null && !planned.type().equals(Optional.of(group.type()))) {
        differences.add(
            new TemplateDifference(
                well,
                Field.WELL_TYPE,
                group.type().id(),
                planned.type().map(WellType::id).orElse(planned.groupType())));
      }
      if (dilutions
          && Math.abs(requireNonNullElse(planned.dilution(), 1.0) / group.dilutionFactor() - 1)
              > 1e-9) {
        differences.add(
            new TemplateDifference(
                well, Field.DILUTION, text(group.dilution()), text(planned.dilution())));
      }
    }
    return differences;
  }

  private static boolean hasName(@Nullable Group group, @Nullable String name) {
    if (group == null || name == null) {
      return group == null && name == null;
    }
    return Stream.of(
            group.sampleId(),
            group.name(),
            group.sampleId().equals(group.reported().sampleId()) ? group.reported().name() : "")
        .map(SampleNames::key)
        .anyMatch(SampleNames.key(name)::equals);
  }

  private static @Nullable String text(@Nullable Double dilution) {
    return dilution == null ? null : Numbers.exact(dilution);
  }

  /**
   * The edit that gives the well's group the template's value. Empty where the template splits the
   * group or leaves the well empty, because only Q-View can move a well to another group.
   */
  public Optional<Edit> remedy(EditedPlate plate) {
    Template planned = requireNonNull(plate.plate().choices().template());
    return plate
        .groupAt(well)
        .filter(
            group ->
                group.wells().stream().map(each -> correction(planned.at(each))).distinct().count()
                    == 1)
        .flatMap(
            group -> correction(planned.at(well)).map(instruction -> group.edit(instruction, "")));
  }

  private Optional<Instruction> correction(Template.Assignment planned) {
    return switch (field) {
      case SAMPLE_ID -> Optional.ofNullable(planned.sampleId()).map(Instruction.Rename::new);
      case WELL_TYPE -> planned.type().map(Instruction.SetType::new);
      case DILUTION ->
          Optional.of(requireNonNullElse(planned.dilution(), 1.0))
              .filter(Instruction.SetDilution::allows)
              .map(Instruction.SetDilution::new);
    };
  }

  public String sentence() {
    return "The "
        + field.title()
        + " is "
        + quoted(project)
        + " on the plate but "
        + quoted(template)
        + " in the template.";
  }

  private static String quoted(@Nullable String value) {
    return value == null ? "empty" : "“" + value + "”";
  }
}
