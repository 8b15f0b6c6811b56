package app.wellread.intake;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Lazy;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.sheet.FolderSheets;
import app.wellread.analysis.sheet.IdColumn;
import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.analysis.sheet.SheetIds;
import app.wellread.analysis.study.Samples;
import app.wellread.assay.Finding;
import app.wellread.assay.InputFile;
import app.wellread.assay.Limits;
import app.wellread.assay.Plate;
import app.wellread.assay.SampleSheet;
import app.wellread.assay.Study;
import app.wellread.read.Batch;
import app.wellread.read.PlateReader;
import app.wellread.read.ReadException;
import app.wellread.read.report.UserTables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sample sheets among the tables that came with the plates. It reads one table at a time,
 * and keeps only those that it may use.
 */
public final class SheetImport {
  private record Found(InputFile file, IdColumn column, List<Plate> owners, List<String> remarks) {}

  private final Importer importer;
  private final Host host;
  private final Study study;
  private final Lazy<Samples> samples;

  /** The best table for each set of plates. */
  private final Map<List<Plate>, Found> inFolders = new LinkedHashMap<>();

  private @Nullable Found onItsOwn;

  SheetImport(Importer importer, Host host) {
    this.importer = importer;
    this.host = host;
    study = host.study();
    samples = new Lazy<>(() -> new StudyAnalysis(study).samples());
  }

  /**
   * Each table comes with what to say of it if it is no sample sheet. One that was given on its own
   * replaces the study's.
   */
  Optional<Question.WhichColumn> join(Map<InputFile, ReadException> tables) throws IOException {
    tables.forEach(
        (file, notAPlate) -> host.held(file).ifPresent(path -> offer(file, path, notAPlate)));
    List<Found> used = onItsOwn == null ? List.copyOf(inFolders.values()) : List.of(onItsOwn);
    if (onItsOwn != null) {
      inFolders.values().forEach(found -> importer.passOver(found.file().name()));
    }
    if (used.isEmpty()) {
      return Optional.empty();
    }
    SampleSheet sheet;
    try {
      sheet = onItsOwn == null ? combined(used) : onItsOwn.column().sheet();
    } catch (FolderSheets.TooLarge e) {
      host.remark(e.getMessage() + " Those of the new folders were not used.");
      return Optional.empty();
    }
    boolean whole = used.size() == 1 && sheet.equals(used.get(0).column().sheet());
    InputFile file = whole ? used.get(0).file() : new InputFile(sheet.fileName(), "");
    try {
      host.change(now -> now.with(now.finalOptions().withSamples(sheet, file)));
    } catch (Batch.Declined e) {
      host.declined(file.name(), e);
      return Optional.empty();
    }
    used.forEach(found -> found.remarks().forEach(host::remark));
    List<Integer> rivals = new SampleJoin(sheet, samples.get()).rivals();
    return rivals.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Question.WhichColumn(
                sheet, Stream.concat(Stream.of(sheet.idColumn()), rivals.stream()).toList()));
  }

  private void offer(InputFile file, Path path, ReadException notAPlate) {
    List<Plate> owners = file.owners(study.plates());
    try {
      UserTables read = PlateReader.readTables(path, file.name(), host.encoding());
      List<SampleSheet> sheets = read.sampleSheets();
      SheetIds ids = idsOn(owners);
      IdColumn best = IdColumn.best(sheets, ids).orElse(null);
      if (best == null) {
        refuse(
            file,
            path,
            sheets.stream().allMatch(sheet -> sheet.rows().isEmpty())
                ? notAPlate
                : notAPlate.adding(ifSampleSheet()));
      } else if (file.folder().isEmpty()) {
        onItsOwn =
            better(onItsOwn, new Found(file, best, owners, remarks(read, sheets, best.sheet())));
      } else if (isMeant(best, ids, owners)) {
        inFolders.put(
            owners,
            better(
                inFolders.get(owners),
                new Found(file, best, owners, remarks(read, sheets, best.sheet()))));
        requireRoom(file);
      } else {
        importer.passOver(file.name());
      }
    } catch (ReadException e) {
      refuse(file, path, e.in(file.name()));
    }
  }

  /**
   * A table that merely lay in a folder must name most of its plates' samples, and never displaces
   * a sample sheet.
   */
  private boolean isMeant(IdColumn column, SheetIds ids, List<Plate> owners) {
    return 2 * column.samples() >= ids.sampleCount()
        && (study.finalOptions().samples() == null || owners.stream().anyMatch(importer::isNew));
  }

  private Found better(@Nullable Found known, Found other) {
    if (known == null) {
      return other;
    }
    boolean takeOther = other.column().samples() > known.column().samples();
    importer.passOver((takeOther ? known : other).file().name());
    return takeOther ? other : known;
  }

  /** The folders' sheets become one, so the limit of one holds for them together. */
  private void requireRoom(InputFile last) {
    if (inFolders.values().stream().mapToLong(found -> found.column().sheet().cells()).sum()
        > Limits.SAMPLE_SHEET_CELLS) {
      inFolders.values().removeIf(found -> found.file().equals(last));
      host.remark(
          last.path()
              + " was not used, because the sample sheets together are over the limit of "
              + Limits.SAMPLE_SHEET_CELLS
              + " cells.");
    }
  }

  private SheetIds idsOn(List<Plate> plates) {
    return SheetIds.on(plates, samples.get());
  }

  private SampleSheet combined(List<Found> used) throws FolderSheets.TooLarge {
    List<FolderSheets.Part> parts = new ArrayList<>();
    SampleSheet open = study.finalOptions().samples();
    if (open != null) {
      parts.add(
          new FolderSheets.Part(
              open,
              idsOn(study.plates().stream().filter(plate -> !importer.isNew(plate)).toList())));
    }
    used.forEach(
        found -> parts.add(new FolderSheets.Part(found.column().sheet(), idsOn(found.owners()))));
    return FolderSheets.combine(parts, new SheetIds(samples.get()));
  }

  /** Sentences on how the file was read, and on its tables that are not used. */
  public static List<String> remarks(
      UserTables read, List<SampleSheet> sheets, SampleSheet chosen) {
    Stream<String> findings =
        read.findings().stream()
            .filter(found -> found.severity() != Finding.Severity.NOTE)
            .map(found -> read.fileName() + ": " + found.message());
    List<String> others =
        sheets.stream()
            .filter(sheet -> !sheet.rows().isEmpty())
            .map(SampleSheet::fileName)
            .filter(name -> !name.equals(chosen.fileName()))
            .toList();
    return Stream.concat(
            findings,
            others.isEmpty()
                ? Stream.empty()
                : Stream.of(
                    "The sample sheet is "
                        + chosen.fileName()
                        + ". Only one worksheet is read, so nothing was taken from "
                        + Words.list(others, 3)
                        + "."))
        .toList();
  }

  private String ifSampleSheet() {
    return study.plates().isEmpty()
        ? "If it is a sample sheet, drop it together with its plates."
        : "If it is a sample sheet, none of its columns names a sample of the open plates.";
  }

  private void refuse(InputFile file, Path path, ReadException cause) {
    if (file.folder().isEmpty()) {
      host.failed(cause, path);
    } else {
      importer.passOver(file.name());
    }
  }
}
