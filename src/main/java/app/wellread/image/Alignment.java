package app.wellread.image;

import app.wellread.assay.Well;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One way to lay the plate on the image's cells.
 *
 * @param first the cell of A1
 * @param across from one column to the next
 * @param down from one row to the next
 */
record Alignment(Cell first, Cell across, Cell down) {

  Cell cellOf(Well well) {
    int column = well.column() - 1;
    int row = well.row() - 1;
    return new Cell(
        first.across() + column * across.across() + row * down.across(),
        first.down() + column * across.down() + row * down.down());
  }

  /**
   * Every flip, quarter turn and shift by which the wells and the cells mostly cover each other.
   */
  static List<Alignment> covering(List<Well> wells, Set<Cell> cells) {
    List<Alignment> all = new ArrayList<>();
    for (Alignment turn : turns()) {
      Map<Cell, Integer> covered = new LinkedHashMap<>();
      for (Well well : wells) {
        Cell offset = turn.cellOf(well);
        cells.forEach(
            cell ->
                covered.merge(
                    new Cell(cell.across() - offset.across(), cell.down() - offset.down()),
                    1,
                    Integer::sum));
      }
      covered.forEach(
          (first, count) -> {
            if (2 * count >= Math.min(wells.size(), cells.size())) {
              all.add(new Alignment(first, turn.across, turn.down));
            }
          });
    }
    return all;
  }

  private static List<Alignment> turns() {
    List<Alignment> turns = new ArrayList<>();
    for (int across : List.of(1, -1)) {
      for (int down : List.of(1, -1)) {
        turns.add(new Alignment(new Cell(0, 0), new Cell(across, 0), new Cell(0, down)));
        turns.add(new Alignment(new Cell(0, 0), new Cell(0, across), new Cell(down, 0)));
      }
    }
    return turns;
  }
}
