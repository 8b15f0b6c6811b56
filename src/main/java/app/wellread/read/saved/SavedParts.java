package app.wellread.read.saved;

import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A Wellread file in parts that change apart, so that a store need keep only what a step has
 * changed. Each part is JSON.
 */
public final class SavedParts {
  private static final String STUDY = "study";
  private static final String ORDER = "order";
  private static final String READINGS = "readings of ";
  private static final String WORK = "work on ";
  private static final List<String> OF_READINGS = List.of("source", "companions");

  private SavedParts() {}

  /** By their slots, the parts of {@code study} that may differ from those of {@code before}. */
  public static Map<String, byte[]> changed(Study before, Study study) throws IOException {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    if (before.plates().isEmpty()
        || !before.finalOptions().equals(study.finalOptions())
        || !before.reference().equals(study.reference())) {
      parts.put(STUDY, SavedFiles.MAPPER.writeValueAsBytes(SavedFile.withoutPlates(study)));
    }
    parts.put(
        ORDER,
        SavedFiles.MAPPER.writeValueAsBytes(study.plates().stream().map(Plate::name).toList()));
    Set<Plate> unchanged = Set.copyOf(before.plates());
    for (Plate plate : study.plates()) {
      if (!unchanged.contains(plate)) {
        ObjectNode work = SavedFiles.MAPPER.valueToTree(SavedPlate.of(plate));
        ObjectNode readings = SavedFiles.MAPPER.createObjectNode();
        OF_READINGS.forEach(field -> readings.set(field, work.remove(field)));
        parts.put(READINGS + plate.name(), SavedFiles.MAPPER.writeValueAsBytes(readings));
        parts.put(WORK + plate.name(), SavedFiles.MAPPER.writeValueAsBytes(work));
      }
    }
    return parts;
  }

  /**
   * {@code parts} has the latest of each slot. Those of plates that were removed are passed over.
   */
  public static Study join(Map<String, byte[]> parts) throws IOException {
    ObjectNode file = (ObjectNode) part(parts, STUDY);
    ArrayNode plates = file.putArray("plates");
    for (JsonNode name : part(parts, ORDER)) {
      plates.add(
          ((ObjectNode) part(parts, WORK + name.asText()))
              .<JsonNode>setAll((ObjectNode) part(parts, READINGS + name.asText())));
    }
    return SavedFiles.study(file);
  }

  private static JsonNode part(Map<String, byte[]> parts, String slot) throws IOException {
    byte[] json = parts.get(slot);
    if (json == null) {
      throw new IOException("The part “" + slot + "” is missing.");
    }
    return SavedFiles.MAPPER.readTree(json);
  }
}
