package app.wellread.read.folder;

import static java.util.Comparator.comparing;

import app.wellread.assay.Check;
import app.wellread.assay.Choices;
import app.wellread.assay.Companions;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Edit;
import app.wellread.assay.Edits;
import app.wellread.assay.Finding;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.PlateId;
import app.wellread.assay.Preamble;
import app.wellread.assay.ReportDates;
import app.wellread.assay.Source;
import app.wellread.read.ReadException;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Makes one plate of two files that hold it: read from the fuller, and checked against the other.
 */
final class Merger {
  private static final List<Source.Method> FULLEST_LAST =
      List.of(
          Source.Method.GRID, Source.Method.SALVAGE, Source.Method.EXPORT, Source.Method.DATABASE);

  static final Finding BOTH_EDITS_APPLIED =
      Finding.warning(
          Check.EDIT,
          "Two copies of this plate came with different edits, and all of them are applied. Check"
              + " the list of edits.");

  private Merger() {}

  /** The two, with the one to read from first. Among equals, {@code open} stays. */
  private static List<Plate> ranked(Plate open, Plate arrival) {
    int order =
        comparing(Plate::hasReport)
            .thenComparing(plate -> FULLEST_LAST.indexOf(plate.source().method()))
            .thenComparing(plate -> plate.source().reports().size())
            .thenComparing(
                (one, other) -> Boolean.compare(isNewer(one, other), isNewer(other, one)))
            .thenComparing(plate -> plate.report().cells())
            .thenComparing(plate -> !plate.source().isDamaged())
            .compare(arrival, open);
    return order > 0 ? List.of(arrival, open) : List.of(open, arrival);
  }

  private static boolean isNewer(Plate one, Plate other) {
    return ReportDates.isAfter(
        Preamble.REPORT_CREATED.of(one).orElse(""), Preamble.REPORT_CREATED.of(other).orElse(""));
  }

  static boolean isGrid(Plate plate) {
    return plate.source().method() == Source.Method.GRID;
  }

  static Kinship kinship(Plate open, Plate arrival) throws ReadException {
    Optional<DamagedCopy> damaged = DamagedCopy.among(open, arrival);
    if (damaged.isPresent()) {
      return damaged.get().kinship();
    } else if (!open.hasReport() || !arrival.hasReport()) {
      // Without readings, only a copy of the same project can be told.
      boolean copy =
          open.source().layout().equals(arrival.source().layout()) && shareAName(open, arrival);
      return copy ? Kinship.SAME_REPORT : Kinship.UNRELATED;
    }
    // A project's older reports may be of other images, so the image decides at once only without a
    // history.
    boolean noHistory =
        open.source().reports().size() == 1 && arrival.source().reports().size() == 1;
    if (Kinship.differIn(open.report(), arrival.report(), Preamble.PROJECT, Preamble.PLATE)
        || (noHistory && Kinship.differIn(open.report(), arrival.report(), Preamble.IMAGE))) {
      return Kinship.UNRELATED;
    }
    List<Plate> pair = ranked(open, arrival);
    return Relative.of(pair.get(0), pair.get(1).report(), isGrid(pair.get(1)))
        .map(Relative::kinship)
        .orElse(Kinship.UNRELATED);
  }

  static boolean shareAName(Plate one, Plate other) {
    return !Collections.disjoint(names(one), names(other));
  }

  /** Whether it is a damaged project, of which the other is a sound one. */
  static boolean isMendedBy(Plate plate, Plate other) {
    return plate.source().isDamaged()
        && other.source().method() == Source.Method.DATABASE
        && !other.source().isDamaged();
  }

  private static List<String> names(Plate plate) {
    return Stream.concat(
            Stream.of(plate.source().fileName()), plate.files().stream().map(InputFile::name))
        .toList();
  }

  /**
   * The work on both is kept. Where their choices differ, those of {@code worked}, which is one of
   * the two, hold.
   */
  static Plate merge(Plate open, Plate arrival, Plate worked) throws ReadException {
    List<Plate> pair = worked.equals(arrival) ? ranked(arrival, open) : ranked(open, arrival);
    boolean exportIsFuller =
        pair.get(1).source().method() == Source.Method.EXPORT
            && pair.get(1).report().cells() > pair.get(0).report().cells()
            && Kinship.of(pair.get(1).report(), pair.get(0).report(), false) == Kinship.SAME_REPORT;
    Plate main = pair.get(exportIsFuller ? 1 : 0);
    Plate other = pair.get(exportIsFuller ? 0 : 1);

    Set<Companions.Export> exports = new LinkedHashSet<>(main.companions().exports());
    boolean mended = isMendedBy(other, main);
    if (other.hasReport() && !isCopy(main, other) && !mended) {
      exports.add(new Companions.Export(other.source().fileName(), other.reportText()));
    }
    exports.addAll(other.companions().exports());
    Plate merged =
        withWorkOf(worked, worked.equals(open) ? arrival : open)
            .named(main.name())
            .with(PlateId.parse(worked.hasWork() ? worked.id() : main.id()))
            .showing(withProject(main.source(), other.source()), main.reportNumber(), main.report())
            .withFiles(open.files())
            .withFiles(arrival.files())
            .withoutFiles(
                file ->
                    mended
                        && file.name().equals(other.source().fileName())
                        && !main.files().contains(file));
    return CrossCheck.of(merged, List.copyOf(exports));
  }

  private static Plate withWorkOf(Plate keeper, Plate other) {
    Choices choices = keeper.choices();
    if (choices.template() == null) {
      choices = choices.withTemplate(other.choices().template());
    }
    CurveOptions own = choices.curves();
    CurveOptions theirs = other.choices().curves();
    if (own.topCalibrators().isEmpty()) {
      own =
          own.withNominals(theirs.topCalibrators(), theirs.dilutionFactor())
              .withTopLevel(theirs.topLevel());
    }
    if (own.model() == null && own.weighting() == CurveOptions.STANDARD.weighting()) {
      own = own.withFit(theirs.model(), theirs.weighting());
    }
    List<Edit> more = other.edits().notIn(keeper.edits());
    Edits edits = keeper.edits().plus(more);
    if (!more.isEmpty() && !keeper.edits().notIn(other.edits()).isEmpty()) {
      edits = edits.withFindings(List.of(BOTH_EDITS_APPLIED));
    }
    return keeper.with(choices.withCurves(own)).with(edits);
  }

  /** A second copy of one file is no evidence for the first. */
  static boolean isCopy(Plate one, Plate other) {
    return one.source().method() == other.source().method()
        && one.source().reports().equals(other.source().reports());
  }

  /** An export that stands in for its project takes over the project's container and well types. */
  static Source withProject(Source main, Source other) {
    return main.layout().equals(Source.Layout.NONE)
        ? new Source(
            main.fileName(),
            main.method(),
            main.parsedAt(),
            other.layout(),
            main.reports(),
            other.storedTypes(),
            main.findings())
        : main;
  }
}
