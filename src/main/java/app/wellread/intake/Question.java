package app.wellread.intake;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.edits.Group;
import app.wellread.assay.SampleSheet;
import app.wellread.assay.Study;
import app.wellread.read.folder.LooseTemplate;
import app.wellread.read.folder.PlateAssembler;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Something that the files leave undecided. The page asks the user. The command line goes on with
 * what the assembler assumed, and prints the {@link #warning}.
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
   * What the sample sheet and the plates together leave open. Each drop asks it anew, until it is
   * answered.
   */
  sealed interface OfSheet extends Question {
    SampleSheet sheet();

    @Override
    default boolean isAbout(Study study) {
      SampleSheet open = study.finalOptions().samples();
      return open != null
          && open.rows().equals(sheet().rows())
          && open.idColumn() == sheet().idColumn();
    }

    static List<OfSheet> in(StudyAnalysis study) {
      List<OfSheet> open = new ArrayList<>();
      study
          .sampleSheet()
          .ifPresent(
              join -> {
                if (Collections.disjoint(
                    join.sheet().answers(),
                    Set.of(SampleSheet.Answer.SAME_ID_APART, SampleSheet.Answer.SAME_ID_JOINED))) {
                  join.sharedIds()
                      .ifPresent(sentence -> open.add(new SharedIds(join.sheet(), sentence)));
                }
                List<String> controls =
                    join.listedControls().values().stream()
                        .flatMap(List::stream)
                        .map(Group::sampleName)
                        .distinct()
                        .toList();
                if (!controls.isEmpty()) {
                  open.add(new ListedControls(join.sheet(), controls));
                }
              });
      return open;
    }
  }

  /** One ID has rows that differ from plate to plate. */
  record SharedIds(SampleSheet sheet, String sentence) implements OfSheet {
    @Override
    public String warning() {
      return sentence + " They are kept apart as different samples, each named with its plate.";
    }
  }

  /** The sheet lists groups that were taken for controls by their names alone. */
  record ListedControls(SampleSheet sheet, List<String> names) implements OfSheet {
    public String sentence() {
      return sheet.fileName()
          + " lists "
          + Words.list(names, 4)
          + ", which Wellread has taken for "
          + (names.size() == 1 ? "a control by its name" : "controls by their names")
          + " alone.";
    }

    @Override
    public String warning() {
      return sentence()
          + " Controls are left out of the final results. To make one a sample, give an edit"
          + " set_type with the value sample.";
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
