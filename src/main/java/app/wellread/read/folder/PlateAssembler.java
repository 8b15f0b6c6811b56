package app.wellread.read.folder;

import static java.util.Objects.requireNonNull;

import app.wellread.assay.InputFile;
import app.wellread.assay.Numbers;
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
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * Adds files to a study as they arrive, in any order, so that the files of one plate become one
 * plate. It holds what cannot be placed yet. For use by one thread at a time.
 */
public final class PlateAssembler {
  /** Two open plates that may be one. The sentence says why that is not certain. */
  public record LookAlikes(String one, String other, String sentence) {}

  private final List<LooseTemplate> templates = new ArrayList<>();
  private final Set<String> fixedNames = new HashSet<>();
  private final Set<LookAlikes> lookAlikes = new LinkedHashSet<>();
  private final Set<Set<String>> answered = new HashSet<>();
  private final Set<String> remarks = new LinkedHashSet<>();
  private final IdentityHashMap<Report, Signature> signatures = new IdentityHashMap<>();
  private final List<String> passedOver = new ArrayList<>();

  public Study add(Study study, Contents.Plates found, InputFile file) throws ReadException {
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
        if (Merger.isCopy(open, arrival)
            && !takeWork
            && !arrival.hasWork()
            && open.files().stream().noneMatch(file -> file.name().endsWith(".json"))) {
          remarks.add(
              arrival.source().fileName()
                  + " is the same plate as "
                  + open.name()
                  + ", so it was not added again.");
        }
        merged = Merger.merge(open, merged, takeWork ? merged : open);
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
                        + ", but their rows differ.")));
    return named;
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
   * A plate takes the name of its fullest file, but one that the user already knows keeps its name
   * and its ID.
   */
  public void keepNames(Collection<String> plates) {
    fixedNames.clear();
    fixedNames.addAll(plates);
  }

  public void add(LooseTemplate template) {
    templates.add(template);
  }

  public void passOver(String name) {
    passedOver.add(name);
  }

  /**
   * The only template that is left, if it can only be meant for the only plate. One from a folder
   * never displaces the plate's own.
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

  /** Those that are still about two open plates, and have not been answered. */
  public List<LookAlikes> lookAlikes(Study study) {
    answered.removeIf(pair -> pair.stream().anyMatch(name -> study.plate(name).isEmpty()));
    lookAlikes.removeIf(
        pair ->
            study.plate(pair.one()).isEmpty()
                || study.plate(pair.other()).isEmpty()
                || answered.contains(Set.of(pair.one(), pair.other())));
    return List.copyOf(lookAlikes);
  }

  public void keepApart(LookAlikes pair) {
    answered.add(Set.of(pair.one(), pair.other()));
  }

  /** Sentences on the files that added nothing. Each is given once. */
  public List<String> takeRemarks() {
    List<String> all = new ArrayList<>(remarks);
    if (!passedOver.isEmpty()) {
      all.add(
          "Passed over "
              + Numbers.count(passedOver.size(), "other file")
              + ": "
              + String.join(", ", passedOver.subList(0, Math.min(3, passedOver.size())))
              + (passedOver.size() > 3 ? " and more." : "."));
    }
    remarks.clear();
    passedOver.clear();
    return all;
  }
}
