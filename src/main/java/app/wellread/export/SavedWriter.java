package app.wellread.export;

import app.wellread.assay.Choices;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Finding;
import app.wellread.assay.Limits;
import app.wellread.assay.Source;
import app.wellread.assay.Study;
import app.wellread.assay.Template;
import app.wellread.assay.Version;
import app.wellread.assay.Well;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/** Writes the JSON that Wellread opens again: the reports as written, and the user's choices. */
final class SavedWriter {
  private static final int FORMAT_VERSION = 1;

  private SavedWriter() {}

  static void write(Study study, OutputStream out) throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    ObjectNode root =
        mapper
            .createObjectNode()
            .put("format_version", FORMAT_VERSION)
            .put("wellread_version", Version.NUMBER);
    study.reference().stream().sorted().forEach(root.putArray("reference_plates")::add);
    list(
        root,
        "plates",
        study.plates(),
        (node, plate) -> {
          node.put("name", plate.name()).put("report_number", plate.reportNumber());
          choices(node, plate.choices());
          source(node.putObject("source"), plate.source());
        });
    byte[] json = mapper.writerWithDefaultPrettyPrinter().writeValueAsBytes(root);
    if (json.length > Limits.SAVED_BYTES || study.cells() > Limits.SAVED_CELLS) {
      throw new ExportException(
          "This study is too large for one Wellread file, which could then not be opened again."
              + " Save it in parts.");
    }
    out.write(json);
  }

  private static <T> void list(
      ObjectNode parent, String key, Collection<T> items, BiConsumer<ObjectNode, T> fill) {
    ArrayNode array = parent.putArray(key);
    items.forEach(item -> fill.accept(array.addObject(), item));
  }

  private static void choices(ObjectNode node, Choices choices) {
    node.put("strip_prefix", choices.stripPrefix());
    ObjectNode thresholds = node.putObject("thresholds");
    choices
        .thresholds()
        .values()
        .forEach((threshold, value) -> thresholds.put(threshold.id(), value));
    CurveOptions options = choices.curves();
    ObjectNode curves =
        node.putObject("curves")
            .put("model", options.model() == null ? null : options.model().id())
            .put("weighting", options.weighting().id())
            .put("dilution_factor", options.dilutionFactor());
    if (options.topLevel() != null) {
      curves.put("top_level", options.topLevel().id());
    }
    new TreeMap<>(options.topCalibrators()).forEach(curves.putObject("top_calibrators")::put);
    list(
        curves,
        "exclusions",
        options.sortedExclusions(),
        (item, left) -> item.put("analyte", left.analyte()).put("well", left.well().label()));
    Template template = choices.template();
    if (template == null) {
      node.putNull("template");
      return;
    }
    ObjectNode saved =
        node.putObject("template")
            .put("file_name", template.fileName())
            .put("rows", template.geometry().rows())
            .put("columns", template.geometry().columns());
    list(
        saved,
        "wells",
        new TreeSet<>(template.assignments().keySet()),
        (item, well) ->
            item.put("well", well.label())
                .put("sample_id", template.at(well).sampleId())
                .put("group_type", template.at(well).groupType())
                .put("dilution", template.at(well).dilution()));
    findings(saved, template.findings());
  }

  private static void source(ObjectNode node, Source source) {
    node.put("file_name", source.fileName())
        .put("read_method", source.method().id())
        .put("parsed_at", source.parsedAt().toString())
        .put("container_version", source.layout().version());
    list(
        node,
        "manifest",
        source.layout().manifest(),
        (item, entry) ->
            item.put("name", entry.name()).put("size", entry.size()).put("parent", entry.parent()));
    list(
        node,
        "segments",
        source.layout().segments(),
        (item, segment) -> item.put("offset", segment.offset()).put("size", segment.size()));
    ObjectNode types = node.putObject("well_types");
    new TreeMap<>(source.storedTypes()).forEach((name, type) -> types.put(name, type.id()));
    findings(node, source.findings());
    source.reports().stream().map(Source.StoredReport::text).forEach(node.putArray("reports")::add);
  }

  private static void findings(ObjectNode parent, List<Finding> findings) {
    list(
        parent,
        "findings",
        findings,
        (item, finding) -> {
          item.put("severity", finding.severity().id())
              .put("check", finding.check().id())
              .put("sample_id", finding.sampleId())
              .put("analyte", finding.analyte())
              .put("message", finding.message());
          finding.wells().stream().map(Well::label).forEach(item.putArray("wells")::add);
        });
  }
}
