package app.wellread.read.folder;

import static java.util.Objects.requireNonNull;

import app.wellread.assay.Finding;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.PlateId;
import app.wellread.assay.Report;
import app.wellread.assay.Source;
import app.wellread.assay.Study;
import app.wellread.read.Contents;
import app.wellread.read.ReadException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * Adds files to a study as they arrive, in any order, so that the files of one plate become one
 * plate. It holds what cannot be placed yet. For use by one thread at a time.
 */
public final class PlateAssembler {
  /** Two open plates that may be one. The sentence says why that is not certain. */
  public record LookAlikes(String one, String other, String sentence) {
    public boolean areIn(Study study) {
      return study.plate(one).isPresent() && study.plate(other).isPresent();
    }
  }

  /** What a plate gets when two of its copies each bring edits that the other lacks. */
  public static final Finding BOTH_EDITS_APPLIED = Merger.BOTH_EDITS_APPLIED;

  private final List<LooseTemplate> templates = new ArrayList<>();
  private final Set<String> fixedNames = new HashSet<>();
  private final Set<InputFile> savedFiles = new HashSet<>();
  private final Set<LookAlikes> lookAlikes = new LinkedHashSet<>();

  private final Set<String> remarks = new LinkedHashSet<>();
  private final IdentityHashMap<Report, Signature> signatures = new IdentityHashMap<>();

  public Study add(Study study, Contents.Plates found, InputFile file) throws ReadException {
    if (found.saved()) {
      savedFiles.add(file);
    }
    return add(
        study,
        new Contents.Plates(
            found.study().map(plate -> plate.withFiles(List.of(file))), found.saved()));
  }

  /** Adds plates that already name the files that they were read from. */
  public Study add(Study study, Contents.Plates found) throws ReadException {
    Study grown = study.with(study.finalOptions().or(found.study().finalOptions()));
    Set<String> apart = new HashSet<>();
    for (Plate plate : found.study().plates()) {
      List<Plate> plates = new ArrayList<>(grown.plates());
      Set<String> reference = new HashSet<>(grown.reference());
      Plate placed = place(plate, found.saved(), plates, apart, reference);
      if (found.study().reference().contains(plate.name())) {
        reference.add(placed.name());
      }
      // The plates of a saved study are as their user left them.
      if (found.saved()) {
        apart.add(placed.name());
      }
      grown = grown.with(plates, reference);
    }
    return grown;
  }

  /**
   * Puts the arrival into {@code plates}, merged with each that is the same plate, and returns it.
   */
  private Plate place(
      Plate arrival, boolean saved, List<Plate> plates, Set<String> apart, Set<String> reference)
      throws ReadException {
    Plate merged = arrival;
    int position = plates.size();
    boolean isReference = false;
    List<Plate> unsure = new ArrayList<>();
    for (Plate open : List.copyOf(plates)) {
      Kinship kinship =
          apart.contains(open.name()) || arePlainlyApart(open, merged)
              ? Kinship.UNRELATED
              : Merger.kinship(open, merged);
      if (kinship.isOnePlate()) {
        boolean takeWork = (saved || !merged.equals(arrival)) && !open.hasWork();
        remarkOnCopy(open, arrival, takeWork).ifPresent(remarks::add);
        Plate settled = saved && (takeWork || !isSettled(open)) ? arrival : open;
        merged = Merger.merge(open, merged, takeWork ? merged : open);
        if (saved || isSettled(open)) {
          merged = showingReportOf(settled, merged);
        }
        merged =
            fixedNames.contains(open.name())
                ? merged.named(open.name()).with(PlateId.parse(open.id()))
                : merged;
        position = Math.min(position, plates.indexOf(open));
        isReference |= reference.remove(open.name());
        plates.remove(open);
      } else if (kinship == Kinship.UNSURE) {
        unsure.add(open);
      }
    }
    Plate named = new Study(plates, Set.of()).add(merged).plates().get(plates.size());
    plates.add(Math.min(position, plates.size()), named);
    if (isReference) {
      reference.add(named.name());
    }
    unsure.forEach(
        open ->
            lookAlikes.add(
                new LookAlikes(
                    open.name(),
                    named.name(),
                    named.source().fileName()
                        + " looks like the same plate as "
                        + open.name()
                        + (open.source().isDamaged() || named.source().isDamaged()
                            ? ", but one of them is too damaged to tell."
                            : ", but their rows differ."))));
    return named;
  }

