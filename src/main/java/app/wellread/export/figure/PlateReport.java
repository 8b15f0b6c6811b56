package app.wellread.export.figure;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Plate;
import app.wellread.assay.Preamble;
import app.wellread.assay.Well;
import app.wellread.chart.PlateMaps;
import app.wellread.export.ExportException;
import app.wellread.export.figure.PdfTable.Col;
import app.wellread.image.ImageSource;
import app.wellread.table.FrontPage;
import app.wellread.table.SignOff;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The PDF that is filed in the lab book. Its first page stands alone, and has the lines to sign.
 */
public final class PlateReport {
  private static final double MAP_HEIGHT = 175;

  private PlateReport() {}

  /**
   * One report after another, for those of the study's plates that are given. Several get a first
   * page of their own.
   */
  public static void write(
      StudyAnalysis study,
      List<PlateAnalysis> plates,
      @Nullable SignOff signed,
      ImageSource images,
      OutputStream out)
      throws IOException {
    if (plates.isEmpty()) {
      throw new ExportException("The study has no plate yet, so there is no plate report.");
    }
    Fonts.require();
    List<Consumer<Pen>> pages =
        new ArrayList<>(plates.size() > 1 ? ofStudy(study, signed) : List.of());
    for (PlateAnalysis plate : plates) {
      pages.addAll(ofPlate(study, plate, signed, images));
    }
    Pdf.write(
        plates.size() > 1 ? "Study report" : "Plate report", pages, Pages.WIDTH, Pages.HEIGHT, out);
  }

  private static List<Consumer<Pen>> ofStudy(StudyAnalysis study, @Nullable SignOff signed) {
    Pages pages = new Pages(StudyReport.subject(study));
    StudyReport.addPageToSign(pages, study, signed, "Each plate's own report follows.");
    return pages.finish();
  }

  private static List<Consumer<Pen>> ofPlate(
      StudyAnalysis study, PlateAnalysis analysed, @Nullable SignOff signed, ImageSource images)
      throws IOException {
    Judgement judged = study.judge(analysed);
    Verdict verdict = study.verdict(analysed);
    Pages pages = new Pages(judged.plate().source().fileName());
    pages.title("Plate report: " + judged.plate().name());
    SignedPage.nameSigner(pages, signed);
    pages.heading(verdict.level().title() + ": " + verdict.reason(), 0);
    List<Well> wells =
        judged.edited().groups().stream()
            .filter(group -> !Fonts.canDraw(group.sampleId()))
            .flatMap(group -> group.wells().stream())
            .toList();
    SignedPage.warnOfLetters(
        pages,
        study,
        List.of(analysed),
        wells.isEmpty() ? "" : " This concerns the names in " + Well.join(wells) + ".");
    pages.beside(identity(judged.plate()), PlateMaps.byType(judged), MAP_HEIGHT);
    SignedPage.addTo(pages, FrontPage.of(study, List.of(analysed)));
    PlateDetails.addTo(pages, judged, study, images);
    return pages.finish();
  }

  private static PdfTable identity(Plate plate) {
    List<List<String>> rows = new ArrayList<>();
    plate.nameInQView().ifPresent(name -> rows.add(List.of("In Q-View", name)));
    for (Preamble field :
        List.of(
            Preamble.PRODUCT,
            Preamble.IMAGE,
            Preamble.USER,
            Preamble.REPORT_CREATED,
            Preamble.QVIEW_VERSION)) {
      field.of(plate).ifPresent(value -> rows.add(List.of(field.title(), value)));
    }

    rows.add(
        List.of(
            "Read from",
            plate.source().fileName() + plate.reportPlace().map(place -> ", " + place).orElse("")));
    plate.companions().sentence().ifPresent(sentence -> rows.add(List.of("Cross-check", sentence)));
    rows.add(List.of("Plate ID", plate.id()));
    return new PdfTable(List.of(new Col("", 0.14, false), new Col("", 0.38, false)), rows, 4);
  }
}
