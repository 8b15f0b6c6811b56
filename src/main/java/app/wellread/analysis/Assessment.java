package app.wellread.analysis;

import static java.util.Comparator.comparing;

import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.Measure;
import app.wellread.assay.Plate;
import app.wellread.assay.WellGroup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Everything that Wellread works out about one plate, each part when it is first needed. */
public final class Assessment {
  private final Plate plate;
  private final Lazy<List<StandardCurve>> curves;
  private final Lazy<List<Finding>> findings;
  private final Lazy<Map<Analyte, Verdict>> verdicts;

  public Assessment(Plate plate) {
    this.plate = plate;
    curves =
        new Lazy<>(
            () ->
                plate.analytes().stream()
                    .map(analyte -> new Calibration(plate, analyte).run())
                    .toList());
    findings = new Lazy<>(() -> check(plate, curves.get()));
    verdicts =
        new Lazy<>(
            () -> {
              Map<Analyte, Verdict> all = new LinkedHashMap<>();
              curves
                  .get()
                  .forEach(curve -> all.put(curve.analyte(), Verdict.of(curve, findings.get())));
              return Collections.unmodifiableMap(all);
            });
  }

  private static List<Finding> check(Plate plate, List<StandardCurve> curves) {
    List<Finding> all = new ArrayList<>(plate.readingFindings());
    all.addAll(WellChecks.of(plate));
    all.addAll(CurveChecks.of(plate, curves));
    BestDilution.of(List.of(plate)).forEach(best -> best.hookFinding().ifPresent(all::add));
    for (TemplateDifference difference : TemplateDifference.of(plate)) {
      all.add(
          Finding.warning(Check.TEMPLATE_MISMATCH, difference.sentence() + " Check which is right.")
              .at(
                  plate.groupAt(difference.well()).map(WellGroup::sampleId).orElse(null),
                  List.of(difference.well())));
    }
    for (Analyte analyte : plate.analytes()) {
      Measure measure = Result.measure(plate, analyte);
      List<String> means =
          plate.groups().stream()
              .filter(group -> Result.of(plate, group, analyte, measure).computed())
              .map(WellGroup::name)
              .toList();
      if (!means.isEmpty()) {
        all.add(
            Finding.note(
                    Check.COMPUTED_MEAN,
                    "Q-View gave no average for "
                        + String.join(", ", means)
                        + ", so the results show Wellread's mean of the replicates.")
                .about(analyte.name()));
      }
    }
    all.sort(comparing(Finding::severity));
    return List.copyOf(all);
  }

  public Plate plate() {
    return plate;
  }

  /** One for each analyte, in spot order. */
  public List<StandardCurve> curves() {
    return curves.get();
  }

  public List<Recalculated> recalculated() {
    return Recalculated.of(plate, curves());
  }

  /** The reader's and the checks', worst first. */
  public List<Finding> findings() {
    return findings.get();
  }

  /** In spot order. */
  public Map<Analyte, Verdict> verdicts() {
    return verdicts.get();
  }
}
