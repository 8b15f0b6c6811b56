package app.wellread.export.figure;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Analyte;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.export.figure.PdfTable.Col;
import app.wellread.table.FrontPage;
import app.wellread.table.SignOff;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fills the rest of a report's first page with the front page's sections and the lines to sign.
 * What does not fit follows whole.
 */
final class SignedPage {
  private static final List<String> ROLES = List.of("Run by", "Reviewed by");
  private static final List<Col> COLUMNS =
      List.of(new Col("", 0.11, false), new Col("", 0.3, false), new Col("", 0.59, false));

  /** The lengths of a cell that are tried in turn, where not all fits. */
  private static final List<Integer> LINES_WHERE_CUT = List.of(12, 8, 5, 3);

  private static final String MORE =
      "There is more than fits here. It all follows on the next pages.";

  private final List<FrontPage.Section> sections;
  private final double room;

  /** How many lines of each section are shown, and how long their cells may be. */
  private final int[] shown;

  private int mostLines = PdfTable.WHOLE;

  private SignedPage(List<FrontPage.Section> sections, double room) {
    this.sections = sections;
    this.room = room;
    shown = new int[sections.size()];
  }

  static void addTo(Pages pages, List<FrontPage.Section> sections) {
    double signatures = ROLES.size() * Pages.SIGNATURE + 1;
    SignedPage page = new SignedPage(sections, pages.left() - signatures);
    page.fit();
    List<FrontPage.Section> cut = new ArrayList<>();
    for (int i = 0; i < sections.size(); i++) {
      FrontPage.Section section = sections.get(i);
      pages.heading(section.title(), 0);
      if (!section.note().isEmpty()) {
        pages.note(section.note());
      }
      pages.table(table(page.offered(i).subList(0, page.shown[i]), page.mostLines));
      if (page.isCut(i)) {
        pages.note(MORE);
        cut.add(section);
      }
    }
    pages.skipTo(signatures);
    ROLES.forEach(pages::signature);
    pages.newPage();
    for (FrontPage.Section section : cut) {
      pages.heading(section.title() + ", in full", 40);
      pages.table(table(section.lines(), PdfTable.WHOLE));
    }
  }

  static PdfTable table(List<FrontPage.Line> lines, int mostLines) {
    return new PdfTable(
        COLUMNS,
        lines.stream().map(line -> List.of(line.kind(), line.subject(), line.detail())).toList(),
        mostLines);
  }

  private boolean isCut(int section) {
    List<FrontPage.Line> lines = sections.get(section).lines();
    return shown[section] < lines.size()
        || lines.stream().anyMatch(line -> table(List.of(line), mostLines).row(0).cut());
  }

  private void fit() {
    boolean fits = fill(room);
    for (int i = 0; !fits && i < LINES_WHERE_CUT.size(); i++) {
      mostLines = LINES_WHERE_CUT.get(i);
      fits = fill(room - sections.size() * Pages.heightOfNote(MORE));
    }
  }

  /** A list that has been cut does not go on in the next line. */
  private List<FrontPage.Line> offered(int section) {
    return sections.get(section).lines().stream()
        .filter(line -> mostLines == PdfTable.WHOLE || !line.continues())
        .toList();
  }

  /** The sections take turns, so that each shows its first lines. Returns whether all lines fit. */
  private boolean fill(double height) {
    Arrays.fill(shown, 0);
    double left =
        height
            - sections.stream()
                .mapToDouble(
                    section ->
                        Pages.HEADING
                            + Pages.TABLE_GAP
                            + (section.note().isEmpty() ? 0 : Pages.heightOfNote(section.note())))
                .sum();
    for (boolean grown = true; grown; ) {
      grown = false;
      for (int i = 0; i < shown.length; i++) {
        List<FrontPage.Line> lines = offered(i);
        double next =
            shown[i] < lines.size()
                ? table(List.of(lines.get(shown[i])), mostLines).row(0).height()
                : Double.MAX_VALUE;
        if (next <= left) {
          left -= next;
          shown[i]++;
          grown = true;
        }
      }
    }
    return IntStream.range(0, shown.length).allMatch(i -> shown[i] == offered(i).size());
  }

  static void nameSigner(Pages pages, @Nullable SignOff signed) {
    if (signed != null) {
      pages.heading(signed.sentence(), 0);
    }
  }

  static void warnOfLetters(
      Pages pages, StudyAnalysis study, List<PlateAnalysis> plates, String where) {
    Stream<String> ofStudy =
        study.study().editsOf(Study.WHOLE).stream().map(edit -> edit.reason() + edit.by());
    if (!Stream.concat(ofStudy, plates.stream().flatMap(SignedPage::names))
        .allMatch(Fonts::canDraw)) {
      pages.heading("Warning: " + Fonts.LETTERS_MISSING + where, 0);
    }
  }

  private static Stream<String> names(PlateAnalysis analysed) {
    Plate plate = analysed.plate();
    return Stream.of(
            Stream.of(plate.fullName(), plate.source().fileName()),
            plate.analytes().stream().map(Analyte::heading),
            analysed.edited().groups().stream().map(Group::sampleId),
            plate.edits().list().stream().map(edit -> edit.reason() + edit.by()))
        .flatMap(part -> part);
  }
}
