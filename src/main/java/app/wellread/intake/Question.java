package app.wellread.intake;

import app.wellread.analysis.common.Words;
import app.wellread.assay.SampleSheet;
import app.wellread.assay.Study;
import app.wellread.read.folder.LooseTemplate;
import app.wellread.read.folder.PlateAssembler;
import java.util.List;

/**
 * What the files leave open. The page asks it. A command keeps what the assembly assumed, and
 * warns.
 */
public sealed interface Question {
  /** What is in doubt, and what holds if nobody answers. */
  String warning();

  /** False once what it asks about has left the study. */
  boolean isAbout(Study study);

  record SamePlate(PlateAssembler.LookAlikes pair) implements Question {
    @Override
    public String warning() {
      return pair.sentence()
          + " Both are open; if they are one plate, leave one out, or it counts twice.";
    }

    @Override
    public boolean isAbout(Study study) {
      return pair.areIn(study);
    }
  }

  record WhoseTemplate(LooseTemplate template) implements Question {
    @Override
    public String warning() {
      return template.file().path()
          + ": No plate could be told to be this template's, so it was not used.";
    }

    @Override
    public boolean isAbout(Study study) {
      return !study.plates().isEmpty();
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

    @Override
    public boolean isAbout(Study study) {
      return sheet.equals(study.finalOptions().samples());
    }
  }

  /**
   * Several saves of the same plates differ, and nothing shows which is the latest.
   *
   * @param plates their names
   */
  record WhichSave(List<String> plates, List<Save> saves) implements Question {
    /**
     * One of them, with the change that leaves its work alone on those plates.
     *
     * @param file its name; empty for the work that was open
     * @param edits how many it has on those plates
     */
    public record Save(String file, int edits, StudyChange change) {}

    @Override
    public String warning() {
      return Words.list(saves.stream().map(Save::file).toList(), 3)
          + " hold different work on "
          + Words.list(plates, 3)
          + ", and nothing shows which was saved last. The edits of all are applied; give only the"
          + " one that you mean.";
    }

    @Override
    public boolean isAbout(Study study) {
      return plates.stream().anyMatch(name -> study.plate(name).isPresent());
    }
  }
}
