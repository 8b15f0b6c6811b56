package app.wellread.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WellLabelsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "High Control,Low Control|High Control,Low Control",
        "Positive control,Negative control|Positive co…,Negative co…",
        "Cohort-2026-0001,Cohort-2026-0002|…t-2026-0001,…t-2026-0002",
        "Serum pool of day 1 frozen twice,Serum pool of day 2 frozen twice|…1 frozen tw,…2 frozen"
            + " tw"
      })
  void differentNamesKeepDifferentLabels(String names, String labels) {
    List<String> all = List.of(names.split(","));
    assertThat(all.stream().map(WellLabels.of(all)::get)).containsExactly(labels.split(","));
  }
}
