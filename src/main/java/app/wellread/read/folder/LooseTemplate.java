package app.wellread.read.folder;

import static java.util.Objects.requireNonNullElse;

import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.SampleNames;
import app.wellread.assay.Template;
import app.wellread.assay.WellType;
import java.util.List;
import java.util.Optional;

/** A template that has not been given to a plate yet. */
public record LooseTemplate(Template template, InputFile file) {
  private static final double MOST_NAMES = 0.5;

  public Plate applyTo(Plate plate) {
    return plate.with(plate.choices().withTemplate(template)).withFiles(List.of(file));
  }

  /** Whether the plate has its template from this very file. */
  public boolean wasUsedBy(Plate plate) {
    Template used = plate.choices().template();
    return used != null
        && used.fileName().equals(file.name())
        && plate.files().stream().anyMatch(own -> own.sha256().equals(file.sha256()));
  }

  /**
   * The one among these that is the plate's: by the samples' names, and then by the files' places.
   */
  static Optional<LooseTemplate> of(Plate plate, List<LooseTemplate> all, List<Plate> plates) {
    double best = all.stream().mapToDouble(each -> each.namesShared(plate)).max().orElse(0);
    List<LooseTemplate> fitting =
        all.stream()
            .filter(
                each ->
                    best < MOST_NAMES ? each.fitsNoOther(plates) : each.namesShared(plate) == best)
            .toList();
    List<LooseTemplate> beside =
        fitting.stream()
            .filter(each -> Places.shareFolder(List.of(each.file), plate.files()))
            .toList();
    List<LooseTemplate> named =
        beside.stream()
            .filter(each -> Places.shareName(List.of(each.file), plate.files()))
            .toList();
    boolean alone =
        plates.stream().filter(other -> Places.shareFolder(other.files(), plate.files())).count()
            == 1;
    List<List<LooseTemplate>> clues =
        best >= MOST_NAMES
            ? List.of(fitting, beside, named)
            : alone ? List.of(named, beside) : List.of(named);
    return clues.stream()
        .filter(
            found ->
                found.stream().map(each -> each.template.assignments()).distinct().count() == 1)
        .map(found -> found.get(0))
        .findFirst();
  }

  /** Whether another template has already given the plates all that this one would. */
  boolean isUsedBy(Plate plate) {
    Template used = plate.choices().template();
    return used != null && used.assignments().equals(template.assignments());
  }

  private boolean fitsNoOther(List<Plate> plates) {
    return plates.stream().allMatch(plate -> namesShared(plate) < MOST_NAMES);
  }

  /**
   * The share of the plate's sample wells that have their name here. Calibrators are alike on all
   * plates.
   */
  private double namesShared(Plate plate) {
    return plate.groups(WellType.SAMPLE).stream()
        .flatMap(
            group ->
                group.wells().stream()
                    .map(
                        well ->
                            SampleNames.looseKey(
                                    requireNonNullElse(template.at(well).sampleId(), ""))
                                .equals(SampleNames.looseKey(group.sampleId()))))
        .mapToInt(same -> same ? 1 : 0)
        .average()
        .orElse(0);
  }
}
