package app.wellread.analysis.study;

import static java.util.Comparator.comparing;

import app.wellread.assay.Plate;
import app.wellread.assay.Preamble;
import app.wellread.assay.ReportDates;
import app.wellread.assay.SampleNames;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;

/** The order in which a study's plates were run, and a sentence on how that was decided. */
public record RunOrder(List<Plate> plates, String basis) {
  public static RunOrder of(List<Plate> plates) {
    List<Plate> byName =
        plates.stream().sorted(comparing(plate -> SampleNames.sortKey(plate.name()))).toList();
    List<List<LocalDateTime>> readings =
        ReportDates.readings(
            byName.stream().map(plate -> Preamble.REPORT_CREATED.of(plate).orElse("")).toList());
    if (readings.size() != 1) {
      return new RunOrder(
          byName,
          "Plates are in order of name, because "
              + (readings.isEmpty()
                  ? "not every report has a date that can be read."
                  : "day and month cannot be told apart in their dates."));
    }
    return new RunOrder(
        IntStream.range(0, byName.size())
            .boxed()
            .sorted(comparing(readings.get(0)::get))
            .map(byName::get)
            .toList(),
        "Plates are in order of report date.");
  }
}
