package app.wellread.analysis.plate;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.common.Words;
import app.wellread.analysis.edits.TemplateDifference;
import app.wellread.assay.Check;
import app.wellread.assay.Edit;
import app.wellread.assay.Finding;
import app.wellread.assay.WellType;
import java.util.List;
import java.util.Map;

/** What the plate's files and edits leave in doubt. */
public sealed interface FileCause extends Cause {

  /** A finding of the reader, which brings its own check and effect. */
  Topic READING = new Topic(Check.UNREADABLE);

  Topic UNNAMED_WELLS =
      new Topic(
          Check.NO_REPORT,
          Effect.CHECK,
          "the wells have no names",
          "Add the plate's template to get results.");

  Topic TEMPLATE_DIFFERS =
      new Topic(
          Check.TEMPLATE_MISMATCH,
          Effect.CHECK,
          "the template gives another",
          "Check which is right.");

  Topic GUESSED_TYPES = new Topic(Check.GUESSED_TYPE);

  Topic EDIT_MISFIT =
      new Topic(
          Check.EDIT,
          Effect.CHECK,
          "an edit does not fit this plate",
          "Take it back in the list of edits, and make it again where it belongs.");

  /** Any doubt about wells that have since been excluded. It keeps that doubt's check. */
  Topic SETTLED = new Topic(Check.EDIT, "Settled by excluding the well");

  Topic EDIT_WITHOUT_EFFECT =
      new Topic(
          Check.EDIT,
          Effect.CHECK,
          "a correction does not reach the curve",
          "Correct the calibrator in Q-View, and generate the report again.");

  /** A finding of the reader, which goes into the findings table as it is. */
  record Unread(Finding finding, Effect effect) implements FileCause {
    @Override
    public Topic topic() {
      return READING;
    }

    @Override
    public String detail() {
      return finding.message();
    }

    @Override
    public Check check() {
      return finding.check();
    }

    @Override
    public String title() {
      return check().title();
    }

    @Override
    public Object subject() {
      return check();
    }
  }

  record UnnamedWells() implements FileCause {
    @Override
    public Topic topic() {
      return UNNAMED_WELLS;
    }

    @Override
    public String detail() {
      return "A grid of intensities names no sample, so each well stands alone.";
    }
  }

  record TemplateDiffers(TemplateDifference difference) implements FileCause {
    @Override
    public Topic topic() {
      return TEMPLATE_DIFFERS;
    }

    @Override
    public String detail() {
      return difference.sentence();
    }

    @Override
    public String title() {
      return topic().title() + " " + difference.field().title();
    }

    @Override
    public Object subject() {
      return difference.field();
    }
  }

  record GuessedTypes(Map<WellType, List<String>> names) implements FileCause {
    @Override
    public Topic topic() {
      return GUESSED_TYPES;
    }

    @Override
    public String detail() {
      return names.entrySet().stream()
          .map(each -> guess(each.getKey(), each.getValue()))
          .collect(joining("; ", "Going by names alone, Wellread took ", "."));
    }

    private static String guess(WellType type, List<String> names) {
      return Words.list(names, 12)
          + " as "
          + (names.size() == 1 ? "a " + type.templateWord() : type.templateWord() + "s");
    }
  }

  record EditMisfit(Edit edit, String why) implements FileCause {
    @Override
    public Topic topic() {
      return EDIT_MISFIT;
    }

    @Override
    public String detail() {
      return "“" + edit.describe() + "” is not applied, because " + why + ".";
    }
  }

  /** A correction of a calibrator that the curve takes no notice of. */
  record EditWithoutEffect(Edit edit, String why) implements FileCause {
    @Override
    public Topic topic() {
      return EDIT_WITHOUT_EFFECT;
    }

    @Override
    public String detail() {
      return "“" + edit.describe() + "” changes no curve and no value. " + why;
    }
  }

  /** A doubt about wells that the user has excluded. */
  record Settled(Cause doubt) implements FileCause {
    @Override
    public Topic topic() {
      return SETTLED;
    }

    @Override
    public String detail() {
      return doubt.detail();
    }

    @Override
    public Check check() {
      return doubt.check();
    }
  }
}
