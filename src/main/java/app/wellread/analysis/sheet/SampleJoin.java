package app.wellread.analysis.sheet;

import static java.util.Objects.requireNonNull;
import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.common.Words;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.study.Roster;
import app.wellread.assay.Numbers;
import app.wellread.assay.SampleNames;
import app.wellread.assay.SampleSheet;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A sample sheet beside a study's samples. No sample is dropped or doubled. */
public final class SampleJoin {

  /** Without a leading zero, and shorter than a barcode. */
  private static final Pattern PLAIN_NUMBER =
      Pattern.compile("-?(0|[1-9]\\d{0,6})([.,]\\d{1,15})?");

  private final SampleSheet sheet;
  private final SheetIds ids;
  private final Roster roster;
  private final List<String> samples;
  private final SharedIds shared;

  /** By the key that a sample has before the sheet tells any apart. */
  private final Map<String, List<SharedIds.Row>> rowsById = new LinkedHashMap<>();

  private final Set<String> strangers = new LinkedHashSet<>();
  private final Set<String> byNumber = new LinkedHashSet<>();
  private final List<Integer> columns;
  private final Map<Integer, List<String>> values = new ConcurrentHashMap<>();

  private final Map<Integer, Map<String, SheetCell>> meanings = new ConcurrentHashMap<>();
  private final Map<Integer, List<SheetCell>> orderedMeanings = new ConcurrentHashMap<>();
  private final Map<String, List<List<String>>> rowsBySample = new HashMap<>();

  /** The samples of the study's list, in its order, by their loose keys. Empty unless it is one. */
  private final Map<String, String> listed = new LinkedHashMap<>();

  private final Set<String> waiting = new HashSet<>();
  private final boolean isList;

  /** {@code byName} has the samples as their names alone give them. */
  public SampleJoin(SampleSheet sheet, Roster byName) {
    this(sheet, byName, false);
  }

  /** In a list, a row that names no sample of a plate is a sample that is waiting. */
  public SampleJoin(SampleSheet sheet, Roster byName, boolean isList) {
    this.isList = isList;
    this.sheet = sheet;
    ids = new SheetIds(byName);
    columns =
        IntStream.range(0, sheet.headings().size())
            .filter(i -> i != sheet.idColumn())
            .boxed()
            .toList();
    List<Optional<SheetIds.Match>> matches = ids.matches(sheet);
    List<Integer> plateColumns = SheetIds.plateColumns(sheet);
    for (int i = 0; i < matches.size(); i++) {
      add(sheet.rows().get(i), matches.get(i).orElse(null), plateColumns);
    }
    shared = new SharedIds(sheet);
    rowsById.forEach(
        (key, rows) -> {
          if (rows.size() > 1) {
            shared.add(byName.withKey(key), rows);
          }
        });
    roster = areJoined() ? byName : byName.tying(shared.ownPlates());
    samples = roster.names();
    for (Roster.Member member : roster.members()) {
      List<List<String>> rows =
          shared
              .rowsOf(member.group())
              .filter(any -> !areJoined())
              .orElseGet(
                  () ->
                      rowsById
                          .getOrDefault(byName.keyOf(member.group()).orElseThrow(), List.of())
                          .stream()
                          .map(SharedIds.Row::cells)
                          .toList());
      rowsBySample.merge(member.key(), rows, (known, more) -> known.isEmpty() ? more : known);
    }
    if (isList) {
      list(matches, byName);
    }
  }

  private void list(List<Optional<SheetIds.Match>> matches, Roster byName) {
    Map<String, String> names =
        samples.stream().collect(toMap(SampleNames::looseKey, name -> name));
    Set<String> onPlates =
        roster.plates().stream()
            .flatMap(plate -> plate.edited().groups().stream())
            .map(Group::sampleKey)
            .collect(toSet());
    for (int i = 0; i < matches.size(); i++) {
      List<String> row = sheet.rows().get(i);
      String key = SampleNames.looseKey(row.get(sheet.idColumn()));
      if (matches.get(i).isPresent()) {
        byName.withKey(matches.get(i).orElseThrow().sample().key()).stream()
            .flatMap(member -> roster.keyOf(member.group()).stream())
            .forEach(own -> listed.putIfAbsent(own, requireNonNull(names.get(own))));
      } else if (!key.isEmpty() && !onPlates.contains(key) && !names.containsKey(key)) {
        waiting.add(listed.computeIfAbsent(key, same -> row.get(sheet.idColumn())));
        rowsBySample.computeIfAbsent(key, same -> new ArrayList<>()).add(row);
      }
    }
  }

