package app.wellread.table;

import app.wellread.analysis.Progress;
import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Stats;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.review.NextPlates;
import app.wellread.analysis.study.Agreement;
import app.wellread.analysis.study.BestDilution;
import app.wellread.analysis.study.ControlTrend;
import app.wellread.analysis.study.Repeat;
import app.wellread.assay.Plate;
import app.wellread.assay.Preamble;
import app.wellread.assay.Template;
import app.wellread.assay.Well;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The tables that look across plates. Their columns are the same for one plate as for many. */
final class StudyTables {
  private StudyTables() {}

  private record Control(ControlTrend trend, ControlTrend.Point point) {}

  private record Planned(NextPlates.Layout plate, Well well) {
    Template.Assignment entry() {
      return plate.template().at(well);
    }
  }

  private record Ordered(int number, Judgement judged) {
    Plate plate() {
      return judged.plate();
    }
  }

  static Table bestDilution(String name, StudyAnalysis study) {
    return new Columns<BestDilution>()
        .text("sample_id", "Sample", BestDilution::sampleId)
        .analyte(BestDilution::analyte)
        .number("concentration", "Concentration", best -> best.value().value())
        .flag(BestDilution::value)
        .number("dilution", "Dilution", BestDilution::dilution)
        .text("plate", "Plate", BestDilution::plates)
        .text("reason", "Reason", BestDilution::reason)
        .status(BestDilution::status)
        .text("source", "Source", best -> best.origin().id())
        .whole(name, () -> study.bestDilutions());
  }

  static Table rerun(String name, StudyAnalysis study) {
    return new Columns<Repeat>()
        .text("sample_id", "Sample", repeat -> repeat.best().sampleId())
        .analyte(repeat -> repeat.best().analyte())
        .text("plate", "Plate", repeat -> repeat.best().plates())
        .text("reason", "Why", Repeat::reason)
        .status(repeat -> repeat.best().status())
        .number("next_dilution", "Next dilution", Repeat::dilution)
        .whole(name, study::plannedRepeats);
  }

  static Table nextPlate(String name, StudyAnalysis study) {
    return new Columns<Planned>()
        .text("plate", "Plate", row -> row.plate().name())
        .text("well", "Well", row -> row.well().label())
        .add(Column.SAMPLE, row -> row.entry().sampleId())
        .text("group_type", "Type", row -> row.entry().groupType())
        .number("dilution", "Dilution", row -> row.entry().dilution())
        .text(
            "reason",
            "Why",
            row -> row.plate().at(row.well()).map(NextPlates.Placed::reason).orElse(null))
        .whole(
            name,
            () ->
                NextPlates.of(study).plates().stream()
                    .flatMap(
                        plate ->
                            plate.template().assignments().keySet().stream()
                                .sorted()
                                .map(well -> new Planned(plate, well))));
  }

  static Table progress(String name, StudyAnalysis study) {
    return new Columns<Progress.Sample>()
        .add(Column.SAMPLE, Progress.Sample::name)
        .text("state", "State", row -> row.state().id())
        .text("plate", "Plate", row -> String.join(", ", row.plates()))
        .whole(name, () -> Progress.of(study).samples().stream());
  }

  static Table controlTrends(String name, StudyAnalysis study) {
    return new Columns<Control>()
        .text("plate", "Plate", row -> row.point().run().plate().name())
        .text("sample_id", "Control", row -> row.trend().sampleId())
        .analyte(row -> row.trend().analyte())
        .number("value", "Value", row -> row.point().run().reading().value())
        .number("z", "z", row -> row.point().z())
        .text(
            "rule",
            "Rule broken",
            row -> Optional.ofNullable(row.point().rule()).map(ControlTrend.Rule::id).orElse(null))
        .flag(row -> row.point().run().reading())
        .status(row -> study.judge(row.point().run()).value().status())
        .text("lot", "Lot", row -> row.trend().lot())
        .whole(
            name,
            () ->
                study.controls().trends().stream()
                    .flatMap(
                        trend -> trend.points().stream().map(point -> new Control(trend, point))));
  }

  static Table controlSummary(String name, StudyAnalysis study) {
    return new Columns<ControlTrend>()
        .text("sample_id", "Control", ControlTrend::sampleId)
        .analyte(ControlTrend::analyte)
        .integer("n", "Values", trend -> trend.stats().map(Stats::n).orElse(0))
        .number(
            "centre", "Centre", trend -> trend.limits() == null ? null : trend.limits().centre())
        .number("sd", "SD", trend -> trend.limits() == null ? null : trend.limits().sd())
        .number(
            "between_plate_cv",
            "Between-plate CV (fraction)",
            trend -> trend.stats().map(Stats::cv).orElse(null))
        .text("basis", "Basis", trend -> trend.basis().text())
        .text("lot", "Lot", ControlTrend::lot)
        .whole(name, () -> study.controls().trends().stream());
  }

  static Table agreement(String name, StudyAnalysis study) {
    return new Columns<Agreement>()
        .text("analyte", "Analyte", row -> row.analyte().name())
        .text("kind", "Kind", row -> row.kind().id())
        .text("first", "First", Agreement::first)
        .text("second", "Second", Agreement::second)
        .integer("n", "n", row -> row.pairs().size())
        .number("ratio", "Second over first", Agreement::ratio)
        .number("low", "95% limit, low", row -> row.limits().low())
        .number("high", "95% limit, high", row -> row.limits().high())
        .number("concordance", "Concordance", Agreement::concordance)
        .whole(name, () -> study.agreements().stream());
  }

  static Table plates(String name, StudyAnalysis study) {
    return new Columns<Ordered>()
        .text("plate", "Plate", row -> row.plate().name())
        .integer("run_order", "Order", Ordered::number)
        .text("project", "Project", row -> Preamble.PROJECT.of(row.plate()).orElse(null))
        .text(
            "report_created",
            "Report date",
            row -> Preamble.REPORT_CREATED.of(row.plate()).orElse(null))
        .text("lot", "Lot", row -> row.plate().lot().orElse(null))
        .text("verdict", "Verdict", row -> row.judged().level().id())
        .text("reason", "Reason", row -> study.verdict(row.judged().analysed()).reason())
        .bool(
            "reference", "Reference", row -> study.study().reference().contains(row.plate().name()))
        .text("order_basis", "Order", row -> study.runOrder().basis())
        .integer(
            "samples_to_check", "Samples to check", row -> row.judged().samplesToCheck().size())
        .text("plate_id", "Plate ID", row -> row.plate().id())
        .whole(
            name,
            () -> {
              List<PlateAnalysis> plates = study.inRunOrder();
              return IntStream.range(0, plates.size())
                  .mapToObj(i -> new Ordered(i + 1, study.judge(plates.get(i))));
            });
  }
}
