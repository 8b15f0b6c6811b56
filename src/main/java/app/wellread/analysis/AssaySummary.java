package app.wellread.analysis;

import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.common.Stats;
import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.sheet.FinalSheet;
import app.wellread.analysis.sheet.GroupSummary;
import app.wellread.assay.Analyte;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the assay did for one analyte, over the whole study. CVs are in percent.
 *
 * @param values the final values of all samples
 * @param withinPlate the root mean square of the CVs of the samples' replicates that are in range
 * @param betweenPlates that of the controls' CVs, each within one lot
 */
public record AssaySummary(
    GroupSummary values,
    Bounds range,
    @Nullable Double withinPlate,
    @Nullable Double betweenPlates,
    int plates,
    long platesFailed) {

  /** One for each analyte that plates measure. */
  public static List<AssaySummary> of(StudyAnalysis study) {
    return study.finalSheet().measured().stream().map(analyte -> of(study, analyte)).toList();
  }

  private static AssaySummary of(StudyAnalysis study, Analyte analyte) {
    FinalSheet sheet = study.finalSheet();
    Predicate<Analyte> isIt = own -> study.finalNames().of(own).analyte().isSameAs(analyte);
    Stream<Double> replicates =
        study
            .bestDilutions()
            .filter(best -> best.analyte().isSameAs(analyte))
            .flatMap(best -> best.runs().stream())
            .filter(run -> run.inRange() && run.status().isUsable())
            .flatMap(run -> Stream.ofNullable(run.value().cv()));
    Stream<Double> controls =
        study.controls().trends().stream()
            .filter(trend -> isIt.test(trend.analyte()))
            .flatMap(trend -> trend.stats().map(Stats::cv).stream())
            .map(share -> 100 * share);
    List<Verdict> verdicts =
        study.plates().stream()
            .flatMap(plate -> study.judge(plate).verdicts().entrySet().stream())
            .filter(verdict -> isIt.test(verdict.getKey()))
            .map(Map.Entry::getValue)
            .toList();
    return new AssaySummary(
        GroupSummary.of(sheet, FinalSheet.EVERY_SAMPLE, sheet.samples(), analyte),
        sheet.range(analyte),
        rootMeanSquare(replicates),
        rootMeanSquare(controls),
        verdicts.size(),
        verdicts.stream().filter(verdict -> verdict.level() == Verdict.Level.FAIL).count());
  }

  private static @Nullable Double rootMeanSquare(Stream<Double> numbers) {
    return Stats.of(numbers.map(number -> number * number).toList())
        .map(squares -> Math.sqrt(squares.mean()))
        .orElse(null);
  }

  public Analyte analyte() {
    return values.analyte();
  }
}