  /** The samples of the study's list, run or not, in its order. None unless the sheet is a list. */
  public List<String> listed() {
    return List.copyOf(listed.values());
  }

  public boolean isListed(String sample) {
    return listed.containsKey(SampleNames.looseKey(sample));
  }

  public boolean isWaiting(String sample) {
    return waiting.contains(sample);
  }

  /** The list, and then those of these samples that are not on it. */
  List<String> withWaiting(List<String> run) {
    return isList ? Stream.concat(listed.values().stream(), run.stream()).distinct().toList() : run;
  }

  /** How many IDs of the sheet no plate has as a sample. */
  public int withoutSample() {
    return strangers.size();
  }

  /** The dilutions that the sheet gives for this sample; usually none. */
  public List<Double> dilutions(String sample) {
    return dilutionColumn().stream()
        .flatMap(
            column ->
                rows(sample).stream().flatMap(row -> SheetDilutions.in(row.get(column)).stream()))
        .distinct()
        .toList();
  }

  private boolean areJoined() {
    return sheet.answers().contains(SampleSheet.Answer.SAME_ID_JOINED);
  }

  /** The samples, with those apart that share an ID. */
  public Roster roster() {
    return roster;
  }

  private void add(List<String> row, SheetIds.@Nullable Match match, List<Integer> plateColumns) {
    String id = row.get(sheet.idColumn());
    if (match == null) {
      if (!id.isEmpty()) {
        strangers.add(id);
      }
      return;
    } else if (match.byNumber()) {
      byNumber.add(id + " as " + match.sample().name());
    }
    List<SharedIds.Row> rows =
        rowsById.computeIfAbsent(match.sample().key(), same -> new ArrayList<>());
    // A sheet that goes by wells has a row for each replicate.
    boolean replicate =
        SheetIds.isWellColumn(sheet, sheet.idColumn())
            && rows.stream()
                .anyMatch(
                    known ->
                        columns.stream()
                            .allMatch(column -> known.cells().get(column).equals(row.get(column))));
    if (!replicate) {
      rows.add(
          new SharedIds.Row(
              row,
              ids.platesOf(row, sheet.idColumn(), plateColumns, match.sample()),
              plateColumns.stream().map(row::get).map(SampleNames::looseKey).collect(joining())));
    }
  }

  /**
   * Among a file's tables, the one and its column that most likely hold the IDs. Empty if none
   * names a sample.
   */
  public static Optional<SampleSheet> bestOf(List<SampleSheet> tables, Roster samples) {
    return IdColumn.best(tables, new SheetIds(samples)).map(IdColumn::sheet);
  }

  /**
   * The places of the other columns that could hold the IDs, and would give other matches. None
   * once the user has chosen.
   */
  public List<Integer> rivals() {
    return sheet.idChosen() ? List.of() : IdColumn.rivals(sheet, ids);
  }

  public SampleSheet sheet() {
    return sheet;
  }

  public String heading(int column) {
    return sheet.heading(column);
  }

  /** The places of the columns that are added, which are all but that of the IDs. */
  public List<Integer> columns() {
    return columns;
  }

  private List<List<String>> rows(String sample) {
    return rowsBySample.getOrDefault(SampleNames.looseKey(sample), List.of());
  }

  /** Empty without a row, and where the sample's rows disagree. */
  public String cell(String sample, int column) {
    List<List<String>> rows = rows(sample);
    return rows.isEmpty() || differ(rows, column) ? "" : rows.get(0).get(column);
  }

  private static boolean differ(List<List<String>> rows, int column) {
    return rows.size() > 1
        && rows.stream().map(row -> SheetCell.of(row.get(column))).distinct().count() > 1;
  }

