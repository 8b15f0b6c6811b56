package app.wellread.export;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.review.NextPlates;
import app.wellread.assay.Geometry;
import app.wellread.assay.Template;
import app.wellread.assay.Well;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes templates in Q-View's own layout. */
public final class Templates {
  private Templates() {}

  /** The next plate as one file, or several as a zip. */
  static void writeNext(StudyAnalysis study, OutputStream out) throws IOException {
    List<NextPlates.Layout> plates = plates(study).plates();
    if (plates.size() == 1) {
      write(plates.get(0).template(), out);
      return;
    }
    try (ZipOutputStream zip = new ZipOutputStream(CloseShieldOutputStream.wrap(out))) {
      for (NextPlates.Layout plate : plates) {
        zip.putNextEntry(new ZipEntry(plate.template().fileName()));
        write(plate.template(), zip);
      }
    }
  }

  static NextPlates plates(StudyAnalysis study) throws ExportException {
    NextPlates next = NextPlates.of(study);
    if (next.plates().isEmpty()) {
      throw new ExportException("There is no next plate. " + next.summary());
    }
    return next;
  }

  /** It gets a byte-order mark only if a name needs one. */
  public static void write(Template template, OutputStream out) throws IOException {
    Geometry size = template.geometry();
    Map<String, Function<Template.Assignment, @Nullable Object>> sections = new LinkedHashMap<>();
    sections.put("Group Name", Template.Assignment::sampleId);
    sections.put(
        "Group Type (i.e. calibrator negative sample control)", Template.Assignment::groupType);
    sections.put("Dilution Factor (total/part)", Template.Assignment::dilution);
    List<List<?>> rows = new ArrayList<>();
    for (String title : sections.keySet()) {
      Function<Template.Assignment, @Nullable Object> field = requireNonNull(sections.get(title));
      rows.add(
          row(
              rows.isEmpty() ? size.columns() + "x" + size.rows() : null,
              size,
              column -> null,
              null));
      rows.add(row(null, size, column -> column, title));
      for (int row : IntStream.rangeClosed(1, size.rows()).toArray()) {
        String letter = new Well(row, 1).rowLabel();
        rows.add(
            row(letter, size, column -> field.apply(template.at(new Well(row, column))), null));
      }
    }
    (US_ASCII.newEncoder().canEncode(rows.toString()) ? Csv.FILE : Csv.EXCEL)
        .write(rows.stream(), out);
  }

  private static List<?> row(
      @Nullable String first,
      Geometry size,
      IntFunction<@Nullable Object> cell,
      @Nullable String last) {
    List<@Nullable Object> row = new ArrayList<>();
    row.add(first);
    IntStream.rangeClosed(1, size.columns()).forEach(column -> row.add(cell.apply(column)));
    row.add(last);
    return row;
  }
}
