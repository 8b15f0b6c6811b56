package app.wellread.analysis.edits;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import app.wellread.analysis.common.Words;
import app.wellread.assay.Edit;
import app.wellread.assay.EditFile;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the plates that the rows of an edits file are meant for. Where that cannot be told, they
 * are for none.
 */
final class Addressees {
  /** {@code problem} says why there is no plate. */
  record Found(List<Plate> plates, String problem) {
    static Found of(List<Plate> plates) {
      return new Found(plates, "no open plate fits it");
    }

    static Found none(String problem) {
      return new Found(List.of(), problem);
    }
  }

  /** Rows that are alike in these go to the same plates. */
  private record Address(String name, String id, String lot) {
    static Address of(EditFile.Row row) {
      return new Address(row.plate(), row.plateId().toLowerCase(Locale.ROOT), row.edit().lot());
    }
  }

  private final Study study;
  private final InputFile origin;
  private final boolean lostItsPlate;
  private final Set<Plate> owners;
  private final Map<Address, List<EditFile.Row>> rows;
  private final Map<Address, Found> found = new HashMap<>();

  Addressees(Study study, EditFile file, InputFile origin, boolean lostItsPlate) {
    this.lostItsPlate = lostItsPlate;
    this.study = study;
    this.origin = origin;
    owners = Set.copyOf(origin.owners(study.plates()));
    rows = file.rows().stream().collect(groupingBy(Address::of));
    rows.forEach(
        (address, alike) ->
            found.put(address, find(address, alike.stream().map(EditFile.Row::edit).toList())));
  }

  Found of(EditFile.Row row) {
    return requireNonNull(found.get(Address.of(row)));
  }

  private Found find(Address address, List<Edit> edits) {
    if (!address.id().isEmpty()) {
      return byId(address);
    } else if (address.lot().isEmpty() && lostItsPlate) {
      return Found.none(
          "the plate of its folder, "
              + origin.folder()
              + ", did not open. To apply it to the plates of other folders, give the file on its"
              + " own");
    } else if (!address.name().isEmpty()) {
      return byName(address.name(), edits);
    }
    List<Plate> own = List.copyOf(owners);
    return Found.of(address.lot().isEmpty() || !ofLot(own, edits).isEmpty() ? own : study.plates());
  }

  private Found byId(Address address) {
    List<Plate> plates =
        study.plates().stream().filter(plate -> plate.id().equals(address.id())).toList();
    if (plates.isEmpty()) {
      return Found.none(
          "no open plate has the ID "
              + address.id()
              + (study.namesakes(address.name()).isEmpty()
                  ? ""
                  : ". If it is meant for the "
                      + address.name()
                      + " that is open, empty its plate_id"));
    }
    // Only a saved study can hold two plates with the same content.
    return Found.of(
        plates.size() == 1
            ? plates
            : plates.stream().filter(plate -> plate.name().equals(address.name())).toList());
  }

  private Found byName(String name, List<Edit> edits) {
    List<Plate> namesakes = study.namesakes(name);
    if (!namesakes.isEmpty()
        && Collections.disjoint(namesakes, owners)
        && !namesAPlateOfItsFolder()) {
      return Found.none(
          "the plate "
              + name
              + " is not in this file's folder. To apply it there, give the file on its own");
    } else if (namesakes.size() < 2) {
      return new Found(namesakes, "no open plate is named " + name);
    }
    List<Plate> ofLot = ofLot(namesakes, edits);
    List<Plate> near = namesOnlyOne(namesakes) ? origin.neighbours(ofLot) : List.of();
    List<Plate> fitting = ofLot.stream().filter(plate -> fitsAll(plate, edits)).toList();
    return Stream.of(ofLot, near, fitting)
        .filter(plates -> plates.size() == 1)
        .findFirst()
        .map(Found::of)
        .orElseGet(
            () ->
                Found.none(
                    namesakes.size()
                        + " open plates are named "
                        + namesakes.get(0).givenName()
                        + ", and nothing tells which is meant. Add a column plate_id with one of "
                        + Words.list(
                            namesakes.stream()
                                .map(plate -> plate.id() + " for " + plate.name())
                                .toList(),
                            4)));
  }

  /**
   * A file that also names one of its own folder's plates was written for several folders. One that
   * does not more likely means a plate that has been renamed.
   */
  private boolean namesAPlateOfItsFolder() {
    return rows.keySet().stream()
        .anyMatch(address -> !Collections.disjoint(study.namesakes(address.name()), owners));
  }

  /** A file that says "P21 (2)" was written with both plates open, so its folder says nothing. */
  private boolean namesOnlyOne(List<Plate> namesakes) {
    return rows.keySet().stream()
        .noneMatch(address -> address.name().startsWith(namesakes.get(0).givenName() + " ("));
  }

  private static List<Plate> ofLot(List<Plate> plates, List<Edit> edits) {
    return plates.stream().filter(plate -> EditReplay.isOfThisLot(edits.get(0), plate)).toList();
  }

  private static boolean fitsAll(Plate plate, List<Edit> edits) {
    return new EditReplay(plate.with(plate.edits().plus(edits)), false)
        .misfits()
        .tailMap(plate.edits().list().size())
        .isEmpty();
  }

  /** A sentence for each ID that led to one plate while its rows name another. */
  List<String> conflicts() {
    return found.entrySet().stream()
        .filter(
            each -> {
              List<Plate> named = study.namesakes(each.getKey().name());
              return !named.isEmpty() && !named.containsAll(each.getValue().plates());
            })
        .map(
            each ->
                origin.name()
                    + " names the plate "
                    + each.getKey().name()
                    + " beside the ID of "
                    + each.getValue().plates().get(0).name()
                    + ". Those rows went by the ID.")
        .sorted()
        .toList();
  }
}
