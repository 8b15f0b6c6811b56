package app.wellread.export.figure;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.sheet.FinalSheet;
import app.wellread.analysis.sheet.Visits;
import app.wellread.analysis.study.Agreement;
import app.wellread.analysis.study.ControlTrend;
import app.wellread.assay.Analyte;
import app.wellread.assay.Plate;
import app.wellread.chart.AgreementCharts;
import app.wellread.chart.Chart;
import app.wellread.chart.Figure;
import app.wellread.chart.LeveyJennings;
import app.wellread.export.figure.PdfTable.Col;
import app.wellread.table.BriefTable;
import app.wellread.table.Decision;
import app.wellread.table.FrontPage;
import app.wellread.table.Methods;
import app.wellread.table.SampleAccount;
import app.wellread.table.SignOff;
import app.wellread.table.SummaryTables;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The report of a whole study, from the page to sign to the final results. */
public final class StudyReport {
  private static final int MOST_LOTS = 6;

  /** With more places than this along its axis, a figure cannot be read on paper. */
  private static final int MOST_GROUPS = 24;

  private static final int MOST_GROUPS_THREE_ACROSS = 2;
  private static final double CHART_HEIGHT = 150;
  private final StudyAnalysis study;
  private final FinalSheet sheet;
  private final Pages pages;

  private StudyReport(StudyAnalysis study) {
    this.study = study;
    sheet = study.finalSheet();
    pages = new Pages(subject(study));
  }

  public static void write(StudyAnalysis study, @Nullable SignOff signed, OutputStream out)
      throws IOException {
    Fonts.require();
    StudyReport report = new StudyReport(study);
    addPageToSign(report.pages, study, signed, "");
    report.addSamples();
    if (!report.sheet.analytes().isEmpty()) {
      report.addAssay();
      report.addGroups();
      report.sheet.visits().ifPresent(report::addChanges);
      report.addAgreement();
    }
    report.addMethods();
    report.addDecisions();
    FinalResultsPages.addTo(report.pages, study, report.sheet.samples());
    Pdf.write("Study report", report.pages.finish(), Pages.WIDTH, Pages.HEIGHT, out);
  }

  static String subject(StudyAnalysis study) {
    List<Plate> plates = study.runOrder().plates();
    return switch (plates.size()) {
      case 0 -> "No plate yet";
      case 1 -> "1 plate, " + plates.get(0).name();
      default ->
          plates.size()
              + " plates, from "
              + plates.get(0).name()
              + " to "
              + plates.get(plates.size() - 1).name();
    };
  }

  /** {@code whatFollows} is a sentence on the pages behind it, and may be empty. */
  static void addPageToSign(
      Pages pages, StudyAnalysis study, @Nullable SignOff signed, String whatFollows) {
    List<String> lots =
        study.runOrder().plates().stream()
            .flatMap(plate -> plate.lot().stream())
            .distinct()
            .toList();
    pages.title("Study report");
    SignedPage.nameSigner(pages, signed);
    pages.note(
        subject(study)
            + ". "
            + (lots.isEmpty()
                ? ""
                : (lots.size() == 1 ? "Lot " : "Lots ") + Words.list(lots, MOST_LOTS) + ". ")
            + whatFollows);
    pages.heading(study.headline(), 0);
    SignedPage.warnOfLetters(pages, study, study.plates(), "");
    SignedPage.addTo(pages, FrontPage.of(study, study.inRunOrder()));
  }

  private void addSamples() {
    FrontPage.Section samples = SampleAccount.of(study);
    pages.heading(samples.title() + ": " + samples.note(), 40);
    pages.table(SignedPage.table(samples.lines(), PdfTable.WHOLE));
  }

