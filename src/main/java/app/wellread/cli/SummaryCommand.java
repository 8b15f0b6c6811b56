package app.wellread.cli;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.Progress;
import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.plate.ReviewItem;
import app.wellread.analysis.review.NextPlates;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Preamble;
import app.wellread.assay.WellType;
import app.wellread.table.Decision;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "summary", description = "Says what is on each plate and whether it worked.")
final class SummaryCommand extends PlateCommand {

  @Parameters(arity = "1..*", paramLabel = "FILE")
  private List<Path> files = new ArrayList<>();

  @Override
  List<Path> files() {
    return files;
  }

  @Override
  void run(StudyAnalysis study) throws IOException {
    for (String line :
        study.plates().size() > 1 || study.study().hasList()
            ? study(study)
            : plate(study, study.plates().get(0))) {
      console().println(line);
    }
  }

  private static List<String> plate(StudyAnalysis study, PlateAnalysis analysed) {
    Plate plate = analysed.plate();
    Judgement judged = study.judge(analysed);
    Verdict verdict = study.verdict(analysed);
    List<String> lines = new ArrayList<>();
    lines.add(
        Stream.concat(
                Stream.of(plate.title()),
                Stream.of(Preamble.PLATE, Preamble.PRODUCT, Preamble.REPORT_CREATED)
                    .flatMap(field -> field.of(plate).stream()))
            .collect(joining(" · ")));
    lines.add(
        plate.source().fileName()
            + ", read by "
            + plate.source().method().id()
            + (plate.hasReport()
                ? ", report " + plate.reportNumber() + " of " + plate.source().reports().size()
                : ""));
    lines.add(
        Numbers.count(plate.analytes().size(), "analyte")
            + ", "
            + Arrays.stream(WellType.values())
                .map(
                    type -> Numbers.count(judged.edited().groups(type).size(), type.templateWord()))
                .collect(joining(", ")));
    lines.add("");
    lines.add(verdict.level().title() + ": " + verdict.reason());
    lines.addAll(
        verdicts(
            judged.verdicts().entrySet().stream()
                .map(each -> Map.entry(each.getKey().heading(), each.getValue()))
                .toList()));
    lines.add("");
    for (ReviewItem item : judged.reviewItems()) {
      if (item.isNote()) {
        lines.add("Note. " + item.summary());
      } else {
        lines.add((item.reviewed() ? "Reviewed. " : "") + item.title() + ".");
        lines.add("  " + item.explanation());
      }
    }
    Decision.of(study, List.of(analysed))
        .forEach(each -> lines.add("Edit. " + each.sentence() + "."));
    return lines;
  }

  private static List<String> study(StudyAnalysis study) {
    if (study.plates().isEmpty()) {
      return progress(study);
    }
    List<String> lines =
        new ArrayList<>(
            List.of(
                Numbers.count(study.plates().size(), "plate") + ". " + study.runOrder().basis()));
    lines.addAll(
        verdicts(
            study.inRunOrder().stream()
                .map(plate -> Map.entry(plate.plate().name(), study.verdict(plate)))
                .toList()));
    lines.add("");
    lines.add(study.controls().headline());
    lines.add(
        Numbers.count(study.samplesToRerun(), "sample") + " to repeat; the rerun table says why.");
    if (study.study().hasList()) {
      lines.addAll(progress(study));
    }
    return lines;
  }

  private static List<String> progress(StudyAnalysis study) {
    return List.of(Progress.of(study).headline() + ".", "Next: " + NextPlates.of(study).summary());
  }

  private static List<String> verdicts(List<Map.Entry<String, Verdict>> verdicts) {
    int width = verdicts.stream().mapToInt(each -> each.getKey().length()).max().orElse(1);
    return verdicts.stream()
        .map(
            each ->
                String.format(
                    "  %s  %-12s  %s",
                    each.getKey() + " ".repeat(width - each.getKey().length()),
                    each.getValue().level().title(),
                    each.getValue().reason()))
        .toList();
  }
}
