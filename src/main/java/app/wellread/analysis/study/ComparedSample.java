package app.wellread.analysis.study;

import app.wellread.analysis.common.Lazy;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What one sample's runs say of each other. Each is equal only to itself. */
final class ComparedSample {
  private final List<DilutionSeries> series;
  private final Lazy<List<SeriesChecks.Doubt>> doubts;

  ComparedSample(SampleRuns sample, Map<SampleRun.Key, DilutionPolicy> policies, FinalNames names) {
    series =
        sample.byAnalyte().stream()
            .map(
                runs ->
                    new DilutionSeries(
                        runs, policies.getOrDefault(runs.get(0).key(), DilutionPolicy.NONE)))
            .toList();
    doubts =
        new Lazy<>(
            () ->
                Stream.concat(
                        WrongDilution.of(sample, policies).stream(),
                        series.stream().flatMap(each -> SeriesChecks.of(each, names).stream()))
                    .toList());
  }

  /** One for each analyte and unit. */
  List<DilutionSeries> series() {
    return series;
  }

  List<SeriesChecks.Doubt> doubts() {
    return doubts.get();
  }
}
