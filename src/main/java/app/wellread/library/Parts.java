package app.wellread.library;

import app.wellread.read.files.Digest;
import app.wellread.read.saved.SavedParts;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** The states of the studies, each as the parts of its Wellread file that a step changed. */
record Parts(Sql sql) {

  /** Those of these parts that the study does not have in this form now. */
  Map<String, byte[]> differing(String study, Map<String, byte[]> parts) throws IOException {
    Map<String, byte[]> differing = new LinkedHashMap<>();
    for (Map.Entry<String, byte[]> part : parts.entrySet()) {
      if (!sql.texts(
              "SELECT sha256 FROM part WHERE study = ? AND slot = ? ORDER BY step DESC LIMIT 1",
              study,
              part.getKey())
          .contains(Digest.of(part.getValue()))) {
        differing.put(part.getKey(), part.getValue());
      }
    }
    return differing;
  }

  void write(String study, int step, Map<String, byte[]> parts) throws IOException {
    for (Map.Entry<String, byte[]> part : parts.entrySet()) {
      sql.run(
          "INSERT INTO part VALUES (?, ?, ?, ?, ?)",
          study,
          part.getKey(),
          step,
          Digest.of(part.getValue()),
          compressed(part.getValue()));
    }
  }

  /** The parts as they stood after a step. */
  SavedParts.Store of(String study, int step) {
    return slot ->
        sql
            .list(
                "SELECT body, sha256 FROM part WHERE study = ? AND slot = ? AND step <= ? ORDER BY"
                    + " step DESC LIMIT 1",
                row -> expanded(row.getBytes(1), row.getString(2)),
                study,
                slot,
                step)
            .stream()
            .flatMap(Optional::stream)
            .findFirst()
            .orElseThrow(() -> LibraryException.damaged(study));
  }

  /** The steps that have a part that is not what was written. */
  List<Damage> damage() throws IOException {
    return sql
        .list(
            "SELECT study, step, sha256, body FROM part",
            row ->
                expanded(row.getBytes(4), row.getString(3)).isPresent()
                    ? Optional.<Damage>empty()
                    : Optional.of(
                        new Damage(
                            row.getString(1),
                            "Step "
                                + row.getInt(2)
                                + " of the study "
                                + row.getString(1)
                                + " is damaged.")))
        .stream()
        .flatMap(Optional::stream)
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
