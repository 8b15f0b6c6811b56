package app.wellread.analysis.sheet;

import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.study.Roster;
import app.wellread.assay.Plate;
import app.wellread.assay.Preamble;
import app.wellread.assay.SampleNames;
import app.wellread.assay.SampleSheet;
import app.wellread.assay.Well;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells which sample each row of a sample sheet is about. IDs match as sample names do. */
public final class SheetIds {
  private static final Pattern PLATE_HEADING =
      Pattern.compile("(?i)(?:.*[ _])?plate[ _.-]?(?:id|name|no\\.?|nr\\.?|number|file|#)?");
  private static final Pattern WELL_HEADING =
      Pattern.compile("(?i)wells?(?:[ _.-]?(?:id|name|position))?|(?:plate )?position");

  /** A whole number as a spreadsheet may have changed it: 007, 7 or 7.0. */
  private static final Pattern WHOLE_NUMBER = Pattern.compile("0{0,30}(\\d{1,30})(?:[.,]0{1,30})?");

  /** {@code byNumber} says that the ID is written differently, and only its number matches. */
  public record Match(Roster.Member sample, boolean byNumber) {}

  private final List<Roster.Member> members;
  private final Map<String, List<Roster.Member>> byName = new HashMap<>();
  private final Map<String, List<Roster.Member>> byNumber = new HashMap<>();
  private final Map<String, List<Roster.Member>> byPlate = new HashMap<>();

  public SheetIds(Roster samples) {
    this(samples.members());
  }

  private SheetIds(List<Roster.Member> members) {
    this.members = members;
    for (Roster.Member member : members) {
      Plate plate = member.plate().plate();
      String name = member.group().sampleName();
      index(
          byName,
          member,
          Stream.of(
              member.name(),
              name,
              member.group().sampleId(),
              SampleNames.onPlate(name, plate.name()),
              SampleNames.onPlate(name, plate.id())));
      index(byNumber, member, number(name).stream());
      index(
          byPlate,
          member,
          Stream.concat(
              Stream.of(plate.givenName(), plate.source().fileName(), plate.id()),
              Preamble.PLATE.of(plate).stream()));
    }
  }

  /** For a sheet that is about these plates only. */
  public static SheetIds on(List<Plate> plates, Roster samples) {
    Set<String> ids = plates.stream().map(Plate::id).collect(toSet());
    return new SheetIds(
        samples.members().stream()
            .filter(member -> ids.contains(member.plate().plate().id()))
            .toList());
  }

  private static void index(
      Map<String, List<Roster.Member>> index, Roster.Member member, Stream<String> names) {
    names
        .map(SampleNames::looseKey)
        .distinct()
        .forEach(key -> index.computeIfAbsent(key, same -> new ArrayList<>()).add(member));
  }

  private static Optional<String> number(String id) {
    Matcher whole = WHOLE_NUMBER.matcher(id.strip());
    return whole.matches() ? Optional.of(whole.group(1)) : Optional.empty();
  }

  Set<String> plateNames() {
    return members.stream().map(member -> member.plate().plate().name()).collect(toSet());
  }

  public long sampleCount() {
    return members.stream().map(Roster.Member::key).distinct().count();
  }

  static boolean isWellColumn(SampleSheet sheet, int column) {
    return WELL_HEADING.matcher(sheet.headings().get(column)).matches();
  }

  /** Whether the text is the name of a sample. */
  boolean knows(String text) {
    return byName.containsKey(SampleNames.looseKey(text));
  }

  /** One for each row, by the sheet's ID column; empty where it names no sample, or several. */
  public List<Optional<Match>> matches(SampleSheet sheet) {
    List<Integer> plateColumns = assumedPlate(sheet).isPresent() ? List.of() : plateColumns(sheet);
    Map<String, Set<String>> spellings = new HashMap<>();
    for (List<String> row : sheet.rows()) {
      String id = row.get(sheet.idColumn());
      number(id)
          .ifPresent(number -> spellings.computeIfAbsent(number, same -> new HashSet<>()).add(id));
    }
    boolean wells = isWellColumn(sheet, sheet.idColumn());
    return sheet.rows().stream()
        .map(
            row -> {
              String id = row.get(sheet.idColumn());
              List<Roster.Member> onPlate = onPlate(row, plateColumns);
              Optional<Well> well = Well.parse(id).filter(parsed -> wells);
              return (well.isPresent() ? inWell(well.get(), onPlate) : named(id, onPlate))
                  .map(sample -> new Match(sample, false))
                  .or(() -> numbered(id, spellings));
            })
        .toList();
  }

