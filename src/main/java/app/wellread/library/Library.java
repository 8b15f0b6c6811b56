package app.wellread.library;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.InputFile;
import app.wellread.assay.Limits;
import app.wellread.assay.Source;
import app.wellread.assay.Study;
import app.wellread.read.saved.SavedParts;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A folder of kept studies. Several processes may use it at once, and a step that has been saved
 * survives any of them being killed.
 */
public final class Library implements Closeable {
  public static final long USUAL_CAP = 100L << 30;
  public static final int LONGEST_NAME = 200;
  static final String FILES = "files";
  private static final String SCRATCH = "incoming";
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final String STEPS =
      "SELECT id, name, number, title, made_by, made_at, plates, verdict, headline FROM study JOIN"
          + " step ON step.study = id ";
  private static final String IS_LAST =
      "number = (SELECT max(number) FROM step WHERE step.study = id)";

  private final Path folder;
  private final long cap;
  private final Sql sql;
  private final Parts parts;

  /** What leads from the study {@code before} to the one {@code after}, and who did it. */
  public record Step(
      String title, String by, Study before, StudyAnalysis after, Originals originals) {}

  private Library(Path folder, long cap) throws IOException {
    this.folder = folder;
    this.cap = cap;
    sql = Schema.open(folder);
    parts = new Parts(sql);
  }

  /** Makes the library if the folder holds none. {@code cap} is the most bytes that it may take. */
  public static Library create(Path folder, long cap) throws IOException {
    try {
      Disk.privateFolder(folder.resolve(FILES));
      Disk.privateFolder(folder.resolve(SCRATCH));
    } catch (IOException e) {
      throw new LibraryException(
          "The library's folder "
              + folder
              + " cannot be made. Check the path and your permission to write there.",
          e);
    }
    if (!Files.exists(folder.resolve(Schema.FILE))) {
      Schema.create(folder, folder.resolve(SCRATCH));
    }
    return new Library(folder, cap);
  }

  /** Fails if the folder holds no library. */
  public static Library open(Path folder) throws IOException {
    if (!Files.isRegularFile(folder.resolve(Schema.FILE))) {
      throw new LibraryException("There is no library in " + folder + ".");
    }
    return new Library(folder, USUAL_CAP);
  }

  public Originals originals() {
    return new Originals(folder.resolve(SCRATCH), folder.resolve(FILES));
  }

  /** Keeps a new study. Its ID cannot be guessed. */
  public KeptStudy add(String name, Step first) throws IOException {
    if (name.isBlank() || name.length() > LONGEST_NAME) {
      throw new LibraryException("A study needs a name of up to " + LONGEST_NAME + " letters.");
    }
    String id = "s" + HexFormat.of().toHexDigits(RANDOM.nextLong());
    Prepared step = prepare(first);
    return sql.writing(
        () -> {
          sql.run("INSERT INTO study VALUES (?, ?)", id, name.strip());
          return write(id, 1, step);
        });
  }

  /** Fails if somebody else has changed the study since {@code last}. */
  public KeptStudy save(KeptStudy last, Step next) throws IOException {
    Prepared step = prepare(next);
    return sql.writing(
        () -> {
          KeptStudy now = find(last.id());
          if (now.step() != last.step()) {
            throw new LibraryException(
                "The study " + now.name() + " has been changed meanwhile. Open it again.");
          }
          return write(last.id(), last.step() + 1, step);
        });
  }

  /** All that takes time, which is done before other writers are made to wait. */
  private record Prepared(Step step, Map<String, byte[]> parts, String headline) {}

  private static Prepared prepare(Step step) throws IOException {
    Study study = step.after().study();
    if (study.plates().isEmpty() || study.cells() > Limits.SAVED_CELLS) {
      throw new LibraryException(
          "A kept study needs a plate, and holds up to "
              + Limits.SAVED_CELLS
              + " readings. Keep a larger one in parts.");
    }
    return new Prepared(step, SavedParts.changed(step.before(), study), step.after().headline());
  }

  private KeptStudy write(String id, int number, Prepared prepared) throws IOException {
    Step step = prepared.step();
    sql.run(
        "INSERT INTO step VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
        id,
        number,
        step.title(),
        step.by(),
        Source.now().toString(),
        step.after().plates().size(),
        step.after().level().id(),
        prepared.headline());
    parts.write(id, number, prepared.parts());
    List<String> arriving = new ArrayList<>();
    for (String sha256 : step.after().study().files().map(InputFile::sha256).distinct().toList()) {
      Optional<Long> size = step.originals().size(sha256);
      if (size.isPresent()) {
        sql.run("INSERT OR IGNORE INTO file VALUES (?, ?)", sha256, size.get());
        sql.run("INSERT OR IGNORE INTO study_file VALUES (?, ?)", id, sha256);
        arriving.add(sha256);
      }
    }
    if (size() > cap) {
      throw new LibraryException(
          "This would take the library past its limit of "
              + Limits.size(cap)
              + ", so nothing was changed. An admin can raise that limit.");
    }
    // The rows count only once they are committed, and so each file is on the disk before its row.
    for (String sha256 : arriving) {
      step.originals().place(sha256);
    }
    return find(id);
  }

  private long size() throws IOException {
    return sql.number(
        "SELECT page_count * page_size + (SELECT coalesce(sum(size), 0) FROM file) FROM"
            + " pragma_page_count, pragma_page_size");
  }

  /** The latest changed first. */
  public List<KeptStudy> list() throws IOException {
    return sql.list(
        STEPS + "WHERE " + IS_LAST + " ORDER BY made_at DESC, step.rowid DESC", Library::study);
  }

  public KeptStudy find(String id) throws IOException {
    return sql.list(STEPS + "WHERE id = ? AND " + IS_LAST, Library::study, id).stream()
        .findFirst()
        .orElseThrow(
            () -> new LibraryException("The library has no study with the ID " + id + "."));
  }

  /** Oldest first. */
  public List<KeptStudy> history(String id) throws IOException {
    return sql.list(STEPS + "WHERE id = ? ORDER BY number", Library::study, id);
  }

  private static KeptStudy study(ResultSet row) throws SQLException {
    return new KeptStudy(
        row.getString(1),
        row.getString(2),
        row.getInt(3),
        row.getString(4),
        row.getString(5),
        Instant.parse(row.getString(6)),
        row.getInt(7),
        row.getString(8),
        row.getString(9));
  }

  public Study read(KeptStudy state) throws IOException {
    return SavedParts.join(parts.read(state.id(), state.step()));
  }

  /** Makes a library in an empty folder, with this one's studies as they were at one moment. */
  public void backUp(Path target) throws IOException {
    Upkeep.backUp(sql, folder, target);
  }

  /** A sentence on each thing that is damaged. */
  public List<String> check() throws IOException {
    return Upkeep.check(this, sql, folder);
  }

  @Override
  public void close() throws IOException {
    sql.close();
  }
}
