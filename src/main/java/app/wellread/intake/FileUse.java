package app.wellread.intake;

import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.Named;
import app.wellread.assay.Source;
import java.util.List;

/** Why a file may be read again. */
public enum FileUse implements Named {
  /** It holds images and a database. */
  PROJECT,
  /** Its encoding is a guess, which the user may correct. */
  GUESSED_TEXT,
  /** Its plate is built from it again when another file's encoding is corrected. */
  OTHER;

  static FileUse of(List<Finding> findings) {
    return findings.stream().anyMatch(found -> found.check() == Check.ENCODING)
        ? GUESSED_TEXT
        : OTHER;
  }

  static FileUse of(Source source) {
    return source.method() == Source.Method.DATABASE || source.method() == Source.Method.SALVAGE
        ? PROJECT
        : of(source.findings());
  }
}
