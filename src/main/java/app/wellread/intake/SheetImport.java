package app.wellread.intake;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Lazy;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.sheet.FolderSheets;
import app.wellread.analysis.sheet.IdColumn;
import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.analysis.sheet.SheetIds;
import app.wellread.analysis.study.Roster;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Finding;
import app.wellread.assay.InputFile;
import app.wellread.assay.Limits;
import app.wellread.assay.Plan;
import app.wellread.assay.Plate;
import app.wellread.assay.SampleSheet;
import app.wellread.assay.Study;
import app.wellread.read.ReadException;
import app.wellread.read.report.UserTables;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sample sheets among the tables that came with the plates. It reads one table at a time,
 * and keeps only those that it may use.
 */
public final class SheetImport {
  private record Found(InputFile file, IdColumn column, List<Plate> owners, List<String> remarks) {}

  private final Draft draft;
  private final @Nullable Charset encoding;
  private final Study study;

  /** Whether a sheet is the study's list, and so need not name a sample of any plate. */
  private final boolean takesList;

  private final Lazy<Roster> samples;

  /** The best table for each set of plates. */
  private final Map<List<Plate>, Found> inFolders = new LinkedHashMap<>();

  private @Nullable Found onItsOwn;

  SheetImport(Draft draft, Answers answers) {
    this.draft = draft;
    encoding = answers.encoding();
    study = draft.study();
    takesList =
        study.hasList()
            || answers.listing() == Answers.Listing.ALWAYS
            || (answers.listing() == Answers.Listing.IF_ALONE
                && study.plates().isEmpty()
                && !draft.hasFailures());
    samples = new Lazy<>(() -> new StudyAnalysis(study).roster());
  }

  /** A sheet that was given on its own replaces the study's. */
  void join(Collection<Arrival> tables) throws IOException {
    for (Arrival table : tables) {
      offer(table.read(encoding));
    }
    List<Found> used = onItsOwn == null ? List.copyOf(inFolders.values()) : List.of(onItsOwn);
    if (onItsOwn != null) {
      inFolders.values().forEach(found -> draft.passOver(found.file().name()));
    }
    try {
      if (!used.isEmpty()) {
        use(onItsOwn == null ? combined(used) : onItsOwn.column().sheet(), used);
      }
    } catch (FolderSheets.TooLarge e) {
      draft.remark(e.getMessage() + " Those of the new folders were not used.");
    }
  }

  private void use(SampleSheet found, List<Found> parts) {
    boolean whole = parts.size() == 1 && found.equals(parts.get(0).column().sheet());
    InputFile file = whole ? parts.get(0).file() : new InputFile(found.fileName(), "");
    SampleSheet sheet = withChosenColumn(found);
    FinalOptions options = study.finalOptions().withSamples(sheet, file);
    if (!draft.take(
        file,
        study.with(takesList && !study.hasList() ? options.withPlan(Plan.STANDARD) : options))) {
      return;
    }
    parts.forEach(part -> part.remarks().forEach(draft::remark));
    List<Integer> rivals = new SampleJoin(sheet, samples.get()).rivals();
    if (!rivals.isEmpty()) {
      draft.ask(
          new Question.WhichColumn(
              sheet, Stream.concat(Stream.of(sheet.idColumn()), rivals.stream()).toList()));
    }
  }

  /**
   * The ID column that the user chose holds for a newer sheet too, if it has one of that heading.
   */
  private SampleSheet withChosenColumn(SampleSheet sheet) {
    SampleSheet open = study.finalOptions().samples();
    int column =
        open == null || !open.idChosen()
            ? -1
            : sheet.headings().indexOf(open.headings().get(open.idColumn()));
    return column >= 0
            && (study.plates().isEmpty()
                || new SampleJoin(sheet.choosing(column), samples.get()).matched() > 0)
        ? sheet.choosing(column)
        : sheet;
  }

