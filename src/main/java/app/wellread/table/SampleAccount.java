package app.wellread.table;

import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.Progress;
import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.sheet.FinalValue;
import app.wellread.assay.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Accounts for every sample of a study: listed, run, repeated, and without a result. */
public final class SampleAccount {
  private static final int MOST_ANALYTES = 3;
  private final StudyAnalysis study;
  private final Progress progress;
  private final List<FrontPage.Line> lines = new ArrayList<>();

  private SampleAccount(StudyAnalysis study) {
    this.study = study;
    progress = Progress.of(study);
  }

  public static FrontPage.Section of(StudyAnalysis study) {
    SampleAccount account = new SampleAccount(study);
    account.addRuns();
    account.addResults();
    return new FrontPage.Section("The samples", account.progress.headline() + ".", account.lines);
  }

  private void addRuns() {
    if (study.study().hasList()) {
      count(
          "Listed",
          progress.total(),
          "In " + study.sampleSheet().orElseThrow().sheet().fileName() + ".");
    }
    count(
        "Run",
        study.sampleNames().size(),
        "On " + Numbers.count(study.plates().size(), "plate") + ".");
    name("Not listed", "run all the same", namesOf(sample -> !sample.counts()));
    name("Repeated", "run on more than one plate", namesOf(sample -> sample.plates().size() > 1));
    for (Progress.State state :
        List.of(Progress.State.WAITING, Progress.State.CHECK, Progress.State.REPEAT)) {
      name(Words.capitalised(state.phrase()), "", namesOf(sample -> sample.state() == state));
    }
  }

  private void addResults() {
    Map<String, List<String>> byReason = new TreeMap<>();
    int whole = 0;
    for (String sample : study.sampleNames()) {
      List<FinalValue> values = study.finalSheet().values(sample);
      Map<String, List<String>> lacking =
          values.stream()
              .filter(not(FinalValue::isUsable))
              .collect(
                  groupingBy(
                      SampleAccount::whyNone, mapping(value -> value.analyte().name(), toList())));
      if (values.isEmpty()) {
        lacking = Map.of("with pixel intensities only", List.of());
      }
      whole += lacking.isEmpty() ? 1 : 0;
      lacking.forEach(
          (why, analytes) ->
              byReason
                  .computeIfAbsent(why, same -> new ArrayList<>())
                  .add(
                      sample
                          + (analytes.size() == values.size()
                              ? ""
                              : " (" + Words.list(analytes, MOST_ANALYTES) + ")")));
    }
    count("Complete", whole, "Each has a number or a limit for every analyte of its plates.");
    byReason.forEach((why, samples) -> name("No result", why, samples));
  }

  private static String whyNone(FinalValue value) {
    return switch (value.status()) {
      case FAILED -> "whose run failed";
      case REJECTED -> "whose run was rejected";
      case EXCLUDED -> "whose wells were excluded";
      case CHECK, ACCEPTED, OK -> "whose runs give no one number";
    };
  }

  private List<String> namesOf(Predicate<Progress.Sample> wanted) {
    return progress.samples().stream().filter(wanted).map(Progress.Sample::name).toList();
  }

  private void count(String kind, long samples, String detail) {
    lines.add(new FrontPage.Line(kind, Numbers.count(samples, "sample"), detail));
  }

  private void name(String kind, String which, List<String> samples) {
    lines.addAll(
        FrontPage.names(
            kind, (Numbers.count(samples.size(), "sample") + " " + which).strip(), samples));
  }
}
