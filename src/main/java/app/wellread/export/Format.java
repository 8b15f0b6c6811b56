package app.wellread.export;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.review.NextPlates;
import app.wellread.assay.Named;
import app.wellread.export.figure.PipettingSheet;
import app.wellread.export.figure.PlateReport;
import app.wellread.export.figure.StudyReport;
import app.wellread.image.ImageSource;
import app.wellread.read.saved.SavedFiles;
import app.wellread.table.SignOff;
import app.wellread.table.TableName;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The single files that a plate or a study can be saved as. */
public enum Format implements Named {
  XLSX,
  ZIP,
  RDS,
  JSON,
  PDF,
  /** The workbook for people. {@link #XLSX} is the one for programs. */
  REPORT,
  /** The next plate, or a zip of several. */
  TEMPLATE,
  /** The next plates on paper, for the bench. */
  PIPETTING,
  /** The report of the study as a whole. {@link #PDF} has each plate's own pages. */
  STUDY_PDF;

  @Override
  public String id() {
    return Named.super.id().replace('_', '-');
  }

  public String extension(StudyAnalysis study) {
    return switch (this) {
      case REPORT -> XLSX.id();
      case PIPETTING, STUDY_PDF -> PDF.id();
      case TEMPLATE -> NextPlates.of(study).plates().size() > 1 ? ZIP.id() : "csv";
      default -> id();
    };
  }

  /** {@code csv} is the dialect of the files in a zip. */
  public Content of(StudyAnalysis study, Csv csv) {
    return of(study, csv, null, ImageSource.NONE);
  }

  /**
   * The same, with the sign-off named in the formats that people read, and with pictures of wells
   * in the PDF.
   */
  public Content of(StudyAnalysis study, Csv csv, @Nullable SignOff signed, ImageSource images) {
    return out -> {
      switch (this) {
        case XLSX -> Xlsx.write(TableName.all(study), out);
        case REPORT -> ReportWorkbook.write(study, signed, out);
        case ZIP -> csv.writeZip(TableName.all(study), out);
        case RDS -> Rds.write(study, out);
        case JSON ->
            out.write(
                SavedFiles.write(study.study(), Instant.now())
                    .orElseThrow(
                        () ->
                            new ExportException(
                                "This study is too large for one Wellread file, which could then"
                                    + " not be opened again. Save it in parts.")));
        case TEMPLATE -> Templates.writeNext(study, out);
        case PIPETTING -> {
          NextPlates next = Templates.plates(study);
          PipettingSheet.write(next, next.plates(), out);
        }
        case STUDY_PDF -> StudyReport.write(study, signed, out);
        case PDF -> PlateReport.write(study, study.plates(), signed, images, out);
      }
    };
  }
}
