package app.wellread.intake;

import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.Named;
import app.wellread.assay.Source;
import app.wellread.read.report.FileContent;
import app.wellread.read.report.InputLayout;
import java.util.List;
import java.util.Optional;

/** Why a file may be read again. */
public enum FileUse implements Named {
  /** It holds images and a database. */
  PROJECT,
  /** Its encoding is a guess, which the user may correct. */
  GUESSED_TEXT,
  /** It is kept only as the original of what was read. */
  OTHER;

  /** Empty for a file that is not kept: a Wellread file, or one that cannot be read. */
  public static Optional<FileUse> of(FileContent content) {
    if (content instanceof FileContent.Plates found) {
      Source source = found.study().plates().get(0).source();
      boolean project =
          source.method() == Source.Method.DATABASE || source.method() == Source.Method.SALVAGE;
      return Optional.of(project ? PROJECT : of(source.findings()));
    } else if (content instanceof FileContent.PlatePlan plan) {
      return Optional.of(of(plan.template().findings()));
    } else if (content instanceof FileContent.Tables found) {
      // Edits that were read again would be applied a second time.
      return Optional.of(
          found.tables().layout() == InputLayout.EDITS ? OTHER : of(found.tables().findings()));
    }
    return Optional.empty();
  }

  private static FileUse of(List<Finding> findings) {
    return findings.stream().anyMatch(found -> found.check() == Check.ENCODING)
        ? GUESSED_TEXT
        : OTHER;
  }
}
