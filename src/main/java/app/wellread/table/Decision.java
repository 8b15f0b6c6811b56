package app.wellread.table;

import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Edit;
import app.wellread.assay.Instruction;
import app.wellread.assay.Study;
import app.wellread.assay.Well;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What the user did at once, however many edits that took. It is one line in the list of edits, the
 * record and the PDF.
 *
 * @param edits each plate's under its name, and the study's under {@link Study#WHOLE}
 */
public record Decision(Map<String, List<Edit>> edits, String sentence, boolean isMisfit) {
  private static final int MOST_NAMES = 20;

  private record Entry(String owner, Edit edit, String sentence, boolean isMisfit) {}

  /** The decisions for the whole study, followed by those of each of these plates. */
  public static List<Decision> of(StudyAnalysis study, List<PlateAnalysis> plates) {
    List<Entry> entries = new ArrayList<>();
    study
        .study()
        .editsOf(Study.WHOLE)
        .forEach(edit -> entries.add(new Entry(Study.WHOLE, edit, edit.describe(), false)));
    for (PlateAnalysis plate : plates) {
      List<Edit> own = plate.plate().edits().list();
      IntStream.range(0, own.size())
          .forEach(
              i ->
                  entries.add(
                      new Entry(
                          plate.plate().name(),
                          own.get(i),
                          plate.edited().describeEdit(i),
                          plate.edited().misfits().containsKey(i))));
    }
    return IntStream.range(0, entries.size())
        .boxed()
        .collect(
            groupingBy(
                i -> occasion(entries.get(i), i),
                LinkedHashMap::new,
                mapping(entries::get, toList())))
        .values()
        .stream()
        .map(Decision::of)
        .toList();
  }

  /**
   * The page gives the edits of one decision the same time and reason. One that has no time, or
   * does not fit its plate, stands alone.
   */
  private static Object occasion(Entry entry, int place) {
    Edit edit = entry.edit();
    return edit.at().isEmpty() || entry.isMisfit()
        ? place
        : List.of(edit.at(), edit.by(), edit.reason(), edit.source());
  }

  private static Decision of(List<Entry> entries) {
    String sentence =
        entries.size() == 1
            ? entries.get(0).sentence()
            : sentence(entries.stream().map(Entry::edit).toList());
    return new Decision(
        entries.stream()
            .collect(groupingBy(Entry::owner, LinkedHashMap::new, mapping(Entry::edit, toList()))),
        sentence,
        entries.get(0).isMisfit());
  }

  /** The edits that do the same are told as one, with their samples and analytes listed. */
  public static String sentence(List<Edit> edits) {
    return edits.stream()
        .collect(
            groupingBy(
                edit ->
                    List.of(
                        withoutItsNumber(edit),
                        edit.lot(),
                        edit.action() == Edit.Action.EXCLUDE ? edit.wells() : edit.hasPlace()),
                LinkedHashMap::new,
                toList()))
        .values()
        .stream()
        .map(alike -> (alike.size() == 1 ? alike.get(0) : together(alike)).describe())
        .collect(joining("; "));
  }

  private static Instruction withoutItsNumber(Edit edit) {
    return edit.instruction() instanceof Instruction.AcceptNumber
        ? Instruction.ACCEPT
        : edit.instruction();
  }

  private static Edit together(List<Edit> alike) {
    Edit first = alike.get(0);
    boolean sameWells = alike.stream().allMatch(edit -> edit.wells().equals(first.wells()));
    List<Well> wells =
        sameWells
            ? first.wells()
            : alike.stream()
                .filter(edit -> edit.sampleId().isEmpty())
                .flatMap(edit -> edit.wells().stream())
                .distinct()
                .toList();
    return Edit.of(
            withoutItsNumber(first),
            wells,
            names(alike, Edit::sampleId),
            alike.stream().anyMatch(edit -> edit.analyte().isEmpty())
                ? ""
                : names(alike, Edit::analyte))
        .forLot(first.lot())
        .despite(alike.stream().flatMap(edit -> edit.checks().stream()).toList());
  }

  private static String names(List<Edit> edits, Function<Edit, String> name) {
    return Words.list(
        edits.stream().map(name).filter(not(String::isEmpty)).distinct().toList(), MOST_NAMES);
  }

  /** One of its edits, which all have the same reason, author and time. */
  public Edit first() {
    return edits.values().iterator().next().get(0);
  }

  /** The plates that it is on, or "All". */
  public String plates() {
    return edits.containsKey(Study.WHOLE) ? "All" : Words.list(edits.keySet(), MOST_NAMES);
  }
}
