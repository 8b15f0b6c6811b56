package app.wellread.analysis.sheet;

import app.wellread.analysis.common.Status;
import app.wellread.assay.Analyte;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How one analyte changed in one group, from the first visit to a later one.
 *
 * @param ratios later over first, of each person who has one value in range at both
 * @param leftOut how many others have a sample at either visit
 * @param toCheck how many of the ratios rest on a value that is still to check
 */
public record ChangeSummary(
    String group,
    Analyte analyte,
    String from,
    String to,
    List<Double> ratios,
    int leftOut,
    int toCheck) {

  /** Group by group; none unless the study follows people over visits. */
  public static List<ChangeSummary> of(FinalSheet sheet, Analyte analyte) {
    List<ChangeSummary> changes = new ArrayList<>();
    sheet
        .visits()
        .ifPresent(
            visits ->
                visits
                    .people()
                    .forEach(
                        (group, people) -> {
                          for (int later = 1; later < visits.names().size(); later++) {
                            changes.add(of(sheet, analyte, group, people, visits.names(), later));
                          }
                        }));
    return changes;
  }

  private static ChangeSummary of(
      FinalSheet sheet,
      Analyte analyte,
      String group,
      List<Visits.Person> people,
      List<String> visits,
      int later) {
    List<Double> ratios = new ArrayList<>();
    int leftOut = 0;
    int toCheck = 0;
    for (Visits.Person person : people) {
      List<FinalCell> pair =
          IntStream.of(0, later)
              .boxed()
              .flatMap(visit -> valueAt(sheet, analyte, person, visit).stream())
              .toList();
      if (pair.size() == 2) {
        ratios.add(pair.get(1).inRange().orElseThrow() / pair.get(0).inRange().orElseThrow());
        toCheck += pair.stream().anyMatch(value -> value.status() == Status.CHECK) ? 1 : 0;
      } else if (!person.samples().get(0).isEmpty() || !person.samples().get(later).isEmpty()) {
        leftOut++;
      }
    }
    return new ChangeSummary(
        group, analyte, visits.get(0), visits.get(later), ratios, leftOut, toCheck);
  }

  /** Empty unless the person has just one sample at that visit, and its value is in range. */
  public static Optional<FinalCell> valueAt(
      FinalSheet sheet, Analyte analyte, Visits.Person person, int visit) {
    List<String> samples = person.samples().get(visit);
    return samples.size() == 1
        ? sheet.value(samples.get(0), analyte).filter(value -> value.inRange().isPresent())
        : Optional.empty();
  }

  public Optional<GeometricMean> ratio() {
    return GeometricMean.of(ratios, false);
  }
}
