package app.wellread.intake;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Units;
import app.wellread.analysis.plate.FromStudy;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.plate.Screening;
import app.wellread.analysis.plate.Value;
import app.wellread.analysis.study.FinalNames;
import app.wellread.assay.Analyte;
import app.wellread.assay.Edit;
import app.wellread.assay.Flag;
import app.wellread.assay.Instruction;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.QuotedValue;
import app.wellread.assay.Reading;
import app.wellread.assay.Study;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts an edit that names its analyte as the final results do, or quotes its number in their unit,
 * into a plate's own terms.
 */
final class FinalNameEdits implements BiFunction<Plate, Edit, Edit> {
  private static final Pattern NUMBER = Pattern.compile("([<>] ?)?(\\d{1,15}(?:[.,]\\d{1,15})?)");

  private final StudyAnalysis study;

  FinalNameEdits(Study study) {
    this.study = new StudyAnalysis(study);
  }

  @Override
  public Edit apply(Plate plate, Edit edit) {
    FinalNames names = study.finalNames();
    Analyte own =
        plate.analytes().stream()
            .filter(edit::isAbout)
            .findFirst()
            .or(
                () ->
                    plate.analytes().stream()
                        .filter(analyte -> edit.isAbout(names.of(analyte).analyte()))
                        .findFirst())
            .filter(any -> !edit.analyte().isEmpty())
            .orElse(null);
    // The final results have no controls, so nothing says which unit such a range would be in.
    if (own == null || (edit.action().isOfControl() && names.of(own).power() != 0)) {
      return edit;
    }
    Edit named = edit.isAbout(own) ? edit : edit.about(own.name(), edit.instruction());
    return named.instruction() instanceof Instruction.AcceptNumber accept
            && names.of(own).power() != 0
        ? inOwnUnit(plate, named, accept, -names.of(own).power())
        : named;
  }

  /**
   * The number is taken as converted only if it is then that of a value which the edit is about.
   */
  private Edit inOwnUnit(Plate plate, Edit edit, Instruction.AcceptNumber accept, int power) {
    QuotedValue converted = convert(accept.number(), power);
    PlateAnalysis tried =
        study
            .plate(plate.name())
            .orElseThrow()
            .update(plate.with(plate.edits().plus(List.of(edit))));
    List<Reading> readings =
        tried.edited().applied(Edit.Action.ACCEPT).stream()
            .filter(applied -> applied.index() == plate.edits().list().size())
            .flatMap(
                applied ->
                    tried.edited().groups().stream()
                        .map(new Screening(tried, FromStudy.NOTHING)::values)
                        .flatMap(List::stream)
                        .filter(value -> applied.isAbout(value.group(), value.analyte())))
            .map(Value::original)
            .toList();
    if (readings.stream().anyMatch(accept.number()::is)) {
      return edit;
    }
    return readings.stream()
        .filter(reading -> converted.is(reading) || isRounding(accept.number(), reading, -power))
        .findFirst()
        .map(
            reading ->
                edit.about(
                    edit.analyte(),
                    new Instruction.AcceptNumber(
                        QuotedValue.of(reading),
                        accept.rivals().stream().map(rival -> convert(rival, power)).toList())))
        .orElse(edit);
  }

  private static boolean isRounding(QuotedValue typed, Reading reading, int power) {
    Double number = reading.measured();
    return number != null
        && Units.convert(number, power) > 0
        && !typed.text().matches("0[.,]?0*")
        && typed.isRoundingOf(new Reading("", Units.convert(number, power), Flag.NONE));
  }

  private static QuotedValue convert(QuotedValue quoted, int power) {
    Matcher parts = NUMBER.matcher(quoted.text());
    return !parts.matches()
        ? quoted
        : new QuotedValue(
            (parts.group(1) == null ? "" : parts.group(1).strip() + " ")
                + Numbers.plain(
                    Units.convert(Double.parseDouble(parts.group(2).replace(',', '.')), power)));
  }
}
