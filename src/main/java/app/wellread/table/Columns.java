package app.wellread.table;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Analyte;
import app.wellread.assay.Reading;
import app.wellread.assay.Well;
import app.wellread.assay.WellGroup;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds a table's columns from the records that are its rows. */
final class Columns<R> {
  /** Takes one cell from a row's record. */
  interface Getter<R, T> {
    @Nullable T get(R row);
  }

  private final List<Column> columns = new ArrayList<>();
  private final List<Getter<R, ?>> getters = new ArrayList<>();

  Columns<R> add(String name, String heading, Column.Type type, Getter<R, ?> getter) {
    return add(new Column(name, heading, type), getter);
  }

  Columns<R> add(Column column, Getter<R, ?> getter) {
    columns.add(column);
    getters.add(getter);
    return this;
  }

  /** Empty text is a missing cell. */
  Columns<R> text(String name, String heading, Getter<R, String> getter) {
    return add(
        name,
        heading,
        Column.Type.TEXT,
        row -> {
          String text = getter.get(row);
          return text == null || text.isEmpty() ? null : text;
        });
  }

  Columns<R> number(String name, String heading, Getter<R, Double> getter) {
    return add(name, heading, Column.Type.NUMBER, getter);
  }

  Columns<R> integer(String name, String heading, Getter<R, Number> getter) {
    return add(name, heading, Column.Type.INTEGER, getter);
  }

  Columns<R> bool(String name, String heading, Getter<R, Boolean> getter) {
    return add(name, heading, Column.Type.BOOLEAN, getter);
  }

  Columns<R> group(Function<R, WellGroup> group) {
    return text("well_group", "Group", row -> group.apply(row).name())
        .text("sample_id", "Sample", row -> group.apply(row).sampleId());
  }

  Columns<R> type(Getter<R, WellType> type) {
    return add(
        Column.WELL_TYPE, row -> Optional.ofNullable(type.get(row)).map(WellType::id).orElse(null));
  }

  Columns<R> status(Function<R, Status> status) {
    return add(Column.STATUS, row -> status.apply(row).id());
  }

  /** Sample, type, wells and dilution. */
  Columns<R> judgedGroup(Function<R, Group> group) {
    return add(Column.SAMPLE, row -> group.apply(row).sampleId())
        .type(row -> group.apply(row).type())
        .text("wells", "Wells", row -> Well.join(group.apply(row).wells()))
        .number("dilution", "Dilution", row -> group.apply(row).dilution());
  }

  Columns<R> analyte(Function<R, Analyte> analyte) {
    return text("analyte", "Analyte", row -> analyte.apply(row).name())
        .text("unit", "Unit", row -> analyte.apply(row).unit());
  }

  Columns<R> position(Function<R, Well> well) {
    return text("well", "Well", row -> well.apply(row).label())
        .text("plate_row", "Row", row -> well.apply(row).rowLabel())
        .integer("plate_col", "Column", row -> well.apply(row).column());
  }

  Columns<R> flag(Function<R, Reading> reading) {
    return text("flag", "Flag", row -> reading.apply(row).flag().id());
  }

  /** A table of each plate's rows. With several plates, it gains a first column that names them. */
  Table perPlate(String name, StudyAnalysis study, Function<PlateAnalysis, Stream<R>> rows) {
    boolean joined = study.isJoined();
    List<Column> all = new ArrayList<>(columns);
    if (joined) {
      all.add(0, Column.PLATE);
    }

    return new Table(
        name,
        all,
        () ->
            study.plates().stream()
                .flatMap(
                    plate ->
                        rows.apply(plate)
                            .map(row -> cells(joined ? plate.plate().name() : null, row))));
  }

  Table whole(String name, Supplier<Stream<R>> rows) {
    return new Table(name, columns, () -> rows.get().map(row -> cells(null, row)));
  }

  private List<@Nullable Object> cells(@Nullable String plate, R row) {
    int first = plate == null ? 0 : 1;
    return new Row(
        first + getters.size(),
        column -> column < first ? plate : getters.get(column - first).get(row));
  }
}
