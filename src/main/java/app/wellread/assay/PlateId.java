package app.wellread.assay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A plate's ID, which depends on its content and not on its file name. The ID is computed when it
 * is first asked for.
 */
@Internal
public final class PlateId {
  /** The letter keeps a spreadsheet from taking an ID for a number. */
  public static final Pattern FORM = Pattern.compile("p[0-9a-f]{12}");

  private static final List<Preamble> FIELDS =
      List.of(
          Preamble.PROJECT,
          Preamble.PLATE,
          Preamble.IMAGE,
          Preamble.PRODUCT,
          Preamble.REPORT_CREATED);

  /** Only ASCII counts, so that a wrong guess of the encoding gives the same ID. */
  private static final Pattern IGNORED = Pattern.compile("[^A-Za-z0-9]+");

  private final Supplier<String> maker;
  private volatile @Nullable String text;

  private PlateId(Supplier<String> maker) {
    this.maker = maker;
  }

  /**
   * From the report's preamble, names, wells and numbers. Stored IDs rest on this, so it must never
   * change.
   */
  public static PlateId of(Report report) {
    return new PlateId(() -> digest(content(report)));
  }

  /** A project without a report has only the sizes of its parts to be known by. */
  static PlateId of(Source.Layout layout) {
    return new PlateId(
        () ->
            digest(
                layout.segments().stream()
                    .map(segment -> segment.offset() + "+" + segment.size())
                    .collect(joining(","))));
  }

  /** One that was stored. */
  public static PlateId parse(String text) {
    if (!FORM.matcher(text).matches()) {
      throw new IllegalArgumentException("This is no plate ID.");
    }
    return new PlateId(() -> text);
  }

  public String text() {
    String known = text;
    if (known == null) {
      known = maker.get();
      text = known;
    }
    return known;
  }

  private static String content(Report report) {
    StringBuilder content = new StringBuilder();
    FIELDS.forEach(field -> content.append(plain(field.of(report).orElse(""))).append('|'));
    for (WellGroup group : report.groups()) {
      content.append('\n').append(plain(group.name()));
      for (ReportRow row : group.rows()) {
        content.append('|').append(Well.join(row.wells()));
        for (Reading reading : row.readings()) {
          Double value = reading.value();
          content.append(',').append(value == null ? 0 : Double.doubleToLongBits(value));
        }
      }
    }
    return content.toString();
  }

  private static String plain(String text) {
    return IGNORED.matcher(text).replaceAll("");
  }

  private static String digest(String content) {
    try {
      return "p"
          + HexFormat.of()
              .formatHex(
                  MessageDigest.getInstance("SHA-256").digest(content.getBytes(UTF_8)), 0, 6);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }
}