  private void offer(Arrival.Read table) {
    InputFile file = table.input();
    try {
      UserTables read = table.tables().tables();
      List<SampleSheet> sheets = read.sampleSheets();
      if (encoding != null && isOpenSheet(file)) {
        replaceReading(sheets);
        return;
      }
      List<Plate> owners = file.owners(study.plates());
      SheetIds ids = idsOn(owners);
      IdColumn best = IdColumn.best(sheets, ids).or(() -> asList(sheets, file)).orElse(null);
      if (best == null) {
        ReadException notAPlate = table.tables().notAPlate();
        refuse(
            table,
            sheets.stream().allMatch(sheet -> sheet.rows().isEmpty())
                ? notAPlate
                : notAPlate.adding(ifSampleSheet()));
        return;
      }
      Found found = new Found(file, best, owners, remarks(read, sheets, best.sheet()));
      if (file.folder().isEmpty()) {
        onItsOwn = better(onItsOwn, found);
      } else if (isMeant(best, ids, owners)) {
        inFolders.put(owners, better(inFolders.get(owners), found));
        requireRoom(file);
      } else {
        draft.passOver(file.name());
      }
    } catch (ReadException e) {
      refuse(table, e.in(file.name()));
    }
  }

  /** Once a list has plates, a sheet that names none of their samples is no newer version of it. */
  private Optional<IdColumn> asList(List<SampleSheet> sheets, InputFile file) {
    return takesList && file.folder().isEmpty() && (!study.hasList() || study.plates().isEmpty())
        ? IdColumn.ofList(sheets).map(sheet -> new IdColumn(sheet, List.of(), 0))
        : Optional.empty();
  }

  private boolean isOpenSheet(InputFile file) {
    InputFile open = study.finalOptions().samplesFile();
    return open != null && open.sha256().equals(file.sha256());
  }

  /**
   * The sheet in another encoding. Its headings may read differently, so the columns of the IDs and
   * of the groups are kept by their places, and never guessed anew.
   */
  private void replaceReading(List<SampleSheet> sheets) throws ReadException {
    FinalOptions options = study.finalOptions();
    SampleSheet old = requireNonNull(options.samples());
    if (sheets.size() != 1 || sheets.get(0).headings().size() != old.headings().size()) {
      throw ReadException.damaged(
          "In this encoding, the sample sheet has other columns, so it stays as it was read.",
          "Save it as UTF-8, and add that.");
    }
    SampleSheet read = sheets.get(0);
    SampleSheet sheet =
        new SampleSheet(
            old.fileName(),
            read.headings(),
            read.rows(),
            old.idColumn(),
            old.idChosen(),
            old.answers(),
            read.lines());
    UnaryOperator<String> anew =
        heading ->
            heading.isEmpty() || !old.headings().contains(heading)
                ? heading
                : sheet.headings().get(old.headings().indexOf(heading));
    Plan plan = options.plan();
    draft.set(
        study.with(
            options
                .withSamples(sheet, options.samplesFile())
                .with(options.grouping().withHeadings(anew))
                .withPlan(
                    plan == null
                        ? null
                        : plan.keepingTogether(anew.apply(plan.together()))
                            .balancing(anew.apply(plan.balance())))));
  }

  /**
   * A table that merely lay in a folder must name most of its plates' samples, and never displaces
   * a sample sheet.
   */
  private boolean isMeant(IdColumn column, SheetIds ids, List<Plate> owners) {
    return 2 * column.samples() >= ids.sampleCount()
        && (study.finalOptions().samples() == null || owners.stream().anyMatch(draft::isNew));
  }

  private Found better(@Nullable Found known, Found other) {
    if (known == null) {
      return other;
    }
    boolean takeOther = other.column().samples() > known.column().samples();
    draft.passOver((takeOther ? known : other).file().name());
    return takeOther ? other : known;
  }

  /** The folders' sheets become one, so the limit of one holds for them together. */
  private void requireRoom(InputFile last) {
    if (inFolders.values().stream().mapToLong(found -> found.column().sheet().cells()).sum()
        > Limits.SAMPLE_SHEET_CELLS) {
      inFolders.values().removeIf(found -> found.file().equals(last));
      draft.remark(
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
              open, idsOn(study.plates().stream().filter(plate -> !draft.isNew(plate)).toList())));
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
        ? "If it is a list of samples, it needs a column headed Sample ID, and a command needs"
            + " --plan."
        : "If it is a sample sheet, none of its columns names a sample of the open plates.";
  }

  private void refuse(Arrival.Read table, ReadException cause) {
    if (table.input().folder().isEmpty()) {
      draft.refuse(table.file(), cause);
    } else {
      draft.passOver(table.input().name());
    }
  }
}
