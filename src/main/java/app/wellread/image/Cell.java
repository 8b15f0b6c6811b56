package app.wellread.image;

import app.wellread.assay.Point;

/** One repeat of the image's pattern, counted across and down from where the search began. */
record Cell(int across, int down) {
  Point place() {
    return new Point(across, down);
  }
}
