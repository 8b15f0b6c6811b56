package app.wellread.analysis.plate;

import app.wellread.analysis.common.Lazy;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.curves.Fits;
import app.wellread.analysis.curves.Nominals;
import app.wellread.analysis.curves.Recalculated;
import app.wellread.analysis.curves.StandardCurve;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.edits.Group;
import app.wellread.assay.Analyte;
import app.wellread.assay.Plate;
import app.wellread.assay.Reading;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What Wellread works out about one plate on its own, each part when it is first needed. Screens
 * and tables ask the study for the plate's {@link Judgement}, which adds what other plates show.
 */
public final class PlateAnalysis {
  private final EditedPlate edited;
  private final Fits fits;
  private final Nominals nominals;
  private final Acceptances acceptances;
  private final Lazy<List<AnalyteRun>> runs;
  private final Lazy<List<Value>> values;
  private final Lazy<List<Concern>> concerns;
  private final Lazy<List<FormerControl>> formerControls;
  private volatile @Nullable Judgement latest;

  public PlateAnalysis(Plate plate) {
    this(plate, new Fits());
  }

  private PlateAnalysis(Plate plate, Fits fits) {
    this.fits = fits;
    edited = edit(plate, fits);
    nominals = new Nominals(edited, plate.choices().curves());
    runs =
        new Lazy<>(
            () ->
                plate.analytes().stream()
                    .map(analyte -> AnalyteRun.of(edited, nominals, analyte, fits))
                    .toList());
    acceptances = new Acceptances(this);
    values = new Lazy<>(this::read);
    concerns = new Lazy<>(this::check);
    formerControls = new Lazy<>(() -> FormerControl.of(edited, runs()));
  }

  /**
   * B0 is a calibrator on a competitive assay and a sample on any other, so it takes a curve to
   * tell.
   */
  private static EditedPlate edit(Plate plate, Fits fits) {
    EditedPlate plain = new EditedPlate(plate, false);
    if (plain.groups(WellType.SAMPLE).stream().noneMatch(Group::isNamedB0)) {
      return plain;
    }
    Nominals nominals = new Nominals(plain, plate.choices().curves());
    boolean competitive =
        plate.analytes().stream()
            .anyMatch(analyte -> AnalyteRun.of(plain, nominals, analyte, fits).falls());
    return competitive ? new EditedPlate(plate, true) : plain;
  }

  /**
   * The analysis of this plate in another state. A curve is fitted again only if its calibrators
   * have changed.
   */
  public PlateAnalysis update(Plate changed) {
    return changed.equals(plate()) ? this : new PlateAnalysis(changed, fits);
  }

  /** Fits the curves and applies the plate's own rules now, and not when they are first needed. */
  public void prepare() {
    concerns.get();
  }

  private List<Value> read() {
    return edited.groups().stream()
        .flatMap(group -> runs().stream().map(run -> Values.of(edited, group, run)))
        .toList();
  }

  /** Every rule that needs one plate only is called from here. */
  private List<Concern> check() {
    List<Concern> all = new ArrayList<>(ReaderChecks.of(edited));
    edited.groups().forEach(group -> all.addAll(WellChecks.of(edited, group)));
    for (AnalyteRun run : runs()) {
      all.addAll(CurveChecks.of(edited, nominals, run, fits));
      ValueChecks checks = new ValueChecks(edited, run);
      List<Value> own =
          values().stream()
              .filter(value -> value.analyte().spot() == run.analyte().spot())
              .toList();
      for (Value value : own) {
        all.addAll(checks.of(value));
        if (value.group().type() == WellType.NEGATIVE) {
          BlankCheck.of(edited, value).ifPresent(all::add);
        }
      }
      computedMeans(own).ifPresent(note -> all.add(note.about(run.analyte())));
    }
    all.addAll(CalibratorCorrections.of(this));
    all.addAll(controlConcerns());
    all.addAll(EmptyWells.of(edited, runs()));
    return all;
  }

  private List<Concern> controlConcerns() {
    List<ControlResult> controls =
        controlValues().stream()
            .filter(
                value -> value.status() != Status.REJECTED || edited.isRejected(value.analyte()))
            .map(value -> ControlResult.of(edited, value, false))
            .toList();
    List<Concern> found = new ArrayList<>();
    controls.forEach(control -> control.concern().ifPresent(found::add));
    for (FormerControl former : formerControls()) {
      ControlResult then = ControlResult.of(edited, former.value(), false);
      if (then.isOut()
          && controls.stream().noneMatch(now -> now.isOut() && former.became(now.value()))) {
        found.add(former.concern(new ControlCause.OutOfRange(then)));
      }
    }
    return found;
  }

  /** The controls' values, still without the marks that the rules give. */
  public List<Value> controlValues() {
    return values().stream().filter(value -> value.group().type() == WellType.CONTROL).toList();
  }

  public List<FormerControl> formerControls() {
    return formerControls.get();
  }

  private static Optional<Concern> computedMeans(List<Value> values) {
    List<String> names =
        values.stream()
            .filter(value -> value.origin() == Value.Origin.MEAN && !value.edited())
            .map(value -> value.group().name())
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(Concern.of(new ValueCause.ComputedMeans(names)));
  }

  public Plate plate() {
    return edited.plate();
  }

  public EditedPlate edited() {
    return edited;
  }

  Acceptances acceptances() {
    return acceptances;
  }

  public Nominals nominals() {
    return nominals;
  }

  /** One for each analyte, in spot order. */
  public List<AnalyteRun> runs() {
    return runs.get();
  }

  public AnalyteRun run(Analyte analyte) {
    return runs().stream()
        .filter(run -> run.analyte().spot() == analyte.spot())
        .findFirst()
        .orElseThrow();
  }

  public List<StandardCurve> curves() {
    return runs().stream().map(AnalyteRun::curve).toList();
  }

  public List<Recalculated> recalculated() {
    return Recalculated.of(edited, curves());
  }

  /** Each well of a group by Wellread's curve, whether or not that is in use; empty without one. */
  public Map<Well, Reading> recalculated(Group group, Analyte analyte) {
    StandardCurve curve = run(analyte).curve();
    Map<Well, Reading> wells = new HashMap<>();
    if (curve.fit() != null) {
      group
          .replicates()
          .forEach(
              rows ->
                  rows.wells()
                      .forEach(
                          well ->
                              wells.put(well, curve.read(edited, group, rows.signal(analyte)))));
    }
    return wells;
  }

  /** Group by group, and still without their statuses. */
  List<Value> values() {
    return values.get();
  }

  List<Concern> concerns() {
    return concerns.get();
  }

  /**
   * The plate before its samples' runs are compared. The judgement is kept for as long as the other
   * plates have the same to say.
   */
  public Judgement with(FromStudy fromStudy) {
    Judgement known = latest;
    if (known == null || !known.fromStudy().equals(fromStudy)) {
      known = new Judgement(this, fromStudy);
      latest = known;
    }
    return known;
  }
}
