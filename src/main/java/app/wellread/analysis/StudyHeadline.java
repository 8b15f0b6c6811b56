package app.wellread.analysis;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.plate.Headline;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Analyte;
import app.wellread.assay.Numbers;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One plate's verdict, or how many plates have each; and what is left to do. */
final class StudyHeadline {
  private static final int MOST_NAMES = 3;

  private StudyHeadline() {}

  static String of(StudyAnalysis study) {
    if (!study.study().hasList()) {
      return ofPlates(study);
    }
    String progress = Progress.of(study).headline() + ".";
    return study.plates().isEmpty()
        ? "No plate yet. " + progress
        : ofPlates(study) + " " + progress;
  }

  private static String ofPlates(StudyAnalysis study) {
    List<PlateAnalysis> plates = study.inRunOrder();
    if (plates.size() == 1) {
      return study.level().title() + ": " + study.verdict(plates.get(0)).reason();
    }
    Map<Verdict.Level, Long> levels =
        plates.stream()
            .collect(groupingBy(plate -> study.judge(plate).level(), TreeMap::new, counting()));
    List<String> rejected = rejections(study);
    return plates.size()
        + " plates: "
        + levels.entrySet().stream()
            .map(count -> count.getValue() + " " + count.getKey().phrase(count.getValue() == 1))
            .collect(joining(", "))
        + "."
        + (rejected.isEmpty() ? "" : " Rejected: " + Words.list(rejected, MOST_NAMES) + ".")
        + (study.study().hasList()
            ? ""
            : Headline.toDo(
                plates.stream().flatMap(plate -> toCheck(study, plate)).distinct().toList(),
                study.samplesWithoutValue()));
  }

  static List<String> rejections(StudyAnalysis study) {
    List<String> parts = new ArrayList<>();
    long single = 0;
    for (PlateAnalysis plate : study.inRunOrder()) {
      if (plate.plate().edits().list().isEmpty()) {
        continue;
      }
      Judgement judged = study.judge(plate);
      List<String> analytes =
          plate.plate().analytes().stream()
              .filter(plate.edited()::isRejected)
              .map(Analyte::name)
              .toList();
      if (judged.isRejected()) {
        parts.add(plate.plate().name());
        continue;
      }
      if (!analytes.isEmpty()) {
        parts.add(Words.list(analytes, MOST_NAMES) + " on " + plate.plate().name());
      }
      single +=
          judged.values().stream()
              .filter(
                  value ->
                      value.status() == Status.REJECTED
                          && !analytes.contains(value.analyte().name()))
              .count();
    }
    if (single > 0) {
      parts.add(Numbers.count(single, parts.isEmpty() ? "value" : "other value"));
    }
    return parts;
  }

  private static Stream<String> toCheck(StudyAnalysis study, PlateAnalysis plate) {
    return study.judge(plate).groupsToCheck().stream()
        .filter(group -> group.type() == WellType.SAMPLE)
        .map(group -> study.samples().nameOf(group).orElse(group.sampleName()));
  }
}
