package app.wellread.analysis;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.plate.Headline;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.WellType;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One plate's verdict, or how many plates have each; and what is left to do. */
final class StudyHeadline {
  private StudyHeadline() {}

  static String of(StudyAnalysis study) {
    List<PlateAnalysis> plates = study.inRunOrder();
    if (plates.size() == 1) {
      return study.level().title() + ": " + study.verdict(plates.get(0)).reason();
    }
    Map<Verdict.Level, Long> levels =
        plates.stream()
            .collect(groupingBy(plate -> study.judge(plate).level(), TreeMap::new, counting()));
    return plates.size()
        + " plates: "
        + levels.entrySet().stream()
            .map(count -> count.getValue() + " " + count.getKey().phrase(count.getValue() == 1))
            .collect(joining(", "))
        + "."
        + Headline.toDo(
            plates.stream().flatMap(plate -> toCheck(study, plate)).distinct().toList(),
            plates.stream()
                .flatMap(plate -> study.needingAnotherRun(plate).stream())
                .distinct()
                .toList());
  }

  private static Stream<String> toCheck(StudyAnalysis study, PlateAnalysis plate) {
    return study.judge(plate).groupsToCheck().stream()
        .filter(group -> group.type() == WellType.SAMPLE)
        .map(group -> study.samples().nameOf(group).orElse(group.sampleName()));
  }
}
