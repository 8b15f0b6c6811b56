package app.wellread.assay;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A set of plates that are analysed together. No two have the same name. A study that is still
 * being planned may have no plates.
 *
 * @param reference the names of the plates from which each control's usual value and spread are
 *     taken; empty if none are chosen
 */
public record Study(
    List<Plate> plates, Set<String> reference, @Internal FinalOptions finalOptions) {
  public static final Study EMPTY = new Study(List.of(), Set.of());

  /** Stands for the name of a plate where edits are those of the whole study. */
  @Internal public static final String WHOLE = "";

  private static final List<Preamble> IDENTITY =
      List.of(Preamble.PROJECT, Preamble.PLATE, Preamble.IMAGE);

  @Internal
  public Study {
    plates = List.copyOf(plates);
    Set<String> names = plates.stream().map(Plate::name).collect(toSet());
    if (names.size() < plates.size()) {
      throw new IllegalArgumentException("Two plates have one name");
    }
    reference = reference.stream().filter(names::contains).collect(Collectors.toUnmodifiableSet());
  }

  /**
   * Makes a study. Names in {@code reference} that no plate has are dropped.
   *
   * @throws IllegalArgumentException if two plates have one name
   */
  public Study(List<Plate> plates, Set<String> reference) {
    this(plates, reference, FinalOptions.STANDARD);
  }

  /** Other plates under the same choices for the final sheet. */
  @Internal
  public Study with(List<Plate> otherPlates, Set<String> otherReference) {
    return new Study(otherPlates, otherReference, finalOptions);
  }

  @Internal
  public Study with(FinalOptions options) {
    return new Study(plates, reference, options);
  }

  public static Study of(Plate plate) {
    return EMPTY.add(plate);
  }

  public Optional<Plate> plate(String name) {
    return plates.stream().filter(plate -> plate.name().equals(name)).findFirst();
  }

  /** Adds a plate, as {@code name (2)} if its name is taken. */
  public Study add(Plate plate) {
    String name = plate.name();
    for (int copy = 2; plate(name).isPresent(); copy++) {
      name = plate.name() + " (" + copy + ")";
    }
    List<Plate> more = new ArrayList<>(plates);
    more.add(name.equals(plate.name()) ? plate : plate.named(name));
    return with(more, reference);
  }

  /**
   * The result of {@link Study#join}.
   *
   * @param repeats a sentence for each incoming plate that the study already had, or seemed to have
   */
  public record Joined(Study study, List<String> repeats) {}

  /**
   * Adds the plates of another study, apart from those that are here already.
   *
   * @deprecated Use {@link #add}. To have the files of one plate merged, give them to {@code
   *     PlateReader.read} as one zip.
   */
  @Deprecated(since = "0.3.0")
  public Joined join(Study other) {
    Study joined = this;
    List<String> repeats = new ArrayList<>();
    Set<String> marked = new HashSet<>(reference);
    for (Plate plate : other.plates) {
      Optional<Plate> twin = plates.stream().filter(open -> isSamePlate(open, plate)).findFirst();
      if (twin.isPresent()) {
        repeats.add(
            plate.source().fileName()
                + " is the same plate as "
                + twin.get().name()
                + ", so it was not added again.");
        continue;
      }
      namesake(plate).ifPresent(repeats::add);
      joined = joined.add(plate);
      if (other.reference.contains(plate.name())) {
        marked.add(joined.plates.get(joined.plates.size() - 1).name());
      }
    }
    return new Joined(with(joined.plates, marked), repeats);
  }

  /** A sentence on an open plate that has the same names as this one, but other rows. */
  private Optional<String> namesake(Plate plate) {
    boolean named = IDENTITY.stream().allMatch(field -> field.of(plate).isPresent());
    for (Plate open : plates) {
      if (named && hasSameNames(open, plate)) {
        return Optional.of(
            plate.source().fileName()
                + " names the same project, plate and image as "
                + open.name()
                + ", but its rows differ. Both are open; if they are one plate, remove one, or it"
                + " counts twice.");
      }
    }
    return Optional.empty();
  }

  /** By content, so that a project and its export are one plate under any file names. */
  private static boolean isSamePlate(Plate one, Plate other) {
    if (!one.hasReport() || !other.hasReport()) {
      return one.source().fileName().equals(other.source().fileName())
          && one.source().layout().equals(other.source().layout())
          && one.source().reports().equals(other.source().reports());
    }
    return hasSameNames(one, other)
        && pairwise(one.report().analytes(), other.report().analytes(), Analyte::isSameAs)
        && pairwise(one.report().groups(), other.report().groups(), Study::isSameGroup);
  }

  private static boolean hasSameNames(Plate one, Plate other) {
    return IDENTITY.stream().allMatch(field -> field.of(one).equals(field.of(other)));
  }

  private static boolean isSameGroup(WellGroup one, WellGroup other) {
    return one.sampleId().equals(other.sampleId())
        && pairwise(
            one.rows(),
            other.rows(),
            (a, b) ->
                a.wells().equals(b.wells())
                    && pairwise(a.readings(), b.readings(), Reading::agreesWith));
  }

  private static <T> boolean pairwise(List<T> one, List<T> other, BiPredicate<T, T> same) {
    return one.size() == other.size()
        && IntStream.range(0, one.size()).allMatch(i -> same.test(one.get(i), other.get(i)));
  }

  public Study map(UnaryOperator<Plate> change) {
    return with(plates.stream().map(change).toList(), reference);
  }

  /** The edits of one plate, or of the {@link #WHOLE} study; none for a plate that is not here. */
  @Internal
  public List<Edit> editsOf(String name) {
    return name.equals(WHOLE)
        ? finalOptions.edits()
        : plate(name).map(plate -> plate.edits().list()).orElse(List.of());
  }

  @Internal
  public Stream<Edit> allEdits() {
    return Stream.concat(
        finalOptions.edits().stream(),
        plates.stream().flatMap(plate -> plate.edits().list().stream()));
  }

  /**
   * A copy in which these edits replace those of the named plate, or of the {@link #WHOLE} study.
   */
  @Internal
  public Study withEditsOf(String name, List<Edit> edits) {
    return name.equals(WHOLE)
        ? with(finalOptions.withEdits(edits))
        : map(
            plate ->
                plate.name().equals(name)
                    ? plate.with(new Edits(edits, plate.edits().findings()))
                    : plate);
  }

  /** With more edits, each list under the name of its plate or under {@link #WHOLE}. */
  @Internal
  public Study plus(Map<String, List<Edit>> edits) {
    Study edited = this;
    for (Map.Entry<String, List<Edit>> more : edits.entrySet()) {
      edited =
          edited.withEditsOf(
              more.getKey(),
              Stream.concat(editsOf(more.getKey()).stream(), more.getValue().stream()).toList());
    }
    return edited;
  }

  public Study without(String name) {
    return with(plates.stream().filter(plate -> !plate.name().equals(name)).toList(), reference);
  }

  public long cells() {
    return plates.stream().mapToLong(plate -> plate.report().cells()).sum();
  }

  /**
   * The plate of this name, and every plate that differs from it only in the number added to make
   * names unique, as in {@code P21} and {@code P21 (2)}. Empty if no plate has the name.
   */
  @Internal
  public List<Plate> namesakes(String name) {
    String key = SampleNames.key(name);
    String stem =
        plates.stream()
            .filter(plate -> SampleNames.key(plate.name()).equals(key))
            .map(Plate::givenName)
            .map(SampleNames::key)
            .findFirst()
            .orElse(null);
    return plates.stream()
        .filter(plate -> SampleNames.key(plate.givenName()).equals(stem))
        .toList();
  }

  /** Every file that went into it. One that several plates share comes several times. */
  @Internal
  public Stream<InputFile> files() {
    return Stream.concat(
        Stream.ofNullable(finalOptions().samplesFile()),
        plates().stream().flatMap(plate -> plate.files().stream()));
  }

  /** Whether the study has a list: a sample sheet that names the samples that are to be run. */
  @Internal
  public boolean hasList() {
    return finalOptions.plan() != null && finalOptions.samples() != null;
  }

  /** Whether it has neither a plate nor a list. */
  @Internal
  public boolean isEmpty() {
    return plates.isEmpty() && !hasList();
  }
}
