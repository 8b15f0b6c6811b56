package app.wellread.read.files;

import app.wellread.read.ReadException;
import app.wellread.read.report.FileContent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the zips that held neither a plate nor a template, which must not pass without a word. */
public final class ZipTally {
  private final Map<String, Boolean> heldAPlate = new LinkedHashMap<>();

  public void count(ReadFile read) {
    if (!read.member().zip().isEmpty()) {
      boolean plate =
          !(read.content() instanceof FileContent.Tables
              || read.content() instanceof FileContent.Unreadable);
      heldAPlate.merge(read.member().zip(), plate, Boolean::logicalOr);
    }
  }

  /** Each of those zips, as a file that cannot be read. */
  public List<ReadFile> withoutPlate() {
    return heldAPlate.entrySet().stream()
        .filter(zip -> !zip.getValue())
        .map(zip -> refused(zip.getKey()))
        .toList();
  }

  private static ReadFile refused(String zip) {
    ReadException cause = Archive.withoutPlate().in(zip);
    return new ReadFile(Member.unreadable(zip, cause), null, new FileContent.Unreadable(cause));
  }
}