  private void addAssay() {
    section("The assay", BriefTable.KEY_OF_ASSAY, BriefTable.ofAssay(study));
    List<Chart> controls =
        Analyte.distinct(study.controls().trends().stream().map(ControlTrend::analyte)).stream()
            .flatMap(analyte -> LeveyJennings.of(study, analyte).stream())
            .toList();
    pages.heading("The controls", controls.isEmpty() ? 0 : CHART_HEIGHT + 20);
    pages.note(study.controls().headline());
    pages.charts(controls, 2, CHART_HEIGHT);
  }

  private void addGroups() {
    String by = sheet.groupedBy().map(headings -> " by " + headings).orElse("");
    pages.heading("Final values" + by, 120);
    pages.note(
        (SummaryTables.KEY + " " + BriefTable.KEY_OF_MEANS + " " + sheet.peopleTwice().orElse(""))
            .strip());
    addValuesByGroup();
    figures(Figure.Name.BY_GROUP, sheet.groups().size());
    if (!sheet.categorised().isEmpty()) {
      section(
          "Categories" + by,
          "A share is of the samples whose category is known, and has Wilson's interval.",
          BriefTable.ofCategories(sheet, sheet.categorised()));
      figures(Figure.Name.CATEGORIES, sheet.groups().size());
    }
  }

  /**
   * With several groups, each analyte heads a table of its own, which leaves the width to the
   * numbers.
   */
  private void addValuesByGroup() {
    BriefTable all = BriefTable.ofGroups(sheet, sheet.analytes());
    if (sheet.groups().size() == 1) {
      pages.table(PdfTable.of(all.withoutGroup()));
      return;
    }
    List<Col> columns = new ArrayList<>(PdfTable.of(all.withoutAnalyte()).columns());
    for (Analyte analyte : sheet.analytes()) {
      columns.set(0, new Col(analyte.heading(), columns.get(0).share(), false));
      pages.table(
          List.copyOf(columns),
          BriefTable.ofGroups(sheet, List.of(analyte)).withoutAnalyte().rows());
    }
  }

  private void addChanges(Visits visits) {
    section(
        "Changes by " + visits.heading(),
        BriefTable.KEY_OF_CHANGES,
        BriefTable.ofChanges(sheet, sheet.analytes()));
    figures(Figure.Name.CHANGES, visits.people().size() * visits.names().size());
  }

  private void addAgreement() {
    List<Agreement> all = study.agreements();
    if (!all.isEmpty()) {
      section("Agreement", BriefTable.KEY_OF_AGREEMENT, BriefTable.ofAgreements(all));
      pages.charts(
          all.stream()
              .filter(each -> each.kind() == Agreement.Kind.ASSAY)
              .<Chart>map(AgreementCharts::of)
              .toList(),
          2,
          CHART_HEIGHT);
    }
  }

  private void addMethods() {
    pages.paragraph("Methods", Methods.of(study));
    sheet.problems().forEach(problem -> pages.note("Warning: " + problem));
  }

  private void addDecisions() {
    List<Decision> decisions = Decision.of(study, study.plates());
    pages.newPage();
    pages.heading("Decisions", 40);
    if (decisions.isEmpty()) {
      pages.note("Nothing was edited.");
    }
    pages.table(
        List.of(
            new Col("Plate", 0.14, false),
            new Col("What was done", 0.42, false),
            new Col("Reason", 0.24, false),
            new Col("By", 0.1, false),
            new Col("When", 0.1, false)),
        decisions.stream()
            .map(
                each ->
                    List.of(
                        each.plates(),
                        each.sentence(),
                        each.first().reason(),
                        each.first().author(),
                        each.first().at().replaceFirst("T.*", "")))
            .toList());
  }

  private void section(String title, String key, BriefTable table) {
    pages.heading(title, 70);
    pages.note(key);
    pages.table(PdfTable.of(table));
  }

  private void figures(Figure.Name name, int groups) {
    if (groups > MOST_GROUPS) {
      pages.note("There are too many groups to draw.");
    } else {
      pages.charts(
          name.of(study, sheet.analytes()).panels(),
          groups > MOST_GROUPS_THREE_ACROSS ? 2 : 3,
          CHART_HEIGHT);
    }
  }
}
