package app.wellread.read.folder;

import app.wellread.assay.InputFile;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * What the folders and names of files suggest. It only ever breaks a tie that their content leaves.
 */
final class Places {
  private Places() {}

  static boolean shareFolder(List<InputFile> some, List<InputFile> others) {
    return share(some, others, InputFile::folderKey);
  }

  /** Whether two of them lie in one folder and are named after one project. */
  static boolean shareName(List<InputFile> some, List<InputFile> others) {
    return share(some, others, file -> file.folderKey() + file.stem());
  }

  private static boolean share(
      List<InputFile> some, List<InputFile> others, Function<InputFile, String> key) {
    return !Collections.disjoint(
        some.stream().map(key).toList(), others.stream().map(key).toList());
  }
}
