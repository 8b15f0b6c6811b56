package app.wellread.web.state;

import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.assay.InputFile;
import app.wellread.assay.Study;
import app.wellread.intake.Assembly;
import app.wellread.intake.FileUse;
import app.wellread.intake.Question;
import app.wellread.intake.StoredFile;
import app.wellread.read.folder.LooseTemplate;
import app.wellread.read.report.FileContent;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * The commands that take a drop from its first file into the study, and settle what it leaves open.
 */
public final class DropCommands {
  /**
   * A drop that has been read.
   *
   * @param seen the tab as it was when the reading began
   * @param base the study that the files were added to: the open one, or none where they replace an
   *     example
   * @param notices what to say of the files
   */
  public record ReadDrop(
      TabState seen, OpenStudy base, Assembly assembly, List<Notice> notices, boolean isExample) {}

  private DropCommands() {}

  /**
   * Adds files to the drop that is arriving, unless the study has been closed since this round
   * began.
   */
  public static Command receive(int round, Drop files) {
    return state -> {
      Inbox inbox = state.inbox();
      if (inbox.round() != round) {
        throw CommandRefused.outOfDate();
      }
      return state.with(inbox.withDrops(inbox.arriving().plus(files), inbox.complete()));
    };
  }

  /**
   * The last file has arrived. The drop gets an origin, which tells its folders from another drop's
   * of the same name.
   */
  public static Command endDrop() {
    return state -> {
      Inbox inbox = state.inbox();
      String origin = UUID.randomUUID() + "/";
      Drop ended =
          new Drop(
              inbox.arriving().files().stream().map(file -> file.from(origin)).toList(),
              inbox.arriving().litter());
      return state.with(inbox.withDrops(Drop.NONE, inbox.complete().plus(ended)));
    };
  }

  /** Gives up the drop that could not be added. */
  public static Command abandonDrop() {
    return state -> state.with(state.inbox().withDrops(state.inbox().arriving(), Drop.NONE));
  }

  /**
   * Puts the whole drop into the study, as one step. It is out of date if a step or another drop
   * has come between, and the files must then be read again.
   *
   * @param until how long the closing of an example with work on it can be undone
   */
  public static Command add(ReadDrop drop, Instant until) {
    return Command.needingRoom(
        state -> {
          Inbox inbox = state.inbox();
          Inbox seen = drop.seen().inbox();
          if (!state.open().showsSameAs(drop.seen().open())
              || !inbox.complete().equals(seen.complete())
              || !inbox.waiting().equals(seen.waiting())) {
            throw CommandRefused.outOfDate();
          }
          Assembly assembly = drop.assembly();
          List<Upload> uploads = Lists.join(inbox.waiting(), inbox.complete().files());
          boolean joins = drop.base().hasStudy();
          TabState next =
              !joins && state.open().isUnsaved() ? state.withUndoOfClosing(until) : state;
          OpenStudy open =
              joins
                  ? state.open().after(title(assembly), assembly.study())
                  : first(assembly.study(), drop.isExample());
          List<Upload> waiting =
              drop.isExample()
                  ? inbox.waiting()
                  : uploads.stream()
                      .filter(upload -> assembly.waiting().contains(upload.input()))
                      .toList();
          return next.with(open.withFiles(stored(uploads, assembly)))
              .with(inbox.withDrops(inbox.arriving(), Drop.NONE).withWaiting(waiting))
              .with(
                  prompts(
                          joins || !state.open().hasStudy() ? state.prompts() : Prompts.NONE,
                          assembly)
                      .plus(drop.notices()));
        });
  }

  private static OpenStudy first(Study study, boolean isExample) {
    return study.isEmpty() ? OpenStudy.NONE : OpenStudy.of(new StudyAnalysis(study), isExample);
  }

  private static String title(Assembly assembly) {
    return "Added "
        + Words.list(
            assembly.taken().stream().map(InputFile::name).distinct().sorted().toList(), 2);
  }

  private static Map<String, StoredFile> stored(List<Upload> uploads, Assembly assembly) {
    Map<String, StoredFile> files = new HashMap<>();
    for (Upload upload : uploads) {
      FileUse use = assembly.uses().get(upload.input().sha256());
      if (use != null && upload.file() != null) {
        files.putIfAbsent(upload.input().sha256(), new StoredFile(upload.file(), use));
      }
    }
    return files;
  }

  /**
   * The messages from before go once a drop has worked. The waiting templates were tried again, so
   * their questions are new.
   */
  private static Prompts prompts(Prompts before, Assembly assembly) {
    List<Question> stillOpen =
        Lists.without(
            before.questions(),
            question ->
                question instanceof Question.WhoseTemplate
                    || question instanceof Question.OfSheet
                    || !question.isAbout(assembly.study()));
    Set<Set<String>> apart =
        before.apart().stream()
            .filter(
                pair -> pair.stream().allMatch(name -> assembly.study().plate(name).isPresent()))
            .collect(toSet());
    return before
        .withNotices(assembly.taken().isEmpty() ? before.notices() : List.of())
        .withQuestions(
            Stream.concat(stillOpen.stream(), assembly.questions().stream()).distinct().toList(),
            apart);
  }

  /**
   * Puts the study's files, read again in another encoding, in the place of their earlier reading.
   */
  public static Command replaceReading(
      OpenStudy seen, Study read, Charset encoding, List<Notice> notices) {
    return Command.needingRoom(
        state -> {
          if (!state.open().showsSameAs(seen)) {
            throw CommandRefused.outOfDate();
          }
          return state
              .with(state.open().after("Read the files as " + encoding.name(), read))
              .with(state.prompts().plus(notices));
        });
  }

  /** The question has been answered or put aside, and is not asked again. */
  public static Command settle(Question question) {
    return state -> {
      Prompts prompts = state.prompts();
      Set<Set<String>> apart = new HashSet<>(prompts.apart());
      if (question instanceof Question.SamePlate same && same.isAbout(state.open().study())) {
        apart.add(Set.of(same.pair().one(), same.pair().other()));
      }
      TabState next =
          state.with(
              prompts.withQuestions(
                  Lists.without(prompts.questions(), question::equals), Set.copyOf(apart)));
      return question instanceof Question.WhoseTemplate whose
          ? forget(whose.template().file()).applyTo(next)
          : next;
    };
  }

  /** Gives a waiting template to these plates. */
  public static Command applyTemplate(LooseTemplate template, Collection<String> plates) {
    return state -> {
      TabState next =
          StudyCommands.changePlates("Added " + template.file().name(), plates, template::applyTo)
              .applyTo(state);
      Map<String, StoredFile> file = new HashMap<>();
      for (Upload upload : state.inbox().waiting()) {
        if (upload.input().equals(template.file()) && upload.file() != null) {
          file.put(
              upload.input().sha256(),
              new StoredFile(
                  upload.file(),
                  FileUse.of(new FileContent.PlatePlan(template.template())).orElseThrow()));
        }
      }
      return next.with(next.open().withFiles(file));
    };
  }

  /** Makes a waiting template the layout of the plates that are planned. */
  public static Command useAsLayout(LooseTemplate template) {
    return StudyCommands.changePlan(
        "Took the layout from " + template.file().name(),
        plan -> plan.withLayout(template.template(), null));
  }

  /** Gives up a file that is waiting for its plate. */
  public static Command forget(InputFile waiting) {
    return state ->
        state.with(
            state
                .inbox()
                .withWaiting(
                    Lists.without(
                        state.inbox().waiting(), upload -> upload.input().equals(waiting))));
  }
}
