package app.wellread.cli;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.InputFile;
import app.wellread.assay.Numbers;
import app.wellread.assay.Study;
import app.wellread.export.Csv;
import app.wellread.intake.FileUse;
import app.wellread.library.Change;
import app.wellread.library.KeptStudy;
import app.wellread.library.Library;
import app.wellread.library.Originals;
import app.wellread.library.Person;
import app.wellread.library.Restore;
import app.wellread.library.Signature;
import app.wellread.library.SignedResults;
import app.wellread.library.Studies;
import app.wellread.table.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "library",
    description = "Keeps studies in a folder, and looks after it.",
    subcommands = {
      LibraryCommand.Add.class,
      LibraryCommand.ListAll.class,
      LibraryCommand.Export.class,
      LibraryCommand.Backup.class,
      LibraryCommand.RestoreBackup.class,
      LibraryCommand.Verify.class
    })
final class LibraryCommand extends Subcommand {
  @Override
  public Integer call() {
    throw wrongCall("Say what to do: add, list, export, backup, restore or check.");
  }

  @Command(name = "add", description = "Keeps the files as a new study, and prints its ID.")
  static final class Add extends PlateCommand {
    @Parameters(arity = "1..*", paramLabel = "FILE")
    private List<Path> files = new ArrayList<>();

    @Option(
        names = "--name",
        required = true,
        paramLabel = "NAME",
        description = "What the study is called.")
    private String name = "";

    @Mixin private LibraryFolder folder = new LibraryFolder();
    private @Nullable Library library;
    private @Nullable Originals originals;

    @Override
    public Integer call() throws IOException {
      if (name.isBlank() || name.length() > KeptStudy.LONGEST_NAME) {
        throw wrongCall("--name needs from 1 to " + KeptStudy.LONGEST_NAME + " letters.");
      }
      try (Library open = folder.create(this);
          Originals waiting = open.originals()) {
        library = open;
        originals = waiting;
        return super.call();
      }
    }

    @Override
    List<Path> files() {
      return files;
    }

    @Override
    boolean needsEveryFile() {
      return true;
    }

    @Override
    boolean needsDigests() {
      return true;
    }

    @Override
    void saw(InputFile input, Path file, FileUse use) throws IOException {
      requireNonNull(originals).add(input, file, use);
    }

    @Override
    void run(StudyAnalysis study) throws IOException {
      console()
          .println(
              requireNonNull(library)
                  .of(Person.ADMIN)
                  .writer()
                  .add(
                      name,
                      true,
                      new Change(
                          "Added " + Numbers.count(study.plates().size(), "plate") + " by command",
                          Study.EMPTY,
                          study,
                          requireNonNull(originals)))
                  .id());
    }
  }

  @Command(name = "list", description = "Prints the kept studies as CSV, the latest changed first.")
  static final class ListAll extends Subcommand {
    @Mixin private LibraryFolder folder = new LibraryFolder();

    @Override
    public Integer call() throws IOException {
      try (Library library = folder.read(this)) {
        Csv.EXACT.write(
            Table.untyped(
                "library",
                List.of(
                    "id",
                    "name",
                    "plates",
                    "verdict",
                    "headline",
                    "changed_by",
                    "changed_at",
                    "version",
                    "signed",
                    "private_to"),
                library.of(Person.ADMIN).list().stream()
                    .map(
                        study ->
                            List.<@Nullable Object>of(
                                study.id(),
                                study.name(),
                                study.step().plates(),
                                study.step().verdict().id(),
                                study.step().headline(),
                                study.step().by(),
                                study.step().at().toString(),
                                study.step().version(),
                                study.step().signed(),
                                study.isPrivate() ? study.owner().name() : ""))
                    .toList()),
            console().out());
      }
      return 0;
    }
  }

  @Command(name = "export", description = "Writes a kept study, as export does.")
  static final class Export extends Subcommand {
    @Parameters(paramLabel = "ID")
    private String id = "";

    @Mixin private LibraryFolder folder = new LibraryFolder();
    @Mixin private ExportTarget target = new ExportTarget();

    @Override
    public Integer call() throws IOException {
      target.check(this);
      try (Library library = folder.read(this)) {
        Studies studies = library.of(Person.ADMIN);
        KeptStudy kept = studies.find(id);
        StudyAnalysis study = new StudyAnalysis(studies.read(kept));
        Optional<Signature> signature = studies.signature(kept);
        if (signature.isPresent()) {
          warnOfDifferences(signature.get(), study);
        }
        target.write(this, study, studies.originals(kept.id()), signature);
      }
      return 0;
    }

    private void warnOfDifferences(Signature signature, StudyAnalysis study) throws IOException {
      int count = signature.results().differences(SignedResults.of(study)).size();
      if (count > 0) {
        console()
            .warn(
                "This release differs in "
                    + Numbers.count(count, "place")
                    + " from what was signed off with Wellread "
                    + signature.release()
                    + ". Only the frozen formats, such as report and pdf, hold the signed"
                    + " numbers.");
      }
    }
  }

  @Command(name = "backup", description = "Makes a consistent copy, which is itself a library.")
  static final class Backup extends Subcommand {
    @Mixin private LibraryFolder folder = new LibraryFolder();

    @Option(
        names = "--out",
        required = true,
        paramLabel = "DIR",
        description = "A new or empty folder.")
    private @Nullable Path out;

    @Override
    public Integer call() throws IOException {
      try (Library library = folder.read(this)) {
        return reportDamage(
            this,
            library.backUp(requireNonNull(out)),
            "The backup has every study, and no damage but that.");
      }
    }
  }

  private static int reportDamage(Subcommand command, List<String> damage, String outcome) {
    if (damage.isEmpty()) {
      return 0;
    }
    damage.forEach(command.console()::warn);
    command.console().warn(outcome);
    return Commands.UNREADABLE;
  }

  @Command(
      name = "restore",
      description =
          "Checks a backup, and puts it in the library's place. The server must be stopped.")
  static final class RestoreBackup extends Subcommand {
    @Mixin private LibraryFolder folder = new LibraryFolder();

    @Option(names = "--from", required = true, paramLabel = "DIR", description = "The backup.")
    private @Nullable Path backup;

    @Option(names = "--overwrite", description = "Set aside the library that is there.")
    private boolean overwrite;

    @Override
    public Integer call() throws IOException {
      Path library = folder.folder(this);
      if (!overwrite && Restore.replacesSomething(library)) {
        throw wrongCall(
            library + " holds a library already. Add --overwrite to set that one aside.");
      }
      Restore done = Restore.of(requireNonNull(backup), library);
      console().println("The library in " + library + " has been restored.");
      if (done.setAside() != null) {
        console()
            .println(
                "The old one is in "
                    + done.setAside()
                    + ". Delete that once you are sure, because it still holds its studies.");
      }
      return reportDamage(
          this,
          done.damage(),
          "The library has every study of the backup, and no damage but that.");
    }
  }

  @Command(
      name = "check",
      description = "Verifies the database and every hash, and exits with 1 on damage.")
  static final class Verify extends Subcommand {
    @Mixin private LibraryFolder folder = new LibraryFolder();

    @Override
    public Integer call() throws IOException {
      try (Library library = folder.read(this)) {
        List<String> damage = library.check();
        damage.forEach(console()::warn);
        if (damage.isEmpty()) {
          console().println("The library is sound.");
        }
        return damage.isEmpty() ? 0 : Commands.UNREADABLE;
      }
    }
  }
}