  /** What the sample's notes say of the sheet; empty if it has its one row. */
  public String remark(String sample) {
    List<List<String>> rows = rows(sample);
    if (rows.size() == 1) {
      return "";
    } else if (rows.isEmpty()) {
      return "Not in the sample sheet.";
    }
    String differences =
        columns.stream()
            .filter(column -> differ(rows, column))
            .map(
                column ->
                    heading(column)
                        + " ("
                        + Words.list(
                            rows.stream().map(row -> row.get(column)).distinct().toList(), 4)
                        + ")")
            .collect(joining(", "));
    return "In the sample sheet "
        + rows.size()
        + " times"
        + (differences.isEmpty() ? "." : "; left empty where they differ: " + differences + ".");
  }

  public long matched() {
    return samples.stream().filter(sample -> !rows(sample).isEmpty()).count();
  }

  /** A sentence on the IDs whose rows differ from plate to plate; empty if there are none. */
  public Optional<String> sharedIds() {
    return Optional.of(shared.names())
        .filter(not(List::isEmpty))
        .map(
            names ->
                "In "
                    + sheet.fileName()
                    + ", "
                    + Words.list(names, 3)
                    + (names.size() == 1 ? " has" : " have")
                    + " several rows, which differ in "
                    + Words.list(shared.differing().stream().map(this::heading).toList(), 3)
                    + ", and "
                    + (names.size() == 1 ? "is" : "are")
                    + " on several plates.");
  }

  /**
   * The groups that the sheet lists, and that only their names make controls. They may be the
   * study's healthy subjects.
   */
  public Map<PlateAnalysis, List<Group>> listedControls() {
    Set<String> listed = strangers.stream().map(SampleNames::looseKey).collect(toSet());
    Map<PlateAnalysis, List<Group>> found = new LinkedHashMap<>();
    if (!sheet.answers().contains(SampleSheet.Answer.CONTROLS_STAY)) {
      roster
          .plates()
          .forEach(
              plate ->
                  found.put(
                      plate,
                      plate.edited().groups(WellType.CONTROL).stream()
                          .filter(group -> group.isGuessed() && listed.contains(group.sampleKey()))
                          .toList()));
    }
    found.values().removeIf(List::isEmpty);
    return found;
  }

  /** The runs on this plate whose dilution is not the one that the sheet gives. */
  public List<Concern> concerns(PlateAnalysis plate) {
    return dilutionColumn().stream()
        .flatMap(
            column ->
                plate.edited().groups().stream()
                    .flatMap(
                        group ->
                            roster.keyOf(group).stream()
                                .flatMap(
                                    key ->
                                        SheetDilutions.concern(
                                            group,
                                            roster.withKey(key),
                                            rows(key).stream()
                                                .flatMap(
                                                    row ->
                                                        SheetDilutions.in(row.get(column)).stream())
                                                .toList())
                                            .stream())))
        .toList();
  }

  private Optional<Integer> dilutionColumn() {
    return columns.stream().filter(column -> SheetDilutions.isHeading(heading(column))).findFirst();
  }

  /** What the sample's cell means. */
  public SheetCell meaning(String sample, int column) {
    return meaningOf(cell(sample, column), column);
  }

  SheetCell meaningOf(String text, int column) {
    return meaningsOf(column).getOrDefault(text, SheetCell.NOTHING);
  }

  /** Whether every cell that is not missing is a number as such, and no code or ID. */
  public boolean isNumeric(int column) {
    List<String> given =
        values(column).stream().filter(text -> !meaningOf(text, column).isMissing()).toList();
    return !given.isEmpty()
        && SampleSheet.Heading.of(heading(column)) == SampleSheet.Heading.OTHER
        && given.stream()
            .allMatch(
                text ->
                    PLAIN_NUMBER.matcher(text).matches()
                        && meaningOf(text, column).number() != null);
  }

