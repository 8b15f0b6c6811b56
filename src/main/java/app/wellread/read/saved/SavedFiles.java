package app.wellread.read.saved;

import static java.util.stream.Collectors.joining;

import app.wellread.assay.Limits;
import app.wellread.assay.Study;
import app.wellread.read.ReadException;
import app.wellread.read.report.FileContent;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/** Opens and writes Wellread's own JSON. */
public final class SavedFiles {
  private static final JsonFactory STRICT =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(StreamReadConstraints.builder().maxTokenCount(2_000_000).build())
          .build();
  static final ObjectMapper MAPPER =
      JsonMapper.builder(STRICT)
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .defaultSetterInfo(JsonSetter.Value.forValueNulls(Nulls.FAIL, Nulls.FAIL))
          .enable(
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
              DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .disable(
              DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
              DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
          .build();

  private SavedFiles() {}

  /** Empty if the study is too large for a file that could be opened again. */
  public static Optional<byte[]> write(Study study, Instant savedAt) throws IOException {
    byte[] json =
        MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(SavedFile.of(study, savedAt));
    return json.length > Limits.SAVED_BYTES || study.cells() > Limits.SAVED_CELLS
        ? Optional.empty()
        : Optional.of(json);
  }

  public static FileContent.Saved read(Path file) throws IOException {
    if (Files.size(file) > Limits.SAVED_BYTES) {
      throw ReadException.tooLarge("JSON file", Files.size(file), Limits.SAVED_BYTES);
    }
    try {
      return content(MAPPER.readTree(file.toFile()));
    } catch (JsonProcessingException e) {
      throw damaged(
              "it is not valid JSON"
                  + (e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr()))
          .because(e);
    } catch (CharConversionException e) {
      throw damaged("its text encoding is broken").because(e);
    } catch (IllegalArgumentException | DateTimeException e) {
      throw damaged("a name, date or setting in it is out of range").because(e);
    }
  }

  static FileContent.Saved content(JsonNode root) throws IOException {
    JsonNode version = root.path("format_version");
    if (!version.isInt()) {
      throw ReadException.wrongKind(
          "a JSON file that Wellread did not save", ReadException.DROP_INSTEAD);
    } else if (version.intValue() < 1 || version.intValue() > SavedFile.NEWEST_VERSION) {
      throw new ReadException(
          ReadException.Kind.UNSUPPORTED,
          "format version " + version,
          "This file has format version "
              + version
              + ", from a newer Wellread; this one reads up to "
              + SavedFile.NEWEST_VERSION
              + ". Ask for Wellread to be updated.");
    } else if (root.path("plates").isEmpty()
        && !(root.at("/final_sheet/plan").isObject()
            && root.at("/final_sheet/samples").isObject())) {
      throw damaged("plates is missing or wrong");
    }
    try {
      SavedFile file = MAPPER.treeToValue(root, SavedFile.class);
      return new FileContent.Saved(
          file.study(), file.savedAt() == null ? null : Instant.parse(file.savedAt()));
    } catch (JsonMappingException e) {
      throw damaged(path(e) + " is missing or wrong").because(e);
    }
  }

  /** The keys of a map come from the file, and stay out of the message. */
  private static String path(JsonMappingException cause) {
    return cause.getPath().stream()
        .takeWhile(step -> !(step.getFrom() instanceof Map))
        .map(
            step ->
                step.getFieldName() == null
                    ? "[" + step.getIndex() + "]"
                    : "." + step.getFieldName())
        .collect(joining())
        .replaceFirst("^\\.", "");
  }

  private static ReadException damaged(String why) {
    return ReadException.damaged(
        "This Wellread file is damaged: " + why + ".",
        "Download it again, or open the .Q-View project.");
  }
}
