package app.wellread.library;

import static java.util.stream.Collectors.toMap;

import app.wellread.read.folder.Digest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** The states of the studies, each as the parts of its Wellread file that a step changed. */
record Parts(Sql sql) {
  private static final String LATEST =
      "SELECT slot, sha256, body, max(step) FROM part WHERE study = ? AND step <= ? GROUP BY slot";

  void write(String study, int step, Map<String, byte[]> parts) throws IOException {
    for (Map.Entry<String, byte[]> part : parts.entrySet()) {
      String sha256 = Digest.of(part.getValue());
      if (!sql.texts(
              "SELECT sha256 FROM part WHERE study = ? AND slot = ? ORDER BY step DESC LIMIT 1",
              study,
              part.getKey())
          .contains(sha256)) {
        sql.run(
            "INSERT INTO part VALUES (?, ?, ?, ?, ?)",
            study,
            part.getKey(),
            step,
            sha256,
            compressed(part.getValue()));
      }
    }
  }

  /** Beside max(), SQLite takes the other columns from the row that has the maximum. */
  Map<String, byte[]> read(String study, int step) throws IOException {
    return sql
        .list(
            LATEST,
            row ->
                Map.entry(
                    row.getString(1),
                    expanded(row.getBytes(3), row.getString(2))
                        .orElseThrow(
                            () ->
                                new LibraryException(
                                    "The study "
                                        + study
                                        + " is damaged. Restore the library from a backup."))),
            study,
            step)
        .stream()
        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** A sentence on each part that is not what was written. */
  List<String> damage() throws IOException {
    return sql
        .list(
            "SELECT study, step, sha256, body FROM part",
            row ->
                expanded(row.getBytes(4), row.getString(3)).isPresent()
                    ? ""
                    : "Step "
                        + row.getInt(2)
                        + " of the study "
                        + row.getString(1)
                        + " is damaged.")
        .stream()
        .filter(sentence -> !sentence.isEmpty())
        .distinct()
        .toList();
  }

  private static byte[] compressed(byte[] json) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(json);
    }
    return bytes.toByteArray();
  }

  private static Optional<byte[]> expanded(byte[] body, String sha256) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(body))) {
      return Optional.of(in.readAllBytes()).filter(json -> Digest.of(json).equals(sha256));
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }
}