  /** What the column has, each meaning once and in order, without the missing cells. */
  public List<SheetCell> meanings(int column) {
    return orderedMeanings.computeIfAbsent(
        column,
        same ->
            meaningsOf(column).values().stream()
                .filter(not(SheetCell::isMissing))
                .distinct()
                .sorted(SheetCell.ORDER)
                .toList());
  }

  private Map<String, SheetCell> meaningsOf(int column) {
    return meanings.computeIfAbsent(
        column,
        same -> {
          Map<String, SheetCell> cells =
              values(column).stream().collect(toMap(text -> text, SheetCell::of));
          Set<String> keys = cells.values().stream().map(SheetCell::key).collect(toSet());
          if (keys.contains("2") && !keys.contains("0")) {
            cells.replaceAll((text, cell) -> cell.withoutYesOrNo());
          }
          return cells;
        });
  }

  /** The choice of column and how many samples it found. */
  public String summary() {
    if (isList) {
      return "The column “"
          + heading(sheet.idColumn())
          + "” of "
          + sheet.fileName()
          + " lists "
          + Numbers.count(listed.size(), "sample")
          + ", of which "
          + (listed.size() - waiting.size())
          + " have been run.";
    }
    return "The column “"
        + heading(sheet.idColumn())
        + "” of "
        + sheet.fileName()
        + " matches "
        + matched()
        + " of "
        + Numbers.count(samples.size(), "sample")
        + ".";
  }

  /**
   * A sentence each on other columns that could hold the IDs, IDs that are written differently,
   * samples without a row, rows without a sample, and IDs that come twice.
   */
  public List<String> problems(int mostNames) {

    Map<String, List<String>> names = new LinkedHashMap<>();
    names.put(
        "Check the ID column, because these could hold the IDs too",
        rivals().stream().map(this::heading).toList());
    names.put(
        "The open plate was taken to be the sheet's plate",
        ids.assumedPlate(sheet).stream().toList());
    names.put(
        "Matched by their number",
        byNumber.isEmpty() ? List.of() : List.of(Words.list(byNumber, 3)));
    names.put(
        "Samples without a row",
        samples.stream().filter(sample -> rows(sample).isEmpty()).toList());
    names.put("Rows without a sample", strangers.stream().filter(id -> !isListed(id)).toList());
    names.put(
        "IDs that come more than once",
        samples.stream()
            .filter(sample -> rows(sample).size() > 1)
            .map(sample -> rows(sample).get(0).get(sheet.idColumn()))
            .distinct()
            .toList());
    names.put(
        "These dilutions cannot be read, and so were not compared with the reports",
        dilutionColumn().stream()
            .flatMap(column -> values(column).stream())
            .filter(cell -> !SheetCell.of(cell).isMissing() && SheetDilutions.in(cell).isEmpty())
            .toList());
    return names.entrySet().stream()
        .filter(each -> !each.getValue().isEmpty())
        .map(each -> each.getKey() + ": " + Words.list(each.getValue(), mostNames) + ".")
        .toList();
  }

  /**
   * The first few samples with the first cells of their rows, by which the user can see that the
   * join is right.
   */
  public List<String> firstMatches(int count) {
    return samples.stream()
        .filter(sample -> !rows(sample).isEmpty() && !columns.isEmpty())
        .limit(count)
        .map(
            sample ->
                sample
                    + " → "
                    + columns.stream()
                        .limit(3)
                        .map(column -> heading(column) + " " + cell(sample, column))
                        .collect(joining(", ")))
        .toList();
  }

  /** The headings of the added columns, each once. */
  public List<String> headings() {
    return columns.stream().map(this::heading).distinct().toList();
  }

  /** The added column that has this heading, whatever its case. */
  public Optional<Integer> column(String heading) {
    return columns.stream()
        .filter(column -> heading(column).equals(heading))
        .findFirst()
        .or(
            () ->
                columns.stream()
                    .filter(column -> heading(column).equalsIgnoreCase(heading))
                    .findFirst());
  }

  /** What the sheet has in a column, each once. */
  public List<String> values(int column) {
    return values.computeIfAbsent(
        column,
        same ->
            sheet.rows().stream()
                .map(row -> row.get(column))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .toList());
  }
}
