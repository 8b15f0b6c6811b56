package app.wellread.read;

import app.wellread.assay.Analyte;
import app.wellread.assay.Measure;
import app.wellread.assay.ReportRow.Label;
import app.wellread.assay.Statistic;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the labels in a report's Statistic column mean. */
final class Labels {
  static final String MODEL = "regression model";

  private static final Pattern REPLICATE =
      Pattern.compile("(.*?) ?\\( ?replicate ?(\\d{1,4}) ?\\)");
  private static final Map<String, Analyte.Limit> LIMITS =
      Map.of(
          "limit of detection", Analyte.Limit.LOD,
          "lower limit of quantification", Analyte.Limit.LLOQ,
          "upper limit of quantification", Analyte.Limit.ULOQ,
          "assay control range low", Analyte.Limit.CONTROL_LOW,
          "assay control range high", Analyte.Limit.CONTROL_HIGH);
  private static final Map<String, Label> KNOWN = known();

  private Labels() {}

  private static Map<String, Label> known() {
    Map<String, Measure> measures =
        Map.of(
            "Pixel Intensity", Measure.INTENSITY,
            "Reduced Concentration", Measure.CONCENTRATION,
            "Theoretical Concentration", Measure.THEORETICAL,
            "Assay Control Range Low", Measure.CONTROL_LOW,
            "Assay Control Range High", Measure.CONTROL_HIGH);
    Map<String, Statistic> statistics =
        Map.of(
            "",
            Statistic.REDUCED,
            " Average",
            Statistic.AVERAGE,
            " Std Dev",
            Statistic.STD_DEV,
            " % CV",
            Statistic.CV,
            " Coefficient of Variation",
            Statistic.CV);
    Map<String, Label> known = new HashMap<>();
    measures.forEach(
        (name, measure) ->
            statistics.forEach(
                (word, statistic) ->
                    known.put(
                        letters(Text.key(name + word)),
                        new Label(name + word, measure, statistic, null))));
    return Map.copyOf(known);
  }

  private static String letters(String key) {
    return key.replace(" ", "").replace("(", "").replace(")", "");
  }

  /** The list of labels is open: an unknown one keeps its text. */
  static Label parse(String text) {
    String key = Text.key(text);
    Matcher replicate = REPLICATE.matcher(key);
    if (key.length() > 200 || !replicate.matches()) {
      return KNOWN.getOrDefault(
          letters(key), new Label(text, Measure.OTHER, Statistic.REDUCED, null));
    }
    int number = Integer.parseInt(replicate.group(2));
    Label bare = KNOWN.get(letters(replicate.group(1)));
    return bare == null || bare.statistic() != Statistic.REDUCED
        ? new Label(text, Measure.OTHER, Statistic.REPLICATE, number)
        : new Label(
            bare.text() + " (Replicate " + number + ")",
            bare.measure(),
            Statistic.REPLICATE,
            number);
  }

  static Optional<Analyte.Limit> limit(String text) {
    return Optional.ofNullable(
        LIMITS.get(Text.key(text).replace("quantitation", "quantification")));
  }
}
