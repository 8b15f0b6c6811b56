package app.wellread.table;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.Value;
import app.wellread.assay.Flag;
import app.wellread.assay.Measure;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The judged values: one to a row for programs, or samples against analytes for people. */
public final class ValueTables {
  private ValueTables() {}

  private record Key(String analyte, String unit) {
    static Key of(AnalyteRun run) {
      return new Key(
          run.analyte().name(),
          run.measure() == Measure.INTENSITY ? run.unit() : run.analyte().unitKey());
    }
  }

  private record Line(Group group, Map<Key, Value> values) {
    static Line of(Judgement judged, Group group) {
      Map<Key, Value> values = new LinkedHashMap<>();
      judged.values(group).forEach(value -> values.put(Key.of(value.run()), value));
      return new Line(group, values);
    }

    @Nullable Value at(Key key) {
      Value value = values.get(key);
      return value == null
              || (value.reading().flag() == Flag.MISSING && value.status() == Status.OK)
          ? null
          : value;
    }
  }

  static Table values(String name, StudyAnalysis study) {
    return new Columns<Value>()
        .judgedGroup(Value::group)
        .text("analyte", "Analyte", value -> value.analyte().name())
        .text("unit", "Unit", value -> value.run().unit())
        .number("concentration", "Concentration", value -> value.reading().value())
        .flag(Value::reading)
        .number("cv", "CV (%)", Value::cv)
        .text("source", "Source", value -> value.origin().id())
        .status(Value::status)
        .text("reason", "Reason", Value::reason)
        .perPlate(name, study, analysed -> study.judge(analysed).values().stream());
  }

  /** Samples first, then controls, blanks and calibrators. Its cells are {@link Value}s. */
  public static Table bySample(StudyAnalysis study) {
    Columns<Line> columns = new Columns<Line>().judgedGroup(Line::group);
    Map<Key, AnalyteRun> panel = new LinkedHashMap<>();
    study
        .plates()
        .forEach(plate -> plate.runs().forEach(run -> panel.putIfAbsent(Key.of(run), run)));
    panel.forEach(
        (key, run) -> columns.add(Column.of(key.analyte(), run.unit()), line -> line.at(key)));
    return columns
        .add(Column.NOTES, line -> notes(line.values().values()))
        .perPlate(
            "values",
            study,
            analysed ->
                analysed.edited().samplesFirst().stream()
                    .map(group -> Line.of(study.judge(analysed), group)));
  }

  /** The causes alone, for a page that gives their details elsewhere. */
  public static String briefNotes(Collection<Value> values, int panelSize) {
    Notes notes = new Notes(panelSize);
    for (Value value : values) {
      if (value.status() == Status.CHECK) {
        notes.add(
            value.analyte(),
            value.standing().open().stream().map(Concern::brief).distinct().collect(joining(", "))
                + ".");
      } else if (value.status() == Status.FAILED) {
        notes.add(value.analyte(), "failed on this plate.");
      } else {
        value.remarks().forEach(remark -> notes.add(value.analyte(), remark));
      }
    }
    return notes.text();
  }

  private static String notes(Collection<Value> values) {
    Notes notes = new Notes(values.size());
    values.forEach(value -> notes.add(value.analyte(), value));
    return notes.text();
  }
}
