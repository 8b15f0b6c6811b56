package app.wellread.analysis;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.Named;
import app.wellread.assay.Numbers;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Whether an analyte, or a whole plate, worked. */
public record Verdict(Level level, String reason) {
  /** Worst first. */
  public enum Level implements Named {
    FAIL("Fail"),
    LOOK("Look"),
    NOT_ASSESSED("Not assessed"),
    PASS("Pass");

    private final String title;

    Level(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  private static final Set<Check> FAILING =
      Set.of(Check.CURVE_FIT, Check.CALIBRATOR_RECOVERY, Check.CONTROL_RANGE);
  private static final Set<Check> INCOMPLETE =
      Set.of(Check.DAMAGED, Check.MALFORMED_ROW, Check.CONFLICT);

  static Verdict of(StandardCurve curve, List<Finding> findings) {
    List<Finding> own =
        findings.stream()
            .filter(
                found ->
                    found.severity() != Finding.Severity.NOTE && concerns(found, curve.analyte()))
            .toList();
    Optional<Finding> failure =
        own.stream()
            .filter(
                found ->
                    found.severity() == Finding.Severity.ERROR && FAILING.contains(found.check()))
            .findFirst();
    if (failure.isPresent()) {
      return new Verdict(
          Level.FAIL,
          failure.get().check() == Check.CONTROL_RANGE
              ? "The control " + failure.get().sampleId() + " is out of range."
              : curve.reason());
    }
    boolean assessed = curve.outcome() == StandardCurve.Outcome.ACCEPTED;
    if (!own.isEmpty()) {
      return new Verdict(
          Level.LOOK,
          tally(own) + (assessed ? " The curve passes." : " The curve is not assessed."));
    }
    return new Verdict(assessed ? Level.PASS : Level.NOT_ASSESSED, curve.reason());
  }

  /** A report that is only partly there lets no analyte pass. */
  private static boolean concerns(Finding finding, Analyte analyte) {
    return finding.analyte() == null
        ? finding.check() == Check.SALVAGED
            || (finding.severity() == Finding.Severity.ERROR
                && INCOMPLETE.contains(finding.check()))
        : analyte.name().equals(finding.analyte());
  }

  private static String tally(List<Finding> findings) {
    return findings.stream()
        .collect(groupingBy(Finding::check, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(
            kind ->
                kind.getKey().title() + (kind.getValue() > 1 ? " (" + kind.getValue() + ")." : "."))
        .collect(joining(" "));
  }

  /** The worst of the analytes, and at least a look where anything else gave a warning. */
  static Verdict ofPlate(Collection<Verdict> analytes, List<Finding> findings) {
    if (analytes.isEmpty()) {
      return new Verdict(Level.NOT_ASSESSED, "No report is open.");
    }
    Level worst =
        analytes.stream().map(Verdict::level).min(Comparator.naturalOrder()).orElseThrow();
    long count = analytes.stream().filter(verdict -> verdict.level() == worst).count();
    List<Finding> warnings =
        findings.stream().filter(found -> found.severity() != Finding.Severity.NOTE).toList();
    String share = count + " of " + Numbers.count(analytes.size(), "analyte");
    if (worst == Level.FAIL) {
      return new Verdict(worst, share + " failed.");
    } else if (!warnings.isEmpty()) {
      List<Check> kinds = warnings.stream().map(Finding::check).distinct().toList();
      return new Verdict(
          Level.LOOK,
          (kinds.size() == 1 ? kinds.get(0).title() + ": " : "")
              + Numbers.count(warnings.size(), "finding")
              + (warnings.size() == 1 ? " needs" : " need")
              + " a look.");
    }
    return new Verdict(
        worst, worst == Level.PASS ? "Every analyte passed." : share + " could not be assessed.");
  }
}
