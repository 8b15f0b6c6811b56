package app.wellread.read.saved;

import static java.util.stream.Collectors.toSet;

import app.wellread.assay.Plate;
import app.wellread.assay.PlateWork;
import app.wellread.assay.Study;
import app.wellread.assay.StudyWork;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Splits a Wellread file into JSON parts that change independently, so that a store need save only
 * the parts that a step has changed. Each part has a name, which is called its slot.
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
    if (before.isEmpty()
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
    ObjectNode file = withoutPlates(store);
    ArrayNode plates = file.putArray("plates");
    for (JsonNode name : SavedFiles.MAPPER.readTree(store.part(ORDER))) {
      plates.add(joined(store, name.asText()));
    }
    return SavedFiles.content(file).study();
  }

  public static Plate plate(Store store, String name) throws IOException {
    ObjectNode file = object(store, STUDY);
    file.putArray("plates").add(joined(store, name));
    return SavedFiles.content(file).study().plates().get(0);
  }

  /**
   * Whether the store holds the same work as this study. Parts of two releases differ in their
   * bytes, so they are read and compared.
   *
   * @param slots the only ones in which the two can differ
   */
  public static boolean hasSameWork(Store store, Study study, Set<String> slots)
      throws IOException {
    Set<String> names = new HashSet<>();
    SavedFiles.MAPPER.readTree(store.part(ORDER)).forEach(name -> names.add(name.asText()));
    if (!names.equals(study.plates().stream().map(Plate::name).collect(toSet()))) {
      return false;
    }
    for (Plate plate : study.plates()) {
      if ((slots.contains(WORK + plate.name()) || slots.contains(READINGS + plate.name()))
          && !PlateWork.of(plate(store, plate.name())).equals(PlateWork.of(plate))) {
        return false;
      }
    }
    SavedFile file = SavedFiles.MAPPER.treeToValue(withoutPlates(store), SavedFile.class);
    return Set.copyOf(file.referencePlates()).equals(study.reference())
        && StudyWork.areSame(file.study(), Study.EMPTY.with(study.finalOptions()));
  }

  private static ObjectNode withoutPlates(Store store) throws IOException {
    ObjectNode file = object(store, STUDY);
    finalSheet(file).setAll(object(store, SHEET));
    return file;
  }

  private static ObjectNode joined(Store store, String plate) throws IOException {
    return object(store, WORK + plate).setAll(object(store, READINGS + plate));
  }

  private static ObjectNode object(Store store, String slot) throws IOException {
    return (ObjectNode) SavedFiles.MAPPER.readTree(store.part(slot));
  }
}
