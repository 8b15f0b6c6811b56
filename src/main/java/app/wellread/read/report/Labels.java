package app.wellread.read.report;

import static java.util.stream.Collectors.joining;

import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.Measure;
import app.wellread.assay.ReportRow;
import app.wellread.assay.ReportRow.Label;
import app.wellread.assay.Statistic;
import app.wellread.assay.WellGroup;
import app.wellread.read.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the labels in a report's Statistic column mean. */
public final class Labels {
  public static final String MODEL = "regression model";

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

  /** Q-View's statistics that hold no result. */
  private static final Pattern BYSTANDERS = Pattern.compile("(?i)^$|expected|back ?fit|recovery");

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

  /**
   * A warning where groups lack a result and have labels that are not known, which may be hiding
   * it.
   */
  static Optional<Finding> notUnderstood(List<WellGroup> groups, List<Analyte> analytes) {
    boolean qualitative =
        analytes.stream().allMatch(analyte -> analyte.isQualitative() || analyte.isReference());
    Measure result = qualitative ? Measure.INTENSITY : Measure.CONCENTRATION;
    List<ReportRow> unknown =
        groups.stream()
            .filter(
                group -> group.rows().stream().noneMatch(row -> row.label().measure() == result))
            .flatMap(group -> group.rows().stream())
            .filter(
                row ->
                    row.label().measure() == Measure.OTHER
                        && !BYSTANDERS.matcher(row.label().text()).find())
            .toList();
    if (unknown.isEmpty()) {
      return Optional.empty();
    }
    String labels =
        unknown.stream()
            .map(row -> Text.quote(row.label().text()))
            .distinct()
            .limit(6)
            .collect(joining(", "));
    return Optional.of(
        Finding.warning(
                Check.UNKNOWN_STATISTIC,
                "These statistics were not understood, and are in the measurements table only: "
                    + labels
                    + ". Results come from “Reduced Concentration” and “Pixel Intensity” rows;"
                    + " export the report from Q-View with those.")
            .at(null, unknown.stream().flatMap(row -> row.wells().stream()).distinct().toList()));
  }
}
