package app.wellread.intake;

import app.wellread.assay.AnalyteSheet;
import app.wellread.assay.InputFile;
import java.io.IOException;

/** Gives an analyte sheet to a study. */
final class AnalyteImport {
  private AnalyteImport() {}

  /** One that merely lay in a folder never displaces the study's own. */
  static void apply(AnalyteSheet sheet, InputFile file, Host host) throws IOException {
    AnalyteSheet open = host.study().finalOptions().analytes();
    if (file.folder().isEmpty() || open.isEmpty()) {
      host.change(study -> study.with(study.finalOptions().with(sheet)));
    } else if (!open.rows().equals(sheet.rows())) {
      host.remark(
          file.path()
              + " was not used, because the study has an analyte sheet. To replace that, give the"
              + " file on its own.");
    }
  }
}