  private static Optional<String> remarkOnCopy(Plate open, Plate arrival, boolean takeWork) {
    String file = arrival.source().fileName();
    if (Merger.isMendedBy(open, arrival)
        && arrival.source().reports().size() >= open.source().reports().size()) {
      return Optional.of(
          file + " has replaced the damaged copy of " + open.name() + ". Its edits are kept.");
    } else if (Merger.isMendedBy(arrival, open)
        && open.source().reports().size() >= arrival.source().reports().size()) {
      return Optional.of(file + " is a damaged copy of " + open.name() + ", so it was not used.");
    }
    boolean addsNothing =
        Merger.isCopy(open, arrival)
            && !takeWork
            && !arrival.hasWork()
            && open.files().stream().noneMatch(own -> own.name().endsWith(".json"));
    return addsNothing
        ? Optional.of(
            file + " is the same plate as " + open.name() + ", so it was not added again.")
        : Optional.empty();
  }

  /** Whether the user has seen the plate's numbers, on the page or before they saved it. */
  private boolean isSettled(Plate plate) {
    return fixedNames.contains(plate.name())
        || plate.files().stream().anyMatch(savedFiles::contains);
  }

  /**
   * The numbers that the user has worked with stay, or else the user is told that they have
   * changed.
   */
  private Plate showingReportOf(Plate settled, Plate merged) throws ReadException {
    if (!settled.hasReport()
        || Merger.isGrid(settled)
        || merged.reportText().equals(settled.reportText())) {
      return merged;
    }
    List<String> history =
        merged.source().reports().stream().map(Source.StoredReport::text).toList();
    int number = history.lastIndexOf(settled.reportText()) + 1;
    if (number == 0) {
      number =
          Relative.of(merged, settled.report(), false)
              .filter(found -> found.kinship() == Kinship.SAME_REPORT)
              .map(Relative::number)
              .orElse(0);
    }
    if (Objects.equals(merged.reportNumber(), number)) {
      return merged;
    } else if (number == 0 || (settled.source().isDamaged() && !settled.showsOlderReport())) {
      remarks.add(
          settled.name()
              + " now shows the newest report of "
              + merged.source().fileName()
              + ", in place of the one that was open. Its numbers may have changed.");
      return merged;
    }
    remarks.add(
        settled.name()
            + " still shows report "
            + number
            + " of "
            + history.size()
            + ". The others are in its report history.");
    return ReportChoice.open(merged, number);
  }

  /**
   * Most pairs are told apart by a few numbers, so that a large study is not compared cell by cell.
   */
  private boolean arePlainlyApart(Plate one, Plate other) {
    return one.source().reports().size() == 1
        && other.source().reports().size() == 1
        && signatures
            .computeIfAbsent(one.report(), Signature::of)
            .rulesOut(signatures.computeIfAbsent(other.report(), Signature::of));
  }

  /**
   * Fixes the names and IDs of these plates, because the user already knows them. Any other plate
   * takes the name of its most complete file when files are merged.
   */
  public void keepNames(Collection<String> plates) {
    fixedNames.clear();
    fixedNames.addAll(plates);
  }

  public void add(LooseTemplate template) {
    templates.add(template);
  }

