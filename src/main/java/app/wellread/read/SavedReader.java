package app.wellread.read;

import app.wellread.assay.Check;
import app.wellread.assay.Choices;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Finding;
import app.wellread.assay.Geometry;
import app.wellread.assay.Limits;
import app.wellread.assay.Named;
import app.wellread.assay.Plate;
import app.wellread.assay.Report;
import app.wellread.assay.Source;
import app.wellread.assay.Study;
import app.wellread.assay.Template;
import app.wellread.assay.Threshold;
import app.wellread.assay.Thresholds;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Opens Wellread's own JSON. The reports in it are parsed anew from their text. */
final class SavedReader {
  private static final int NEWEST_VERSION = 1;

  private SavedReader() {}

  static Study read(Path file) throws IOException {
    if (Files.size(file) > Limits.SAVED_BYTES) {
      throw ReadException.tooLarge("JSON file", Files.size(file), Limits.SAVED_BYTES);
    }
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder().maxTokenCount(2_000_000).build())
            .build();
    try {
      Field root =
          new Field(
              "",
              new ObjectMapper(factory)
                  .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                  .readTree(file.toFile()));
      if (!root.get("format_version").node().isInt()) {
        throw ReadException.wrongKind(
            "a JSON file that Wellread did not save", FileKind.DROP_INSTEAD);
      }
      long version = root.get("format_version").integer();
      if (version < 1 || version > NEWEST_VERSION) {
        throw new ReadException(
            ReadException.Kind.UNSUPPORTED,
            "format version " + version,
            "This file has format version "
                + version
                + ", from a newer Wellread; this one reads up to "
                + NEWEST_VERSION
                + ". Ask for Wellread to be updated.");
      }
      return study(root);
    } catch (JsonProcessingException e) {
      throw damaged(
          "it is not valid JSON"
              + (e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr()));
    } catch (CharConversionException e) {
      throw damaged("its text encoding is broken");
    } catch (BadField e) {
      throw damaged(e.path + " is missing or wrong");
    } catch (IllegalArgumentException | DateTimeException e) {
      throw damaged("a name, date or setting in it is out of range");
    }
  }

  private static ReadException damaged(String why) {
    return ReadException.damaged(
        "This Wellread file is damaged: " + why + ".",
        "Download it again, or open the .Q-View project.");
  }

  private static Study study(Field root) throws ReadException {
    List<Plate> plates = new ArrayList<>();
    long cells = 0;
    for (Field saved : root.get("plates").list(field -> field)) {
      Plate plate =
          new Plate(
              saved.get("name").text(),
              source(saved.get("source")),
              null,
              Report.NONE,
              choices(saved));
      Long number = saved.get("report_number").optional(Field::integer);
      plates.add(number == null ? plate : PlateReader.parse(plate, number));
      cells += plates.get(plates.size() - 1).report().cells();
      if (cells > Limits.SAVED_CELLS) {
        throw ReadException.tooMany("readings", Limits.SAVED_CELLS);
      }
    }
    if (plates.isEmpty()) {
      throw new BadField("plates");
    }
    return new Study(plates, Set.copyOf(root.get("reference_plates").list(Field::text)));
  }

  private static Source source(Field saved) {
    Source.Layout layout =
        new Source.Layout(
            saved.get("container_version").optional(Field::text),
            saved
                .get("manifest")
                .list(
                    entry ->
                        new Source.Entry(
                            entry.get("name").text(),
                            entry.get("size").optional(Field::integer),
                            entry.get("parent").optional(Field::text))),
            saved
                .get("segments")
                .list(
                    segment ->
                        new Source.Segment(
                            segment.get("offset").integer(), segment.get("size").integer())));
    return new Source(
        saved.get("file_name").text(),
        saved.get("read_method").named(Source.Method.values()),
        Instant.parse(saved.get("parsed_at").text()),
        layout,
        saved.get("reports").list(report -> Preamble.describe(report.text())),
        saved.get("well_types").map(type -> type.named(WellType.values())),
        saved.get("findings").list(SavedReader::finding));
  }

  private static Finding finding(Field saved) {
    return new Finding(
        saved.get("severity").named(Finding.Severity.values()),
        saved.get("check").named(Check.values()),
        saved.get("sample_id").optional(Field::text),
        saved.get("wells").list(Field::well),
        saved.get("analyte").optional(Field::text),
        saved.get("message").text());
  }

  private static Choices choices(Field saved) {
    Map<Threshold, Double> thresholds = new EnumMap<>(Threshold.class);
    saved
        .get("thresholds")
        .map(Field::number)
        .forEach(
            (id, value) ->
                thresholds.put(
                    Named.byId(Threshold.values(), id)
                        .orElseThrow(() -> new BadField("thresholds")),
                    value));
    Field curves = saved.get("curves");
    return new Choices(
        saved.get("template").optional(SavedReader::template),
        saved.get("strip_prefix").node().booleanValue(),
        new Thresholds(thresholds),
        new CurveOptions(
            curves.get("model").optional(model -> model.named(CurveOptions.Model.values())),
            curves.get("weighting").named(CurveOptions.Weighting.values()),
            Set.copyOf(
                curves
                    .get("exclusions")
                    .list(
                        left ->
                            new CurveOptions.Exclusion(
                                left.get("analyte").text(), left.get("well").well()))),
            curves.get("top_calibrators").map(Field::number),
            curves.get("dilution_factor").optional(Field::number),
            curves.node().has("top_level")
                ? curves.get("top_level").named(CurveOptions.TopLevel.values())
                : null));
  }

  private static Template template(Field saved) {
    Map<Well, Template.Assignment> wells = new HashMap<>();
    for (Field well : saved.get("wells").list(field -> field)) {
      wells.put(
          well.get("well").well(),
          new Template.Assignment(
              well.get("sample_id").optional(Field::text),
              well.get("group_type").optional(Field::text),
              well.get("dilution").optional(Field::number)));
    }
    return new Template(
        saved.get("file_name").text(),
        new Geometry(saved.get("rows").node().intValue(), saved.get("columns").node().intValue()),
        wells,
        saved.get("findings").list(SavedReader::finding));
  }

  private static final class BadField extends RuntimeException {
    private static final long serialVersionUID = 1;
    final String path;

    BadField(String path) {
      this.path = path;
    }
  }

  /**
   * A node with its path, whose accessors insist on the right type. Keys from the file stay out of
   * paths.
   */
  private record Field(String path, JsonNode node) {
    Field get(String key) {
      return new Field(path.isEmpty() ? key : path + "." + key, node.path(key));
    }

    private JsonNode check(boolean rightType) {
      if (!rightType) {
        throw new BadField(path);
      }
      return node;
    }

    String text() {
      return check(node.isTextual()).textValue();
    }

    long integer() {
      return check(node.isIntegralNumber() && node.canConvertToLong()).longValue();
    }

    double number() {
      return check(node.isNumber() && Double.isFinite(node.doubleValue())).doubleValue();
    }

    Well well() {
      return Well.parse(text()).orElseThrow(() -> new BadField(path));
    }

    <E extends Named> E named(E[] values) {
      return Named.byId(values, text()).orElseThrow(() -> new BadField(path));
    }

    <T> @Nullable T optional(Function<Field, T> reader) {
      return check(!node.isMissingNode()).isNull() ? null : reader.apply(this);
    }

    <T> List<T> list(Function<Field, T> reader) {
      return IntStream.range(0, check(node.isArray()).size())
          .mapToObj(i -> reader.apply(new Field(path + "[" + i + "]", node.get(i))))
          .toList();
    }

    <T> Map<String, T> map(Function<Field, T> reader) {
      Map<String, T> values = new HashMap<>();
      check(node.isObject())
          .properties()
          .forEach(
              entry -> values.put(entry.getKey(), reader.apply(new Field(path, entry.getValue()))));
      return values;
    }
  }
}
