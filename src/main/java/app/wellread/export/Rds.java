package app.wellread.export;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Quantity;
import app.wellread.assay.WellType;
import app.wellread.table.Column;
import app.wellread.table.Table;
import app.wellread.table.TableName;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes what R's {@code readRDS} opens as qviewparsR's object. */
final class Rds {
  private static final Set<TableName> SLOTS =
      EnumSet.of(
          TableName.METADATA,
          TableName.MANIFEST,
          TableName.SEGMENTS,
          TableName.ANALYTES,
          TableName.WELL_GROUPS,
          TableName.PIXEL_INTENSITIES,
          TableName.SUMMARY_STATISTICS,
          TableName.CONCENTRATIONS,
          TableName.CURVE_FIT,
          TableName.REPORT_CSV,
          TableName.PLATE_LAYOUT);
  private static final List<String> WELL_TYPES =
      Arrays.stream(WellType.values()).map(WellType::id).toList();

  private Rds() {}

  /**
   * The other tables ride along as an attribute, so that the object keeps exactly its eleven slots.
   */
  static void write(StudyAnalysis study, OutputStream out) throws IOException {
    Map<String, RValue> slots = new LinkedHashMap<>();
    Map<String, RValue> others = new LinkedHashMap<>();
    for (TableName name : TableName.values()) {
      (SLOTS.contains(name) ? slots : others)
          .put(name.id(), value(name, name.of(study), study.isJoined()));
    }
    RValue object =
        RValue.namedList(slots)
            .with("wellread", RValue.namedList(others))
            .with(
                "class",
                study.isJoined()
                    ? RValue.strings("qview_study", "list")
                    : RValue.strings("qview", "list"));
    try (DataOutputStream data =
        new DataOutputStream(
            new BufferedOutputStream(
                new GZIPOutputStream(CloseShieldOutputStream.wrap(out)), 1 << 16))) {
      object.serialize(data);
    }
  }

  private static RValue value(TableName name, Table table, boolean joined) {
    List<List<@Nullable Object>> columns =
        table.columns().stream().<List<@Nullable Object>>map(column -> new ArrayList<>()).toList();
    table
        .rows()
        .forEach(
            row ->
                IntStream.range(0, row.size())
                    .forEach(
                        i -> columns.get(i).add(Table.isMissing(row.get(i)) ? null : row.get(i))));
    if (name == TableName.REPORT_CSV && !joined) {
      return RValue.of(RValue.Kind.CHARACTER, columns.get(0));
    } else if (name == TableName.METADATA && !joined) {
      return RValue.of(
              RValue.Kind.LIST,
              columns.get(1).stream()
                  .map(value -> RValue.of(RValue.Kind.CHARACTER, Collections.singletonList(value)))
                  .toList())
          .with("names", RValue.of(RValue.Kind.CHARACTER, columns.get(0)));
    }
    int rows = columns.get(0).size();
    return RValue.of(
            RValue.Kind.LIST,
            IntStream.range(0, columns.size())
                .mapToObj(i -> vector(table.columns().get(i), columns.get(i)))
                .toList())
        .with(
            "names",
            RValue.of(RValue.Kind.CHARACTER, table.columns().stream().map(Column::name).toList()))
        // R's compact form of the row names 1 to n.
        .with(
            "row.names",
            RValue.of(RValue.Kind.INTEGER, rows == 0 ? List.of() : Arrays.asList(null, -rows)))
        .with("class", RValue.strings("tbl_df", "tbl", "data.frame"));
  }

  private static RValue vector(Column column, List<@Nullable Object> cells) {
    if (column.equals(Column.WELL_TYPE)) {
      return RValue.of(
              RValue.Kind.INTEGER,
              cells.stream()
                  .map(type -> type == null ? null : WELL_TYPES.indexOf(type.toString()) + 1)
                  .toList())
          .with("levels", RValue.of(RValue.Kind.CHARACTER, WELL_TYPES))
          .with("class", RValue.strings("factor"));
    }
    if (column.type() == Column.Type.NUMERIC_RESULT) {
      return RValue.of(
          RValue.Kind.REAL,
          cells.stream()
              .map(cell -> cell instanceof Quantity result ? result.reading().measured() : null)
              .toList());
    }
    // Results are text, as only text can hold both 2.5 and < 0.31.
    return RValue.of(
        switch (column.type()) {
          case TEXT, RESULT, ANY -> RValue.Kind.CHARACTER;
          case NUMBER, NUMERIC_RESULT -> RValue.Kind.REAL;
          case BOOLEAN -> RValue.Kind.LOGICAL;
          case INTEGER ->
              cells.stream().anyMatch(cell -> cell instanceof Long big && big != big.intValue())
                  ? RValue.Kind.REAL
                  : RValue.Kind.INTEGER;
        },
        cells);
  }
}
