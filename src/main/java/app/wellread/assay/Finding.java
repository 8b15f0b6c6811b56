package app.wellread.assay;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Something that needs a look, with its place and a sentence to act on. */
public record Finding(
    Severity severity,
    Check check,
    @Nullable String sampleId,
    List<Well> wells,
    @Nullable String analyte,
    String message) {
  /** Worst first. */
  public enum Severity implements Named {
    ERROR,
    WARNING,
    NOTE
  }

  public Finding {
    wells = List.copyOf(wells);
  }

  public static Finding error(Check check, String message) {
    return new Finding(Severity.ERROR, check, null, List.of(), null, message);
  }

  public static Finding warning(Check check, String message) {
    return error(check, message).as(Severity.WARNING);
  }

  public static Finding note(Check check, String message) {
    return error(check, message).as(Severity.NOTE);
  }

  public Finding as(Severity other) {
    return new Finding(other, check, sampleId, wells, analyte, message);
  }

  public Finding at(@Nullable String sample, List<Well> place) {
    return new Finding(severity, check, sample, place, analyte, message);
  }

  public Finding about(String analyteName) {
    return new Finding(severity, check, sampleId, wells, analyteName, message);
  }

  /** Sample, wells and analyte, as far as they apply: {@code S1 · A3, A4 · IL-6}. */
  public String place() {
    return Stream.of(sampleId, Well.join(wells), analyte)
        .filter(part -> part != null && !part.isEmpty())
        .collect(joining(" · "));
  }

  /** The place and the message on one line. */
  public String line() {
    return place().isEmpty() ? message : place() + ": " + message;
  }
}
