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
  private static final String SHEET = "sample sheet";
  private static final String ORDER = "order";
  private static final String READINGS = "readings of ";
  private static final String WORK = "work on ";
  private static final List<String> OF_READINGS = List.of("source", "companions");

  /** Gives the latest part of a slot. */
  public interface Store {
    byte[] part(String slot) throws IOException;
  }

  private SavedParts() {}

  /** By their slots, the parts of {@code study} that may differ from those of {@code before}. */
  public static Map<String, byte[]> changed(Study before, Study study) throws IOException {
    Map<String, JsonNode> parts = new LinkedHashMap<>();
    if (before.plates().isEmpty()
        || !before.finalOptions().equals(study.finalOptions())
        || !before.reference().equals(study.reference())) {
      ObjectNode file = SavedFiles.MAPPER.valueToTree(SavedFile.withoutPlates(study));
      parts.put(SHEET, cut(finalSheet(file), List.of("samples")));
      parts.put(STUDY, file);
    }
    parts.put(
        ORDER, SavedFiles.MAPPER.valueToTree(study.plates().stream().map(Plate::name).toList()));
    Set<Plate> unchanged = Set.copyOf(before.plates());
    for (Plate plate : study.plates()) {
      if (!unchanged.contains(plate)) {
        ObjectNode work = SavedFiles.MAPPER.valueToTree(SavedPlate.of(plate));
        parts.put(READINGS + plate.name(), cut(work, OF_READINGS));
        parts.put(WORK + plate.name(), work);
      }
    }
    Map<String, byte[]> json = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> part : parts.entrySet()) {
      json.put(part.getKey(), SavedFiles.MAPPER.writeValueAsBytes(part.getValue()));
    }
    return json;
  }

  private static ObjectNode finalSheet(ObjectNode file) {
    return (ObjectNode) file.required("final_sheet");
  }

  /** Moves these fields into an object of their own. */
  private static ObjectNode cut(ObjectNode from, List<String> fields) {
    ObjectNode cut = SavedFiles.MAPPER.createObjectNode();
    fields.forEach(field -> cut.set(field, from.remove(field)));
    return cut;
  }

  public static Study study(Store store) throws IOException {
    ObjectNode file = object(store, STUDY);
    finalSheet(file).setAll(object(store, SHEET));
    ArrayNode plates = file.putArray("plates");
    for (JsonNode name : SavedFiles.MAPPER.readTree(store.part(ORDER))) {
      plates.add(joined(store, name.asText()));
    }
    return SavedFiles.study(file);
  }

  public static Plate plate(Store store, String name) throws IOException {
    ObjectNode file = object(store, STUDY);
    file.putArray("plates").add(joined(store, name));
    return SavedFiles.study(file).plates().get(0);
  }

  private static ObjectNode joined(Store store, String plate) throws IOException {
    return object(store, WORK + plate).setAll(object(store, READINGS + plate));
  }

  private static ObjectNode object(Store store, String slot) throws IOException {
    return (ObjectNode) SavedFiles.MAPPER.readTree(store.part(slot));
  }
}