  /**
   * The one template that is still unplaced, if the study has at most one plate to give it to.
   * Empty if that template came in a folder and the plate already has a template.
   */
  public Optional<LooseTemplate> loneTemplate(Study study) {
    return templates.stream()
        .findFirst()
        .filter(template -> templates.size() == 1 && study.plates().size() <= 1)
        .filter(
            template ->
                template.file().folder().isEmpty()
                    || study.plates().stream()
                        .allMatch(plate -> plate.choices().template() == null));
  }

  /**
   * Once all files are in: places the grids and the templates that only the whole drop can place.
   */
  public Study finish(Study study) throws ReadException {
    Study placed = study;
    for (Plate plate : study.plates()) {
      if (Merger.isGrid(plate) && plate.source().layout().equals(Source.Layout.NONE)) {
        placed = placeGrid(plate, placed);
      }
    }
    signatures.clear();
    if (templates.isEmpty()) {
      return placed;
    }
    // A template in a folder goes to that folder's plates, and to another only if none of those
    // takes it.
    List<Plate> plates = placed.plates();
    Map<InputFile, Set<Plate>> owners = new HashMap<>();
    templates.forEach(
        template -> owners.put(template.file(), Set.copyOf(template.file().owners(plates))));
    return withTemplates(
        withTemplates(
            placed,
            (template, plate) -> requireNonNull(owners.get(template.file())).contains(plate)),
        (template, plate) -> true);
  }

  private Study placeGrid(Plate grid, Study study) throws ReadException {
    List<Plate> owners = GridOwners.of(grid, study.plates());
    if (owners.size() == 1 && isOnlyClaim(grid, owners.get(0), study)) {
      return merge(study, owners.get(0).name(), grid.name());
    }
    for (Plate owner : owners) {
      String sentence =
          grid.source().fileName()
              + " may be the grid of intensities of "
              + owner.name()
              + ", but nothing in the files shows it.";
      lookAlikes.add(new LookAlikes(owner.name(), grid.name(), sentence));
    }
    return study;
  }

  private Study withTemplates(Study study, BiPredicate<LooseTemplate, Plate> mayTake) {
    Study planned =
        study.map(
            plate -> {
              List<LooseTemplate> offered =
                  templates.stream().filter(template -> mayTake.test(template, plate)).toList();
              return plate.choices().template() != null || offered.isEmpty()
                  ? plate
                  : LooseTemplate.of(plate, offered, study.plates())
                      .map(found -> found.applyTo(plate))
                      .orElse(plate);
            });
    templates.removeIf(template -> planned.plates().stream().anyMatch(template::isUsedBy));
    return planned;
  }

  /**
   * A project without a report belongs to the grid of its name, or else to the only grid beside it.
   */
  private static boolean isOnlyClaim(Plate grid, Plate owner, Study study) {
    return owner.hasReport()
        || Places.shareName(grid.files(), owner.files())
        || study.plates().stream()
                .filter(
                    plate ->
                        Merger.isGrid(plate) && Places.shareFolder(plate.files(), owner.files()))
                .count()
            == 1;
  }

  /** Makes one plate of two. Whatever differs between them becomes a finding. */
  public static Study merge(Study study, String one, String other) throws ReadException {
    Plate first = study.plate(one).orElseThrow();
    Plate second = study.plate(other).orElseThrow();
    Plate merged =
        Merger.merge(first, second, second.hasWork() && !first.hasWork() ? second : first)
            .named(one)
            .with(PlateId.parse(first.id()));
    return study.without(other).map(plate -> plate.name().equals(one) ? merged : plate);
  }

  /** The templates that fit no plate, or several. The caller removes those that it deals with. */
  public List<LooseTemplate> templates() {
    return templates;
  }

  /** The pairs of plates that may be one plate, where both are still in this study. */
  public List<LookAlikes> lookAlikes(Study study) {
    return lookAlikes.stream().filter(pair -> pair.areIn(study)).toList();
  }

  /** Sentences on the files that added nothing, or changed a plate that was there. */
  public List<String> remarks() {
    return List.copyOf(remarks);
  }
}
