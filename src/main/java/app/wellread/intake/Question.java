package app.wellread.intake;

import app.wellread.assay.SampleSheet;
import app.wellread.read.folder.LooseTemplate;
import app.wellread.read.folder.PlateAssembler;
import java.util.List;

/**
 * What the files leave open. The page asks it. A command keeps what the importer chose, and warns.
 */
public sealed interface Question {
  /** What is in doubt, and what holds if nobody answers. */
  String warning();

  record SamePlate(PlateAssembler.LookAlikes pair) implements Question {
    @Override
    public String warning() {
      return pair.sentence()
          + " Both are open; if they are one plate, leave one out, or it counts twice.";
    }
  }

  record WhoseTemplate(LooseTemplate template) implements Question {
    @Override
    public String warning() {
      return template.file().path()
          + ": No plate could be told to be this template's, so it was not used.";
    }
  }

  /**
   * {@code columns} are the places of the sheet's columns that could hold the IDs, the chosen one
   * first.
   */
  record WhichColumn(SampleSheet sheet, List<Integer> columns) implements Question {
    @Override
    public String warning() {
      return sheet.fileName()
          + ": Several columns could hold the sample IDs, and they disagree. The likeliest was"
          + " taken.";
    }
  }
}