  static List<Integer> plateColumns(SampleSheet sheet) {
    return IntStream.range(0, sheet.headings().size())
        .filter(
            i -> i != sheet.idColumn() && PLATE_HEADING.matcher(sheet.headings().get(i)).matches())
        .boxed()
        .toList();
  }

  /**
   * The lab's own label for the only plate, where the sheet has one label and that names no plate.
   */
  Optional<String> assumedPlate(SampleSheet sheet) {
    List<String> labels =
        plateColumns(sheet).stream()
            .flatMap(column -> sheet.rows().stream().map(row -> row.get(column)))
            .filter(label -> !label.isEmpty())
            .distinct()
            .toList();
    boolean onePlate = members.stream().map(Roster.Member::plate).distinct().count() == 1;
    boolean matters =
        isWellColumn(sheet, sheet.idColumn())
            || members.stream()
                .anyMatch(member -> SampleNames.isPlaceholder(member.group().sampleName()));
    return labels.stream()
        .findFirst()
        .filter(
            label ->
                onePlate
                    && matters
                    && labels.size() == 1
                    && !byPlate.containsKey(SampleNames.looseKey(label)));
  }

  /**
   * The plates that a row of this sample names: in a column of plates, or as in {@code P01
   * (day-2)}. Empty if it names none that is open.
   */
  Set<PlateAnalysis> platesOf(
      List<String> row, int idColumn, List<Integer> plateColumns, Roster.Member sample) {
    String id = SampleNames.looseKey(row.get(idColumn));
    Plate own = sample.plate().plate();
    if (Stream.of(own.name(), own.id())
        .anyMatch(
            plate ->
                SampleNames.looseKey(SampleNames.onPlate(sample.group().sampleName(), plate))
                    .equals(id))) {
      return Set.of(sample.plate());
    }
    return plateColumns.stream().allMatch(column -> row.get(column).isEmpty())
        ? Set.of()
        : onPlate(row, plateColumns).stream().map(Roster.Member::plate).collect(toSet());
  }

  /** The groups of the plate that the row names, or all of them if it names none. */
  private List<Roster.Member> onPlate(List<String> row, List<Integer> plateColumns) {
    List<String> names =
        plateColumns.stream().map(row::get).filter(name -> !name.isEmpty()).toList();
    return names.isEmpty()
        ? members
        : names.stream()
            .map(name -> byPlate.get(SampleNames.looseKey(name)))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(List.of());
  }

  private static Optional<Roster.Member> inWell(Well well, List<Roster.Member> onPlate) {
    return only(onPlate.stream().filter(member -> member.group().wells().contains(well)).toList());
  }

  /** A plate narrows only a default name. Any other is one sample on every plate. */
  private Optional<Roster.Member> named(String id, List<Roster.Member> onPlate) {
    String key = SampleNames.looseKey(id);
    List<Roster.Member> found = byName.getOrDefault(key, List.of());
    if (found.stream()
        .anyMatch(
            member ->
                SampleNames.isPlaceholder(member.group().sampleName())
                    && (key.equals(member.group().sampleKey())
                        || key.equals(SampleNames.looseKey(member.group().sampleId()))))) {
      return only(
          onPlate.size() == members.size()
              ? found
              : found.stream().filter(onPlate::contains).toList());
    }
    return found.stream()
        .filter(member -> member.key().equals(key))
        .findFirst()
        .or(() -> only(found));
  }

  /** Only where one sample has the number, and the sheet writes it in one way. */
  private Optional<Match> numbered(String id, Map<String, Set<String>> spellings) {
    return number(id)
        .filter(number -> spellings.getOrDefault(number, Set.of()).size() == 1)
        .flatMap(number -> only(byNumber.getOrDefault(number, List.of())))
        .map(sample -> new Match(sample, true));
  }

  private static Optional<Roster.Member> only(List<Roster.Member> groups) {
    return groups.stream()
        .findFirst()
        .filter(
            first ->
                groups.stream()
                    .allMatch(
                        other ->
                            other.name().equals(first.name()) || other.key().equals(first.key())));
  }
}
