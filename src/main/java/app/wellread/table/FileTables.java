package app.wellread.table;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Plate;
import app.wellread.assay.Preamble;
import app.wellread.assay.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables about the file itself. */
final class FileTables {
  private static final List<String> USUAL_FIELDS =
      Arrays.stream(Preamble.values()).map(Preamble::id).toList();

  private FileTables() {}

  private record Field(String name, @Nullable String value) {}

  private record Numbered<T>(int number, T item, Plate plate) {
    static <T> Stream<Numbered<T>> all(List<T> items, Plate plate) {
      return IntStream.range(0, items.size())
          .mapToObj(i -> new Numbered<>(i + 1, items.get(i), plate));
    }
  }

  static Table metadata(String name, StudyAnalysis study) {
    return new Columns<Field>()
        .text("field", "Field", Field::name)
        .text("value", "Value", Field::value)
        .perPlate(name, study, analysed -> fields(analysed.plate()).stream());
  }

  private static List<Field> fields(Plate plate) {
    Source source = plate.source();
    List<Field> fields = new ArrayList<>();
    USUAL_FIELDS.forEach(field -> fields.add(new Field(field, plate.field(field).orElse(null))));
    List<Field> ours =
        List.of(
            new Field("container_version", source.layout().version()),
            new Field("file_path", source.fileName()),
            new Field("parsed_at", source.parsedAt().toString()),
            new Field("read_method", source.method().id()),
            new Field("report_number", Objects.toString(plate.reportNumber(), null)),
            new Field("report_count", Integer.toString(source.reports().size())));
    fields.addAll(ours);
    plate
        .report()
        .preamble()
        .forEach(
            (field, value) -> {
              if (!USUAL_FIELDS.contains(field)) {
                fields.add(
                    new Field(
                        ours.stream().anyMatch(taken -> taken.name().equals(field))
                            ? "preamble_" + field
                            : field,
                        value));
              }
            });
    return fields;
  }

  static Table manifest(String name, StudyAnalysis study) {
    return new Columns<Source.Entry>()
        .text("name", "Name", Source.Entry::name)
        .integer("size_bytes", "Bytes", Source.Entry::size)
        .text("parent", "Folder", Source.Entry::parent)
        .perPlate(name, study, analysed -> analysed.plate().source().layout().manifest().stream());
  }

  static Table segments(String name, StudyAnalysis study) {
    return new Columns<Numbered<Source.Segment>>()
        .integer("segment", "Segment", Numbered::number)
        .integer("start", "First byte", each -> each.item().offset() + 1)
        .integer("end", "Last byte", each -> each.item().offset() + each.item().size())
        .integer("size", "Bytes", each -> each.item().size())
        .perPlate(
            name,
            study,
            analysed ->
                Numbered.all(analysed.plate().source().layout().segments(), analysed.plate()));
  }

  static Table reportText(String name, StudyAnalysis study) {
    return new Columns<String>()
        .add("line", "Line", Column.Type.TEXT, line -> line)
        .perPlate(name, study, analysed -> analysed.plate().reportText().lines());
  }

  static Table reports(String name, StudyAnalysis study) {
    return new Columns<Numbered<Source.StoredReport>>()
        .integer("report_number", "Report", Numbered::number)
        .text("report_created", "Created", each -> each.item().created())
        .text("image", "Image", each -> each.item().image())
        .bool(
            "selected", "Open", each -> Objects.equals(each.plate().reportNumber(), each.number()))
        .perPlate(
            name,
            study,
            analysed -> Numbered.all(analysed.plate().source().reports(), analysed.plate()));
  }
}
