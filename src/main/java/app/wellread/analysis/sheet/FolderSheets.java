package app.wellread.analysis.sheet;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import app.wellread.analysis.common.Words;
import app.wellread.analysis.study.Roster;
import app.wellread.assay.InputFile;
import app.wellread.assay.Limits;
import app.wellread.assay.SampleNames;
import app.wellread.assay.SampleSheet;
import app.wellread.assay.Study;
import app.wellread.assay.Well;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Makes one sample sheet of those that lay in the plates' folders, or came in several saved files.
 * A sample takes its row from the nearest sheet that has one.
 */
public final class FolderSheets {
  /** A sheet, with the samples of the plates that it belongs to. */
  public record Part(SampleSheet sheet, SheetIds ids) {}

  /**
   * Gives {@code joined}, which was made by joining the studies {@code one} and {@code other}, a
   * sample sheet that combines theirs. Each sheet applies first to the plates of its own study.
   */
  public static Study ofBoth(Study joined, Study one, Study other, Supplier<Roster> samples)
      throws TooLarge {
    List<Study> withSheet =
        Stream.of(one, other).filter(study -> study.finalOptions().samples() != null).toList();
    if (other.finalOptions().samples() == null
        || one.plates().isEmpty()
        || other.plates().isEmpty()
        || other.finalOptions().samples().equals(one.finalOptions().samples())) {
      return joined;
    }
    Roster all = samples.get();
    SampleSheet sheet =
        combine(
            withSheet.stream()
                .map(
                    study ->
                        new Part(
                            requireNonNull(study.finalOptions().samples()),
                            SheetIds.on(study.plates(), all)))
                .toList(),
            new SheetIds(all));
    return joined.with(
        joined.finalOptions().withSamples(sheet, new InputFile(sheet.fileName(), "")));
  }

  /**
   * @param home the plates that its sheet is for; empty for a row that is about none of their
   *     samples
   * @param idOnPlate the sample's name with the ID of its plate; empty where it has no home
   */
  private record Row(String key, Set<String> home, String idOnPlate, Map<String, String> cells) {
    boolean givesWayTo(Row other) {
      return !other.home.isEmpty()
          && (home.isEmpty() || (home.size() > other.home.size() && home.containsAll(other.home)));
    }
  }

  /** Sheets with different headings make a table that is far larger than they are together. */
  public static final class TooLarge extends Exception {
    private static final long serialVersionUID = 1;

    TooLarge() {
      super(
          "The sample sheets together are over the limit of "
              + Limits.SAMPLE_SHEET_CELLS
              + " cells.");
    }
  }

  private FolderSheets() {}

  public static SampleSheet combine(List<Part> parts, SheetIds all) throws TooLarge {
    SampleSheet first = parts.get(0).sheet();
    if (parts.size() == 1
        && !SheetIds.isWellColumn(first, first.idColumn())
        && first.rows().stream()
            .noneMatch(row -> SampleNames.isPlaceholder(row.get(first.idColumn())))
        && parts.get(0).ids().sampleCount() == all.sampleCount()) {
      return first;
    }
    String idHeading = heading(first, first.idColumn());
    Set<String> headings = new LinkedHashSet<>(List.of(idHeading));
    List<Row> rows = parts.stream().flatMap(part -> rows(part, all, idHeading).stream()).toList();
    rows.forEach(row -> headings.addAll(row.cells().keySet()));
    if ((long) rows.size() * headings.size() > Limits.SAMPLE_SHEET_CELLS) {
      throw new TooLarge();
    }
    Map<String, List<Row>> bySample = rows.stream().collect(groupingBy(Row::key));
    return new SampleSheet(
        Words.list(parts.stream().map(part -> part.sheet().fileName()).distinct().toList(), 3),
        List.copyOf(headings),
        rows.stream()
            .filter(
                row -> requireNonNull(bySample.get(row.key())).stream().noneMatch(row::givesWayTo))
            .map(
                row ->
                    headings.stream()
                        .map(
                            heading ->
                                heading.equals(idHeading)
                                        && isContested(row, requireNonNull(bySample.get(row.key())))
                                    ? row.idOnPlate()
                                    : row.cells().getOrDefault(heading, ""))
                        .toList())
            .distinct()
            .toList(),
        0);
  }

  /**
   * Where the sheets of two folders say different things of one ID, each row must name its plate.
   */
  private static boolean isContested(Row row, List<Row> others) {
    return !row.home().isEmpty()
        && others.stream()
            .anyMatch(
                other ->
                    !other.home().isEmpty()
                        && Collections.disjoint(other.home(), row.home())
                        && !other.cells().equals(row.cells()));
  }

  private static List<Row> rows(Part part, SheetIds all, String idHeading) {
    SampleSheet sheet = part.sheet();
    List<Optional<SheetIds.Match>> own = part.ids().matches(sheet);
    List<Optional<SheetIds.Match>> anywhere = all.matches(sheet);
    Set<String> plates = part.ids().plateNames();
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < own.size(); i++) {
      List<String> typed = sheet.rows().get(i);
      String id = typed.get(sheet.idColumn());
      // A default name or a well means nothing on another folder's plate.
      boolean local =
          SampleNames.isPlaceholder(id)
              || (SheetIds.isWellColumn(sheet, sheet.idColumn()) && Well.parse(id).isPresent());
      Optional<SheetIds.Match> match =
          own.get(i).isPresent() || local ? own.get(i) : anywhere.get(i);
      boolean asTyped =
          !local
              && match.equals(anywhere.get(i))
              && match
                  .filter(found -> SampleNames.isPlaceholder(found.sample().group().sampleName()))
                  .isEmpty();
      Map<String, String> cells = new LinkedHashMap<>();
      cells.put(
          idHeading,
          asTyped
              ? id
              : match
                  .map(found -> lastingName(found.sample()))
                  .orElse(id + " in " + sheet.fileName()));
      for (int column = 0; column < typed.size(); column++) {
        if (column != sheet.idColumn()) {
          cells.put(SampleSheet.unused(heading(sheet, column), cells.keySet()), typed.get(column));
        }
      }
      rows.add(
          new Row(
              match.map(found -> found.sample().key()).orElse(SampleNames.looseKey(id)),
              own.get(i).isPresent() ? plates : Set.of(),
              own.get(i).map(found -> onItsPlate(found.sample())).orElse(""),
              cells));
    }
    return rows;
  }

  /**
   * A default name is written with its plate's ID, so that the row stays its own as more plates
   * come.
   */
  private static String lastingName(Roster.Member sample) {
    String name = sample.group().sampleName();
    return SampleNames.isPlaceholder(name) ? onItsPlate(sample) : name;
  }

  private static String onItsPlate(Roster.Member sample) {
    return SampleNames.onPlate(sample.group().sampleName(), sample.plate().plate().id());
  }

  /** The IDs become names, so a heading that says well must not stay above them. */
  private static String heading(SampleSheet sheet, int column) {

    if (column == sheet.idColumn() && SheetIds.isWellColumn(sheet, column)) {
      return "Sample";
    }
    return sheet.heading(column);
  }
}
