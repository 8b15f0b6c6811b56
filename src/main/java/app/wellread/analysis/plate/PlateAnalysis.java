package app.wellread.analysis.plate;

import app.wellread.analysis.common.Lazy;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.curves.Fits;
import app.wellread.analysis.curves.Loan;
import app.wellread.analysis.curves.Nominals;
import app.wellread.analysis.curves.Recalculated;
import app.wellread.analysis.curves.StandardCurve;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.edits.Group;
import app.wellread.assay.Analyte;
import app.wellread.assay.Edit;
import app.wellread.assay.Plate;
import app.wellread.assay.Reading;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What Wellread works out about one plate on its own, each part when it is first needed. Screens
 * and tables ask the study for the plate's {@link Judgement}, which adds what other plates show.
 */
public final class PlateAnalysis {
  private final EditedPlate edited;
  private final Fits fits;

  /** By spot. */
  private final Map<Integer, Loan> loans;

  private final Nominals nominals;
  private final Acceptances acceptances;
  private final Lazy<List<AnalyteRun>> runs;
  private final Lazy<List<Value>> values;
  private final Lazy<List<Concern>> concerns;
  private final Lazy<List<FormerControl>> formerControls;

  public PlateAnalysis(Plate plate) {
    this(plate, new Fits(), Map.of());
  }

  private PlateAnalysis(Plate plate, Fits fits, Map<Integer, Loan> loans) {
    this.fits = fits;
    this.loans = loans;
    edited = edit(plate, fits);
    nominals = new Nominals(edited, plate.choices().curves());
    runs = new Lazy<>(() -> plate.analytes().stream().map(this::calibrate).toList());
    acceptances = new Acceptances(this);
    values = new Lazy<>(this::read);
    concerns = new Lazy<>(() -> PlateRules.of(this));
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
    return changed.equals(plate()) ? this : new PlateAnalysis(changed, fits, loans);
  }

  /**
   * This analysis with curves borrowed from other plates. {@code granted} has the outcome of each
   * edit that asks for such a curve, by the analyte's spot number.
   */
  public PlateAnalysis with(Map<Integer, Loan> granted) {
    return granted.equals(loans) ? this : new PlateAnalysis(plate(), fits, granted);
  }

  private AnalyteRun calibrate(Analyte analyte) {
    AnalyteRun own = AnalyteRun.of(edited, nominals, analyte, fits);
    Loan loan = loans.get(analyte.spot());
    return loan != null && edited.has(Edit.Action.USE_CURVE, analyte) ? own.with(loan) : own;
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

  /** The controls' values, still without the marks that the rules give. */
  public List<Value> controlValues() {
    return values().stream().filter(value -> value.group().type() == WellType.CONTROL).toList();
  }

  public List<FormerControl> formerControls() {
    return formerControls.get();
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

  List<Value> values(AnalyteRun run) {
    int place = plate().analytes().indexOf(run.analyte());
    return IntStream.range(0, edited.groups().size())
        .mapToObj(group -> values().get(group * runs().size() + place))
        .toList();
  }

  Fits fits() {
    return fits;
  }
}
