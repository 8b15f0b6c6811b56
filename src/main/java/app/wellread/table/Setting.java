package app.wellread.table;

import app.wellread.assay.Choices;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Grouping;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plan;
import app.wellread.assay.Plate;
import app.wellread.assay.Threshold;
import app.wellread.assay.Version;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One choice behind the computed tables, for programs and for people alike.
 *
 * @param title the same as the name, in lab words
 * @param shown the same as the value, in lab words
 */
public record Setting(
    String name, @Nullable String analyte, String value, String title, String shown) {
  private Setting(String name, @Nullable String analyte, String value, String title) {
    this(name, analyte, value, title, value);
  }

  public static List<Setting> of(Plate plate, FinalOptions options) {
    Choices choices = plate.choices();
    CurveOptions curves = choices.curves();
    List<Setting> settings = new ArrayList<>();
    settings.add(new Setting("wellread_version", null, Version.NUMBER, "Version of Wellread"));
    for (Threshold threshold : choices.thresholds().values().keySet()) {
      String value = Numbers.exact(choices.thresholds().get(threshold));
      settings.add(new Setting(threshold.id(), null, value, threshold.title()));
    }
    settings.add(
        new Setting(
            "model",
            null,
            curves.model() == null ? "as reported" : curves.model().id(),
            "Model of Wellread's curves"));
    settings.add(
        new Setting(
            "weighting",
            null,
            curves.weighting().id(),
            "Weighting of Wellread's curves",
            curves.weighting().title()));
    settings.add(
        new Setting(
            "strip_prefix",
            null,
            Table.text(choices.stripPrefix()),
            "Prefixes stripped from names",
            choices.stripPrefix() ? "yes" : "no"));
    settings.addAll(ofCalibrators(plate));
    settings.add(
        new Setting(
            "below",
            null,
            options.below().id(),
            "A final value below range is given as",
            options.below().title()));
    settings.add(
        new Setting(
            "above",
            null,
            options.above().id(),
            "A final value above range is given as",
            options.above().title()));
    settings.addAll(ofStudy(options));
    options
        .analytes()
        .rows()
        .forEach(
            row ->
                settings.add(
                    new Setting(
                        "analyte_sheet",
                        row.analyte(),
                        String.join(
                            " | ", row.cells().subList(1, options.analytes().headings().size())),
                        "Analyte sheet, " + row.analyte())));
    return settings;
  }

  private static List<Setting> ofStudy(FinalOptions options) {
    Grouping grouping = options.grouping();
    List<Setting> settings = new ArrayList<>();
    grouping
        .columns()
        .forEach(
            heading ->
                settings.add(
                    new Setting("group_by", null, heading, "The summaries are grouped by")));
    settings.add(new Setting("person", null, grouping.person(), "The column of the person"));
    settings.add(new Setting("visit", null, grouping.visit(), "The column of the visit"));
    settings.add(
        new Setting(
            "visit_order",
            null,
            String.join(" | ", grouping.visitOrder()),
            "The order of the visits"));
    Plan plan = options.plan();
    if (plan != null) {
      settings.add(new Setting("together", null, plan.together(), "The plan keeps together"));
      settings.add(new Setting("balance", null, plan.balance(), "The plan balances"));
    }
    settings.removeIf(setting -> setting.value().isEmpty());
    return settings;
  }

  private static List<Setting> ofCalibrators(Plate plate) {
    CurveOptions curves = plate.choices().curves();
    List<Setting> settings = new ArrayList<>();
    if (curves.dilutionFactor() != null) {
      settings.add(
          new Setting(
              "dilution_factor",
              null,
              Numbers.exact(curves.dilutionFactor()),
              "Dilution factor between calibrators, as typed"));
    }
    if (curves.topLevel() != null) {
      settings.add(
          new Setting(
              "top_level",
              null,
              curves.topLevel().id(),
              "The numbered calibrator that is the top"));
    }
    for (Map.Entry<String, Double> top : new TreeMap<>(curves.topCalibrators()).entrySet()) {
      String title = "Top calibrator of " + top.getKey() + ", as typed";
      settings.add(
          new Setting("top_calibrator", top.getKey(), Numbers.exact(top.getValue()), title));
    }
    for (CurveOptions.Exclusion left : curves.sortedExclusions()) {
      if (plate.groupAt(left.well()).map(group -> group.type() == WellType.STANDARD).orElse(true)) {
        String title = "Calibrator left out for " + left.analyte();
        settings.add(
            new Setting("excluded_calibrator", left.analyte(), left.well().label(), title));
      }
    }
    return settings;
  }
}
