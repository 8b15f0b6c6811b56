package app.wellread.read.saved;

import app.wellread.assay.InputFile;

/** A file that went into a plate or a sample sheet. */
record SavedInput(String path, String sha256) {
  static SavedInput of(InputFile file) {
    return new SavedInput(file.path(), file.sha256());
  }

  InputFile input() {
    return new InputFile(path, sha256);
  }
}
