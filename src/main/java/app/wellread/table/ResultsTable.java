package app.wellread.table;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.ReportedValue;
import app.wellread.assay.Analyte;
import app.wellread.assay.Flag;
import app.wellread.assay.Measure;
import app.wellread.assay.Plate;
import app.wellread.assay.Well;
import app.wellread.assay.WellGroup;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Samples down, analytes across. Plates share a column only where analyte and unit agree. */
final class ResultsTable {
  private ResultsTable() {}

  private record Key(String analyte, Measure measure, String unit) {}

  private record Line(Plate plate, WellGroup group, Map<Key, Analyte> panel) {}

  static Table of(String name, StudyAnalysis study) {
    Columns<Line> columns =
        new Columns<Line>()
            .text("sample_id", "Sample", line -> line.group().sampleId())
            .type(line -> line.group().type())
            .text("wells", "Wells", line -> Well.join(line.group().wells()))
            .number("dilution", "Dilution", line -> line.group().dilution());
    Map<Key, Analyte> all = new LinkedHashMap<>();
    study.study().plates().forEach(plate -> panel(plate).forEach(all::putIfAbsent));
    all.forEach(
        (key, first) -> {
          boolean signal = key.measure() == Measure.INTENSITY;
          String unit = signal ? "pixel intensity" : first.unit();
          columns.add(Column.of(first.name(), unit), line -> cell(line, key));
        });
    return columns.perPlate(
        name,
        study,
        analysed -> {
          Map<Key, Analyte> panel = panel(analysed.plate());
          return analysed.plate().groups().stream()
              .map(group -> new Line(analysed.plate(), group, panel));
        });
  }

  private static Map<Key, Analyte> panel(Plate plate) {
    Map<Key, Analyte> panel = new LinkedHashMap<>();
    for (Analyte analyte : plate.analytes()) {
      Measure measure = ReportedValue.measure(plate, analyte);
      panel.put(
          new Key(analyte.name(), measure, measure == Measure.INTENSITY ? "" : analyte.unitKey()),
          analyte);
    }
    return panel;
  }

  private static @Nullable ReportedValue cell(Line line, Key key) {
    Analyte analyte = line.panel().get(key);
    ReportedValue result =
        analyte == null
            ? null
            : ReportedValue.of(line.plate(), line.group(), analyte, key.measure());
    return result == null || result.reading().flag() == Flag.MISSING ? null : result;
  }
}
