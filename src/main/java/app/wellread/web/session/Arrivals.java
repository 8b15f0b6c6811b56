package app.wellread.web.session;

import app.wellread.analysis.common.Words;
import app.wellread.assay.InputFile;
import app.wellread.assay.Study;
import app.wellread.intake.Importer;
import app.wellread.web.history.Snapshot;
import app.wellread.web.resources.Refusal;
import app.wellread.web.view.Notices;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A workspace's importer, and the drop that is under way. Use it under the workspace's lock. */
public final class Arrivals {
  /** How much of the drop is in the snapshot. */
  private enum Progress {
    NOTHING,
    /** It is the study's first, which is not a step. */
    FIRST,
    /** It is the last step. */
    STEP,
    /**
     * The user has taken a step in the middle of it. Undo must not lead to half a drop, so it ends
     * here.
     */
    OVERTAKEN
  }

  private final Importer importer = new Importer();
  private final Set<InputFile> fresh = new LinkedHashSet<>();
  private Progress progress = Progress.NOTHING;
  private Study last = Study.EMPTY;

  /** The messages from before this drop, which go if it works. Null between drops. */
  private @Nullable List<Notices.Notice> earlier;

  private int drops;

  private final List<LotOffer> offers = new CopyOnWriteArrayList<>();

  public Importer importer() {
    return importer;
  }

  public void begin(Study open, Notices notices) {
    if (earlier == null) {
      earlier = notices.all();
      drops++;
      importer.begin(open);
    }
  }

  /** Whether a drop has begun and not ended, as after a reload in the middle of one. */
  public boolean isUnfinished() {
    return earlier != null;
  }

  /** Tells this drop's folders from those of the same name in another. */
  public String origin() {
    return drops + "/";
  }

  /**
   * Puts the next part of the drop into the workspace. {@code file} is the one that has brought it,
   * if one has.
   */
  public void admit(Workspace workspace, Study study, @Nullable InputFile file, boolean example)
      throws Refusal {
    Snapshot now = workspace.snapshot();
    Progress state = progressAt(now);
    InputFile sheet = study.finalOptions().samplesFile();
    List<InputFile> more =
        Stream.of(
                file,
                Objects.equals(sheet, now.study().finalOptions().samplesFile()) ? null : sheet)
            .filter(Objects::nonNull)
            .toList();
    String title = title(Stream.concat(fresh.stream(), more.stream()));
    Snapshot next =
        switch (state) {
          case FIRST -> now.startingAt(study, example && !study.plates().isEmpty());
          case NOTHING -> now.after(title, study);
          case STEP -> now.continuing(title, study);
          case OVERTAKEN -> now.continuing(title, study).withoutSteps();
        };
    workspace.admit(next);
    fresh.addAll(more);
    progress = state == Progress.NOTHING && !now.hasSameStudy(next) ? Progress.STEP : state;
    last = study;
  }

  private Progress progressAt(Snapshot now) {
    if (!now.hasPlate()) {
      return Progress.FIRST;
    }
    return progress != Progress.NOTHING && !now.study().equals(last)
        ? Progress.OVERTAKEN
        : progress;
  }

  private static String title(Stream<InputFile> files) {
    return "Added " + Words.list(files.map(InputFile::name).distinct().sorted().toList(), 2);
  }

  /** Returns what the drop has brought, as the title of a step; empty if that is nothing new. */
  public String end(Notices notices) {
    String title = fresh.isEmpty() ? "" : title(fresh.stream());
    if (!fresh.isEmpty() && earlier != null) {
      earlier.forEach(notices::dismiss);
    }
    earlier = null;
    fresh.clear();
    progress = Progress.NOTHING;
    last = Study.EMPTY;
    return title;
  }

  /** What the library has said of the lots of dropped plates, until it is taken or dismissed. */
  public List<LotOffer> offers() {
    return offers;
  }

  Stream<InputFile> needed() {
    return Stream.concat(fresh.stream(), importer.needed().stream());
  }
}
