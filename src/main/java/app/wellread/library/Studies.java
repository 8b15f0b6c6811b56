package app.wellread.library;

import static java.util.stream.Collectors.toMap;

import app.wellread.assay.InputFile;
import app.wellread.assay.Named;
import app.wellread.assay.Study;
import app.wellread.intake.FileUse;
import app.wellread.intake.StoredFile;
import app.wellread.read.saved.SavedParts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The studies that one person may see. Every way to a study leads through here, and one that is
 * hidden from them does not exist.
 */
public record Studies(Library library, Person person) {
  /** A condition on the table study, whose first parameter is the person's subject. */
  static final String VISIBLE = "(?1 = '' OR owner IN ('', ?1) OR shared) AND binned_at IS NULL";

  private static final String AS_THEY_STAND =
      "SELECT id, name, owner, owner_name, shared, binned_at, "
          + KeptStep.COLUMNS
          + " FROM study CROSS JOIN step ON step.study = id AND number = (SELECT max(number) FROM"
          + " step WHERE step.study = id) WHERE ";

  /** The latest changed first. */
  public List<KeptStudy> list() throws IOException {
    return library
        .sql()
        .list(
            AS_THEY_STAND + VISIBLE + " ORDER BY made_at DESC, step.rowid DESC",
            KeptStudy::of,
            person.subject());
  }

  /** This person's own deleted studies, the latest first. */
  public List<KeptStudy> inBin() throws IOException {
    return library
        .sql()
        .list(AS_THEY_STAND + "binned_at IS NOT NULL ORDER BY binned_at DESC", KeptStudy::of)
        .stream()
        .filter(study -> study.belongsTo(person))
        .toList();
  }

  public KeptStudy find(String id) throws IOException {
    return library
        .sql()
        .list(AS_THEY_STAND + VISIBLE + " AND id = ?2", KeptStudy::of, person.subject(), id)
        .stream()
        .findFirst()
        .orElseThrow(Studies::noSuchStudy);
  }

  /** Whether this person may see the study. */
  public boolean has(String id) throws IOException {
    return library
            .sql()
            .number(
                "SELECT count(*) FROM study WHERE " + VISIBLE + " AND id = ?2",
                person.subject(),
                id)
        > 0;
  }

  static LibraryException noSuchStudy() {
    return new LibraryException(
        "The library has no such study. It may have been deleted, or its owner has not shared it.");
  }

  /** Oldest first. */
  public List<KeptStep> history(String id) throws IOException {
    return library
        .sql()
        .list(
            "SELECT " + KeptStep.COLUMNS + " FROM step WHERE study = ? ORDER BY number",
            KeptStep::of,
            find(id).id());
  }

  public Study read(KeptStudy state) throws IOException {
    return SavedParts.study(
        new Parts(library.sql()).of(find(state.id()).id(), state.step().number()));
  }

  /** The files that went into a study, by their SHA-256. They must not be changed or deleted. */
  public Map<String, StoredFile> originals(String id) throws IOException {
    return library
        .sql()
        .list(
            "SELECT sha256, use FROM study_file WHERE study = ?",
            row ->
                Map.entry(
                    row.getString(1),
                    new StoredFile(
                        library.file(row.getString(1)),
                        Named.byId(FileUse.values(), row.getString(2)).orElse(FileUse.OTHER))),
            find(id).id())
        .stream()
        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** Empty unless the study stood as it was signed off. */
  public Optional<Signature> signature(KeptStudy state) throws IOException {
    return state.step().signed()
        ? Optional.of(Signature.read(library, find(state.id()).id(), state.step().version()))
        : Optional.empty();
  }

  public PlateIndex plates() {
    return new PlateIndex(this);
  }

  public StudyWriter writer() {
    return new StudyWriter(this);
  }

  public Bin bin() {
    return new Bin(this);
  }

  /** If the library's copy of this file is missing or damaged, puts this one in its place. */
  public void mend(InputFile input, Path file) throws IOException {
    library.mend(input.sha256(), file);
  }
}
