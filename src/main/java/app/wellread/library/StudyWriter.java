package app.wellread.library;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.InputFile;
import app.wellread.assay.Limits;
import app.wellread.assay.Source;
import app.wellread.assay.Study;
import app.wellread.assay.Version;
import app.wellread.read.saved.SavedParts;
import java.io.IOException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * Writes steps. Each method gives the study as it then stands, and fails if somebody else has
 * changed it since {@code last}.
 */
public record StudyWriter(Studies studies) {
  private static final SecureRandom RANDOM = new SecureRandom();

  /** All that takes time, which is done before other writers are made to wait. */
  private record Prepared(Change change, Map<String, byte[]> parts, String headline) {
    static Prepared of(Change change) throws IOException {
      Study study = change.after().study();
      if (study.isEmpty() || study.cells() > Limits.SAVED_CELLS) {
        throw new LibraryException(
            "A kept study needs a plate or a list, and holds up to "
                + Limits.SAVED_CELLS
                + " readings. Keep a larger one in parts.");
      }
      StudyAnalysis after = change.after();
      return new Prepared(
          change,
          SavedParts.changed(change.before(), study),
          after.isJoined() ? after.headline() : after.verdict(after.plates().get(0)).reason());
    }
  }

  private Sql sql() {
    return studies.library().sql();
  }

  /** Keeps a new study. Its ID cannot be guessed. */
  public KeptStudy add(String name, boolean shared, Change first) throws IOException {
    String id = "s" + HexFormat.of().toHexDigits(RANDOM.nextLong());
    String checked = checked(name);
    Prepared step = Prepared.of(first);
    return sql()
        .writing(
            () -> {
              sql()
                  .run(
                      "INSERT INTO study VALUES (?, ?, ?, ?, ?, NULL)",
                      id,
                      checked,
                      studies.person().subject(),
                      studies.person().name(),
                      shared);
              return write(id, 1, Versions.FIRST, step, step.parts());
            });
  }

  private static String checked(String name) throws LibraryException {
    if (name.isBlank() || name.length() > KeptStudy.LONGEST_NAME) {
      throw new LibraryException(
          "A study needs a name of up to " + KeptStudy.LONGEST_NAME + " letters.");
    }
    return name.strip();
  }

  /** What changes nothing is no step. */
  public KeptStudy save(KeptStudy last, Change next) throws IOException {
    Prepared step = Prepared.of(next);
    Versions.Numbered version =
        new Versions(sql(), unchanged(last).id()).of(next.after().study(), step.parts().keySet());
    return sql()
        .writing(
            () -> {
              KeptStudy now = unchanged(last);
              Map<String, byte[]> parts = new Parts(sql()).differing(now.id(), step.parts());
              return parts.isEmpty()
                  ? now
                  : write(now.id(), now.step().number() + 1, version, step, parts);
            });
  }

  private KeptStudy unchanged(KeptStudy last) throws IOException {
    KeptStudy now = studies.find(last.id());
    if (now.step().number() != last.step().number()) {
      throw new LibraryException(
          Person.called(now.step().by()) + " has changed the study meanwhile.");
    }
    return now;
  }

  private KeptStudy write(
      String id,
      int number,
      Versions.Numbered version,
      Prepared prepared,
      Map<String, byte[]> parts)
      throws IOException {
    Change change = prepared.change();
    StudyAnalysis study = change.after();
    insert(
        id,
        new KeptStep(
            number,
            change.title(),
            studies.person().name(),
            Source.now(),
            study.plates().size(),
            study.level(),
            prepared.headline(),
            version.version(),
            version.signed()));
    new Parts(sql()).write(id, number, parts);
    studies.plates().write(id, change);
    change
        .originals()
        .commit(studies.library(), id, study.study().files().map(InputFile::sha256).toList());
    return studies.find(id);
  }

  private void insert(String id, KeptStep step) throws IOException {
    sql()
        .run(
            "INSERT INTO step VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
            id,
            step.number(),
            step.title(),
            step.by(),
            step.at().toString(),
            step.plates(),
            step.verdict().id(),
            step.headline(),
            step.version(),
            step.signed());
  }

  /** A step that leaves the study's content as it is. Call it in a transaction. */
  KeptStudy note(KeptStudy now, String title, String by, boolean signs) throws IOException {
    KeptStep last = now.step();
    KeptStep next =
        new KeptStep(
            last.number() + 1,
            title,
            by,
            Source.now(),
            last.plates(),
            last.verdict(),
            last.headline(),
            last.version(),
            last.signed() || signs);
    insert(now.id(), next);
    return now.at(next);
  }

  public KeptStudy rename(KeptStudy last, String name) throws IOException {
    String checked = checked(name);
    return sql()
        .writing(
            () -> {
              note(
                  unchanged(last),
                  "Renamed it from " + last.name() + " to " + checked,
                  studies.person().name(),
                  false);
              sql().run("UPDATE study SET name = ? WHERE id = ?", checked, last.id());
              return studies.find(last.id());
            });
  }

  public KeptStudy share(KeptStudy last, boolean shared) throws IOException {
    settle(last, shared ? "Shared it with the lab" : "Made it private", "shared", shared);
    return studies.find(last.id());
  }

  /** Sets a column of the study that is for its owner to decide. */
  void settle(KeptStudy last, String title, String column, Object value) throws IOException {
    sql()
        .writing(
            () -> {
              KeptStudy now = unchanged(last);
              if (!now.belongsTo(studies.person())) {
                throw new LibraryException(
                    "Only its owner, " + now.owner().name() + ", can do that.");
              }
              sql().run("UPDATE study SET " + column + " = ? WHERE id = ?", value, now.id());
              return note(now, title, studies.person().name(), false);
            });
  }

  /** {@code frozen} was made of the study as it stood at {@code last}. */
  public KeptStudy signOff(KeptStudy last, Frozen frozen) throws IOException {
    String name = frozen.signOff().by();
    return sql()
        .writing(
            () -> {
              KeptStudy now = unchanged(last);
              if (now.step().signed()) {
                throw new LibraryException("This version has been signed off already.");
              } else if (now.step().version() != frozen.signOff().version()) {
                throw new LibraryException(
                    "Nothing was signed, because the study has changed. Look at it again.");
              }
              KeptStep step =
                  note(now, "Signed off version " + now.step().version(), name, true).step();
              frozen
                  .files()
                  .commit(
                      studies.library(),
                      now.id(),
                      List.of(
                          frozen.workbook(),
                          frozen.report(),
                          frozen.studyReport(),
                          frozen.results()));
              sql()
                  .run(
                      "INSERT INTO signature VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                      now.id(),
                      step.version(),
                      name,
                      studies.person().subject(),
                      step.at().toString(),
                      Version.NUMBER,
                      frozen.workbook(),
                      frozen.report(),
                      frozen.results());
              return now.at(step);
            });
  }
}
