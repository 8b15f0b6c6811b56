package app.wellread.library;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Plate;
import app.wellread.assay.SampleNames;
import app.wellread.assay.WellType;
import app.wellread.read.saved.SavedParts;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds plates among the studies that one person may see. */
public record PlateIndex(Studies studies) {
  private static final String FROM =
      " FROM plate JOIN study ON study.id = plate.study WHERE " + Studies.VISIBLE;

  /**
   * Something in a study that a search has found. {@code sample} is empty where it is the plate or
   * its lot.
   */
  public record Find(String plate, String lot, String sample) {}

  /** {@code finds} is empty where only the study's name fits. */
  public record Hit(KeptStudy study, List<Find> finds) {}

  /** A plate as one study holds it. */
  public record Held(
      String study, String studyName, String plate, String plateId, boolean reference) {}

  private Sql sql() {
    return studies.library().sql();
  }

  /** Call it in the transaction of the change. */
  void write(String study, Change change) throws IOException {
    Set<String> gone = new HashSet<>(sql().texts("SELECT name FROM plate WHERE study = ?", study));
    Set<Plate> unchanged = Set.copyOf(change.before().plates());
    for (PlateAnalysis analysed : change.after().inRunOrder()) {
      Plate plate = analysed.plate();
      gone.remove(plate.name());
      if (!unchanged.contains(plate)) {
        String lot = plate.lot().orElse("");
        List<String> samples =
            Stream.concat(
                    change.after().samples().namesOn(analysed).stream(),
                    analysed.edited().groups(WellType.CONTROL).stream().map(Group::sampleId))
                .distinct()
                .toList();
        sql()
            .run(
                "INSERT INTO plate VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, 0) ON CONFLICT DO UPDATE SET"
                    + " plate_id = ?3, lot = ?4, lot_key = ?5, samples = ?6, words = ?7",
                study,
                plate.name(),
                plate.id(),
                lot,
                SampleNames.looseKey(lot),
                String.join("\n", samples),
                Stream.concat(
                        Stream.of(plate.name(), plate.nameInQView().orElse(""), lot),
                        samples.stream())
                    .map(SampleNames::looseKey)
                    .collect(joining("\n")));
      }
    }
    sql().run("UPDATE plate SET reference = 0 WHERE study = ? AND reference", study);
    for (String name : change.after().study().reference()) {
      sql().run("UPDATE plate SET reference = 1 WHERE study = ? AND name = ?", study, name);
    }
    for (String name : gone) {
      sql().run("DELETE FROM plate WHERE study = ? AND name = ?", study, name);
    }
  }

  /**
   * The studies that have this text in their name, or in that of a plate, a lot, a sample or a
   * control. A sample of exactly that name comes first. A plate's ID is hidden, and so is found
   * only whole.
   */
  public List<Hit> search(String text) throws IOException {
    String key = SampleNames.looseKey(text);
    Map<String, List<Find>> finds =
        sql()
            .list(
                "SELECT study.id, plate.name, lot, samples"
                    + FROM
                    // Earlier releases put the ID among the words.
                    + " AND (instr(replace(words, plate_id, ''), ?2) OR plate_id = ?2) ORDER BY"
                    + " plate.rowid",
                row ->
                    Map.entry(
                        row.getString(1),
                        new Find(
                            row.getString(2), row.getString(3), sampleIn(row.getString(4), key))),
                studies.person().subject(),
                key)
            .stream()
            .collect(groupingBy(Map.Entry::getKey, mapping(Map.Entry::getValue, toList())));
    Comparator<Find> exactFirst =
        comparing(find -> !SampleNames.looseKey(find.sample()).equals(key));
    return studies.list().stream()
        .filter(
            study ->
                finds.containsKey(study.id()) || SampleNames.looseKey(study.name()).contains(key))
        .map(
            study ->
                new Hit(
                    study,
                    finds.getOrDefault(study.id(), List.of()).stream().sorted(exactFirst).toList()))
        .sorted(
            comparing(
                hit ->
                    hit.finds().isEmpty()
                        || !SampleNames.looseKey(hit.finds().get(0).sample()).equals(key)))
        .toList();
  }

  /** The shortest name that holds the text, and so the text itself where a sample has that name. */
  private static String sampleIn(String samples, String key) {
    return samples
        .lines()
        .filter(name -> SampleNames.looseKey(name).contains(key))
        .min(comparingInt(String::length))
        .orElse("");
  }

  /** Where this plate is kept. */
  public List<Held> holding(Plate plate) throws IOException {
    return held("plate_id = ?2", plate.id());
  }

  /** The plates of a lot, each once: the reference plates, and then the latest kept. */
  List<Held> ofLot(String lot) throws IOException {
    Set<String> seen = new HashSet<>();
    return held("lot_key = ?2", SampleNames.looseKey(lot)).stream()
        .filter(each -> seen.add(each.plateId()))
        .toList();
  }

  private List<Held> held(String condition, String value) throws IOException {
    return sql()
        .list(
            "SELECT study.id, study.name, plate.name, plate_id, reference"
                + FROM
                + " AND "
                + condition
                + " ORDER BY reference DESC, plate.rowid DESC",
            row ->
                new Held(
                    row.getString(1),
                    row.getString(2),
                    row.getString(3),
                    row.getString(4),
                    row.getBoolean(5)),
            studies.person().subject(),
            value);
  }

  Plate read(Held held) throws IOException {
    return SavedParts.plate(
        new Parts(sql()).of(studies.find(held.study()).id(), Integer.MAX_VALUE), held.plate());
  }
}
