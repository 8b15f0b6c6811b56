package app.wellread.read.folder;

import static java.util.Objects.requireNonNull;

import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Companions;
import app.wellread.assay.Finding;
import app.wellread.assay.Measure;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Preamble;
import app.wellread.assay.Report;
import app.wellread.assay.ReportDates;
import app.wellread.assay.Well;
import app.wellread.assay.WellGroup;
import app.wellread.read.ReadException;
import app.wellread.read.report.ReportHeader;
import app.wellread.read.report.ReportParser;
import app.wellread.read.text.Findings;
import app.wellread.read.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Compares a plate's open report with the other files of that plate. */
public final class CrossCheck {
  private record Cell(List<Well> wells, String statistic, int spot) {}

  private final Plate plate;
  private final Findings findings = new Findings();
  private final Set<Cell> compared = new HashSet<>();
  private final Set<Cell> differing = new HashSet<>();
  private final List<String> comparedFiles = new ArrayList<>();

  private CrossCheck(Plate plate) {
    this.plate = plate;
  }

  /** The plate with these companions, and with the outcome of comparing them. */
  public static Plate of(Plate plate, List<Companions.Export> exports) throws ReadException {
    CrossCheck check = new CrossCheck(plate);
    for (Companions.Export export : plate.hasReport() ? exports : List.<Companions.Export>of()) {
      check.add(export);
    }
    Companions counts =
        new Companions(exports, check.compared.size(), check.differing.size(), List.of());
    String files =
        plate.source().fileName()
            + " was compared with "
            + String.join(", ", check.comparedFiles)
            + ".";
    counts
        .sentence()
        .ifPresent(
            sentence -> check.findings.add(Finding.note(Check.AGREEMENT, sentence + " " + files)));
    return plate.with(
        new Companions(exports, counts.compared(), counts.differing(), check.findings.list()));
  }

  private void add(Companions.Export export) throws ReadException {
    Report theirs = ReportParser.parse(export.text());
    String file = export.fileName();
    Relative closest =
        Relative.of(plate, theirs, !ReportHeader.occursIn(export.text()))
            .filter(each -> each.kinship().isOnePlate())
            .orElse(null);
    if (closest != null && !Objects.equals(plate.reportNumber(), closest.number())) {
      ofAnotherReport(file, closest, theirs);
    } else if (closest != null && closest.kinship() == Kinship.SAME_IMAGE) {
      ofTheSameImage(file, theirs);
    } else {
      compare(file, theirs, pair -> true, true);
    }
  }

  private void ofTheSameImage(String file, Report theirs) {
    String ourDate = Preamble.REPORT_CREATED.of(plate).orElse("");
    String theirDate = Preamble.REPORT_CREATED.of(theirs).orElse("");
    boolean newer = ReportDates.isAfter(theirDate, ourDate);
    if (!newer && !ReportDates.isAfter(ourDate, theirDate)) {
      // Without dates to tell them apart, the two have no reason to differ.
      compare(file, theirs, pair -> true, true);
      return;
    }
    String message =
        file
            + " is "
            + (newer ? "a newer" : "an older")
            + " report of the same image, so only its pixel intensities were compared.";
    findings.add(
        newer
            ? Finding.warning(
                Check.AGREEMENT,
                message + " Save the project again in Q-View, or open that export alone.")
            : Finding.note(Check.AGREEMENT, message));
    compare(file, theirs, CrossCheck::isOneWellsSignal, false);
  }

  private static boolean isOneWellsSignal(Comparison.Pair pair) {
    return pair.is(Measure.INTENSITY)
        && pair.row().isSingleWell()
        && pair.ours().measured() != null
        && pair.theirs().measured() != null;
  }

  private void ofAnotherReport(String file, Relative closest, Report theirs) {
    List<Comparison.Pair> pairs = Comparison.of(closest.report(), theirs);
    long differences = pairs.stream().filter(pair -> !pair.agrees()).count();
    boolean older = closest.number() < requireNonNull(plate.reportNumber());
    findings.add(
        Finding.note(
            Check.AGREEMENT,
            file
                + " is an export of "
                + (older ? "an older" : "a newer")
                + " report, number "
                + closest.number()
                + ", and not of the one that is open. "
                + (differences == 0
                    ? "It agrees with that one in all "
                    : "It differs from that one in " + differences + " of ")
                + Numbers.count(pairs.size(), "value")
                + "."));
  }

  /** {@code whole} compares names and limits as well as the cells. */
  private void compare(
      String file, Report theirs, Predicate<Comparison.Pair> wanted, boolean whole) {
    List<Comparison.Pair> pairs =
        Comparison.of(plate.report(), theirs).stream().filter(wanted).toList();
    if (pairs.isEmpty()) {
      findings.add(
          Finding.note(
              Check.AGREEMENT,
              file
                  + " belongs to this plate, but shares no value with its report, so nothing could"
                  + " be compared."));
      return;
    }
    comparedFiles.add(file);
    pairs.forEach(pair -> compareCell(pair, file, whole));
    if (whole) {
      Comparison.spots(plate.report(), theirs)
          .forEach((ours, other) -> compareLimits(ours, other, file));
    }
  }

  private void compareCell(Comparison.Pair pair, String file, boolean withName) {
    Cell cell = new Cell(pair.wells(), pair.row().label().text(), pair.analyte().spot());
    WellGroup group = pair.group();
    compared.add(cell);
    if (!pair.agrees()) {
      differing.add(cell);
      String what = pair.row().label().text() + " of " + Well.join(pair.wells());
      findings.add(
          difference(what, pair.ours().raw(), pair.theirs().raw(), file)
              .at(group.sampleId(), pair.wells())
              .about(pair.analyte().name()));
    }
    if (withName && !pair.namesAgree()) {
      differing.add(cell);
      String what = "The name of " + Well.join(group.wells());
      findings.add(
          difference(what, group.name(), pair.theirGroup().name(), file)
              .at(group.sampleId(), group.wells()));
    }
  }

  private void compareLimits(Analyte ours, Analyte theirs, String file) {
    for (Analyte.Limit limit : Analyte.Limit.values()) {
      Double one = ours.limit(limit);
      Double other = theirs.limit(limit);
      if (one != null
          && other != null
          && !Comparison.agree(Numbers.exact(one), one, Numbers.exact(other), other)) {
        findings.add(
            difference(
                    "The limit " + limit.name().replace('_', ' '),
                    Numbers.exact(one),
                    Numbers.exact(other),
                    file)
                .about(ours.name()));
      }
    }
  }

  private Finding difference(String what, String ours, String theirs, String file) {
    return Finding.error(
        Check.AGREEMENT,
        what
            + " is "
            + Text.quote(ours)
            + " in "
            + plate.source().fileName()
            + " but "
            + Text.quote(theirs)
            + " in "
            + file
            + ". The first is shown. Look it up in Q-View.");
  }
}
