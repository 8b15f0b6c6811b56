package app.wellread.read.saved;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import app.wellread.assay.Choices;
import app.wellread.assay.Companions;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Edits;
import app.wellread.assay.Plate;
import app.wellread.assay.PlateId;
import app.wellread.assay.Report;
import app.wellread.assay.Threshold;
import app.wellread.assay.Thresholds;
import app.wellread.assay.WellPlacement;
import app.wellread.read.ReadException;
import app.wellread.read.folder.ReportChoice;
import app.wellread.read.saved.SavedFile.MayLack;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A plate in the Wellread file: its reports as written, which are parsed anew, and the user's work.
 */
record SavedPlate(
    String name,
    @MayLack @Nullable Integer reportNumber,
    boolean stripPrefix,
    SortedMap<String, Double> thresholds,
    Curves curves,
    @MayLack @Nullable SavedTemplate template,
    SavedSource source,
    @MayLack @Nullable List<SavedEdit> edits,
    @MayLack @Nullable List<SavedFinding> editFindings,
    @MayLack @Nullable List<SavedInput> files,
    @MayLack @Nullable List<Companions.Export> companions,
    @MayLack @Nullable String id,
    @MayLack @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable WellPlacement placement) {

  record Curves(
      @MayLack @Nullable String model,
      String weighting,
      @MayLack @Nullable Double dilutionFactor,
      @MayLack @Nullable String topLevel,
      SortedMap<String, Double> topCalibrators,
      @MayLack @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Exclusion> exclusions) {
    static Curves of(CurveOptions options) {
      return new Curves(
          options.model() == null ? null : options.model().id(),
          options.weighting().id(),
          options.dilutionFactor(),
          options.topLevel() == null ? null : options.topLevel().id(),
          new TreeMap<>(options.topCalibrators()),
          null);
    }

    CurveOptions options() {
      return new CurveOptions(
          model == null ? null : SavedFile.named(CurveOptions.Model.values(), model),
          SavedFile.named(CurveOptions.Weighting.values(), weighting),
          requireNonNullElse(exclusions, List.<Exclusion>of()).stream()
              .map(left -> new CurveOptions.Exclusion(left.analyte(), SavedFile.well(left.well())))
              .collect(toSet()),
          topCalibrators,
          dilutionFactor,
          topLevel == null ? null : SavedFile.named(CurveOptions.TopLevel.values(), topLevel));
    }
  }

  /** A left-out calibrator of format 1, which opens as an edit. */
  record Exclusion(String analyte, String well) {}

  static SavedPlate of(Plate plate) {
    Choices choices = plate.choices();
    SortedMap<String, Double> thresholds = new TreeMap<>();
    choices
        .thresholds()
        .values()
        .forEach((threshold, value) -> thresholds.put(threshold.id(), value));
    return new SavedPlate(
        plate.name(),
        plate.reportNumber(),
        choices.stripPrefix(),
        thresholds,
        Curves.of(choices.curves()),
        choices.template() == null ? null : SavedTemplate.of(choices.template()),
        SavedSource.of(plate.source()),
        plate.edits().list().stream().map(SavedEdit::of).toList(),
        SavedFinding.of(plate.edits().findings()),
        plate.files().stream().map(SavedInput::of).toList(),
        plate.companions().exports(),
        plate.id(),
        choices.placement());
  }

  Plate plate() throws ReadException {
    Map<Threshold, Double> limits = new EnumMap<>(Threshold.class);
    thresholds.forEach((id, value) -> limits.put(SavedFile.named(Threshold.values(), id), value));
    Choices choices =
        new Choices(
            template == null ? null : template.template(),
            stripPrefix,
            new Thresholds(limits),
            curves.options(),
            placement);
    Plate closed =
        new Plate(name, source.source(), null, Report.NONE, choices)
            .withFiles(
                requireNonNullElse(files, List.<SavedInput>of()).stream()
                    .map(SavedInput::input)
                    .toList())
            .with(new Companions(requireNonNullElse(companions, List.of()), 0, 0, List.of()));
    if (edits != null) {
      closed =
          closed.with(
              new Edits(
                  edits.stream().map(SavedEdit::edit).toList(),
                  SavedFinding.findings(requireNonNullElse(editFindings, List.of()))));
    }
    Plate open = reportNumber == null ? closed : ReportChoice.open(closed, reportNumber);
    return id == null ? open : open.with(PlateId.parse(id));
  }
}
