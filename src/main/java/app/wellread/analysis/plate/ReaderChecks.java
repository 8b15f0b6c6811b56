package app.wellread.analysis.plate;

import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.edits.TemplateDifference;
import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Edit;
import app.wellread.assay.Finding;
import app.wellread.assay.Source;
import app.wellread.assay.Template;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Puts what the reader could not read, and what the template contradicts, on the values concerned.
 */
final class ReaderChecks {
  private static final Set<Check> LOSSES =
      Set.of(Check.DAMAGED, Check.MALFORMED_ROW, Check.CONFLICT);

  private ReaderChecks() {}

  static List<Concern> of(PlateAnalysis analysed) {
    EditedPlate plate = analysed.edited();
    List<Concern> concerns = new ArrayList<>();
    plate.plate().readingFindings().forEach(finding -> concerns.add(unread(plate, finding)));
    TemplateDifference.of(plate).forEach(difference -> concerns.add(differs(plate, difference)));
    guessedTypes(plate).ifPresent(concerns::add);
    plate
        .misfits()
        .forEach(
            (index, why) -> concerns.add(misfit(plate.plate().edits().list().get(index), why)));
    if (plate.plate().source().method() == Source.Method.GRID
        && plate.plate().choices().template() == null) {
      concerns.add(Concern.of(new FileCause.UnnamedWells()));
    }
    return concerns;
  }

  private static Concern unread(EditedPlate plate, Finding finding) {
    Template template = plate.plate().choices().template();
    // A fault in the template says nothing about the readings, until it makes a difference.
    boolean ofTemplate = template != null && template.findings().contains(finding);
    List<Group> groups = ofTemplate ? List.of() : groups(plate, finding);
    Analyte analyte =
        plate.plate().analytes().stream()
            .filter(each -> each.name().equals(finding.analyte()))
            .findFirst()
            .orElse(null);
    return new Concern(
        new FileCause.Unread(finding, effect(finding, groups)), groups, finding.wells(), analyte);
  }

  private static Concern misfit(Edit edit, String why) {
    return Concern.of(new FileCause.EditMisfit(edit, why));
  }

  /** A wrong guess would take a sample out of the results, so every guess is named. */
  private static Optional<Concern> guessedTypes(EditedPlate plate) {
    Map<WellType, List<String>> guesses = new EnumMap<>(WellType.class);
    for (WellType type : List.of(WellType.STANDARD, WellType.NEGATIVE, WellType.CONTROL)) {
      List<String> names =
          plate.groups(type).stream()
              .filter(Group::isGuessed)
              .map(Group::sampleId)
              .distinct()
              .toList();
      if (!names.isEmpty()) {
        guesses.put(type, names);
      }
    }
    return guesses.isEmpty()
        ? Optional.empty()
        : Optional.of(Concern.of(new FileCause.GuessedTypes(guesses)));
  }

  private static List<Group> groups(EditedPlate plate, Finding finding) {
    return plate.groups().stream()
        .filter(
            group ->
                finding.wells().isEmpty()
                    ? group.reported().sampleId().equals(finding.sampleId())
                        || group.reported().name().equals(finding.sampleId())
                    : !Collections.disjoint(group.wells(), finding.wells()))
        .toList();
  }

  /** A report that is only partly there lets no analyte pass. */
  private static Effect effect(Finding finding, List<Group> groups) {
    if (finding.severity() == Finding.Severity.NOTE) {
      return Effect.NOTE;
    }
    boolean lost =
        finding.severity() == Finding.Severity.ERROR
            && LOSSES.contains(finding.check())
            && (groups.isEmpty() || finding.check() == Check.DAMAGED);
    return lost || finding.check() == Check.SALVAGED ? Effect.LOOK : Effect.CHECK;
  }

  private static Concern differs(EditedPlate plate, TemplateDifference difference) {
    return Concern.of(new FileCause.TemplateDiffers(difference))
        .in(plate.groupAt(difference.well()).stream().toList(), List.of(difference.well()));
  }
}
