package app.wellread.table;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.common.Words;
import app.wellread.analysis.plate.Judgement;
import app.wellread.assay.Check;
import app.wellread.assay.Edit;
import app.wellread.assay.Instruction;
import app.wellread.assay.Plate;
import app.wellread.assay.SampleNames;
import app.wellread.assay.Well;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The front page's account of the edits. Those of one kind, reason and author share a line. */
final class DecisionLines {
  private static final List<Edit.Action> DECISIONS =
      List.of(Edit.Action.REJECT, Edit.Action.EXCLUDE, Edit.Action.ACCEPT);
  private static final int MOST_ANALYTES = 6;

  private record Made(
      Edit.Action action, boolean givesWay, List<Check> despite, String reason, String by) {}

  private final boolean several;

  /** For each line, the analytes of each place. */
  private final Map<Made, Map<String, Set<String>>> lines = new LinkedHashMap<>();

  private DecisionLines(boolean several) {
    this.several = several;
  }

  static FrontPage.Section of(List<Judgement> plates, List<Decision> ofStudy) {
    DecisionLines all = new DecisionLines(plates.size() > 1);
    List<Edit.Action> order =
        Stream.concat(DECISIONS.stream(), Arrays.stream(Edit.Action.values())).distinct().toList();
    for (Edit.Action action : order) {
      plates.forEach(
          judged ->
              judged
                  .edited()
                  .applied(action)
                  .forEach(each -> all.add(judged.plate(), each.edit())));
    }
    List<FrontPage.Line> lines =
        Stream.concat(
                ofStudy.stream()
                    .map(
                        each ->
                            new FrontPage.Line(
                                "For the study",
                                why(each.first().reason(), each.first().author()),
                                each.sentence())),
                all.lines.entrySet().stream()
                    .flatMap(each -> lines(each.getKey(), each.getValue()).stream()))
            .toList();
    return new FrontPage.Section(
        "Rejected, excluded and accepted", lines.isEmpty() ? "Nothing was edited." : "", lines);
  }

  private void add(Plate plate, Edit edit) {
    boolean decision = DECISIONS.contains(edit.action());
    String place = !decision ? edit.describe() : place(plate, edit);
    lines
        .computeIfAbsent(
            new Made(
                edit.action(),
                edit.instruction() instanceof Instruction.GiveWay,
                edit.checks(),
                edit.reason(),
                edit.author()),
            same -> new LinkedHashMap<>())
        .computeIfAbsent(
            several ? place + " on " + plate.name() : place, same -> new LinkedHashSet<>())
        .add(decision ? edit.analyte() : "");
  }

  /** The wells are given where one of them is meant, or one of the sample's runs. */
  private static String place(Plate plate, Edit edit) {
    if (!edit.hasPlace()) {
      return edit.analyte().isEmpty() ? "the whole plate" : "all samples";
    } else if (edit.sampleId().isEmpty() || edit.wells().isEmpty()) {
      return edit.sampleId() + Well.join(edit.wells());
    }
    long runs =
        plate.groups().stream()
            .filter(
                group ->
                    SampleNames.looseKey(
                            SampleNames.withoutDilution(group.sampleId(), group.dilutionFactor()))
                        .equals(SampleNames.looseKey(edit.sampleId())))
            .count();
    return edit.action() == Edit.Action.EXCLUDE || runs > 1
        ? Words.list(edit.wells().stream().map(Well::label).toList(), 4) + " of " + edit.sampleId()
        : edit.sampleId();
  }

  private static List<FrontPage.Line> lines(Made made, Map<String, Set<String>> places) {
    String kind =
        switch (made.action()) {
          case EXCLUDE -> "Excluded";
          case ACCEPT -> "Accepted";
          case REJECT -> made.givesWay() ? "Not used" : "Rejected";
          default -> "Other edit";
        };
    String why =
        why(made.reason(), made.by())
            + made.despite().stream()
                .map(check -> "“" + check.title() + "”")
                .collect(joining(", ", made.despite().isEmpty() ? "" : ", despite ", ""));
    return FrontPage.names(
        kind,
        why,
        places.entrySet().stream()
            .map(place -> place.getKey() + analytes(place.getValue()))
            .toList());
  }

  private static String why(String reason, String by) {
    return (reason.isEmpty() ? "No reason given" : reason) + (by.isEmpty() ? "" : " (" + by + ")");
  }

  /** An empty name stands for every analyte. */
  private static String analytes(Set<String> names) {
    if (names.contains("")) {
      return "";
    }
    return " ("
        + (names.size() > MOST_ANALYTES ? names.size() + " analytes" : String.join(", ", names))
        + ")";
  }
}
