package app.wellread.cli;

import static java.util.stream.Collectors.joining;

import app.wellread.assay.CurveOptions;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Named;
import app.wellread.assay.Threshold;
import app.wellread.assay.Version;
import app.wellread.chart.Figure;
import app.wellread.read.PlateReader;
import app.wellread.read.text.CodePage;
import app.wellread.table.TableName;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
    name = "wellread",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Commands.VersionLine.class,
    description =
        "Opens Q-View multiplex ELISA projects. Without a command, it serves the web app. With"
            + " --desktop, it runs as a program of this PC.")
public final class Commands {
  static final int UNREADABLE = 1;
  private static final List<Class<? extends Subcommand>> ALL =
      List.of(
          SummaryCommand.class,
          TableCommand.class,
          ExportCommand.class,
          ImagesCommand.class,
          PlotCommand.class,
          DiagnoseCommand.class,
          LibraryCommand.class);

  @Option(
      names = "--stacktrace",
      scope = ScopeType.INHERIT,
      description = "Print the whole cause of an error. It may quote the file.")
  private boolean stackTrace;

  private final OutputStream out;
  private final PrintWriter err;
  private final Charset console;

  private Commands(OutputStream out, OutputStream err, Charset console) {
    this.out = out;
    this.err = new PrintWriter(err, true, console);
    this.console = console;
  }

  /**
   * Returns 0 for a result, 1 where a file cannot be read or written, and 2 for a wrong call.
   *
   * @param console the character set of text for people; a table is always UTF-8
   */
  public static int run(String[] args, OutputStream out, OutputStream err, Charset console) {
    Commands root = new Commands(out, err, console);
    try {
      return execute(args, root);
    } catch (OutOfMemoryError e) {
      root.warn(
          "Wellread ran out of memory, of which Java allows it "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB. Give it more with Java's option -Xmx, as in java -Xmx2g -jar wellread.jar, or"
              + " with WELLREAD_JAVA_OPTIONS=-Xmx2g for bin/run and Docker.");
      return UNREADABLE;
    }
  }

  private static int execute(String[] args, Commands root) {
    return withCommandsFor(args, root)
        .setExpandAtFiles(false)
        .setOut(new PrintWriter(root.out, true, root.console))
        .setErr(root.err)
        .registerConverter(Path.class, Commands::path)
        .registerConverter(Charset.class, Commands::charset)
        .registerConverter(TableName.class, named(TableName.values()))
        .registerConverter(Figure.Name.class, named(Figure.Name.values()))
        .registerConverter(Threshold.class, named(Threshold.values()))
        .registerConverter(CurveOptions.Model.class, named(CurveOptions.Model.values()))
        .registerConverter(CurveOptions.Weighting.class, named(CurveOptions.Weighting.values()))
        .registerConverter(CurveOptions.TopLevel.class, named(CurveOptions.TopLevel.values()))
        .registerConverter(FinalOptions.Below.class, named(FinalOptions.Below.values()))
        .registerConverter(FinalOptions.Above.class, named(FinalOptions.Above.values()))
        .setParameterExceptionHandler((wrong, ignored) -> root.wrongCall(wrong))
        .setExecutionExceptionHandler(
            (failure, command, ignored) -> {
              root.warn(failure);
              return UNREADABLE;
            })
        .execute(args);
  }

  private int wrongCall(CommandLine.ParameterException wrong) {
    err.println(wrong.getMessage());
    err.println("See: " + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help");
    return CommandLine.ExitCode.USAGE;
  }

  /** Describing a command to picocli takes time, so a call that names one gets only that one. */
  private static CommandLine withCommandsFor(String[] args, Commands root) {
    List<Class<? extends Subcommand>> named =
        ALL.stream()
            .filter(
                type -> args.length > 0 && type.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    if (!named.isEmpty()) {
      Thread loader = new Thread(PlateReader::preload);
      loader.setDaemon(true);
      loader.start();
    }
    CommandLine line = new CommandLine(root);
    (named.isEmpty() ? ALL : named).forEach(line::addSubcommand);
    return line;
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new CommandLine.TypeConversionException(
          "Java cannot use this file name. If it has letters outside ASCII, set LC_ALL=C.UTF-8 and"
              + " run the command again.");
    }
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new CommandLine.TypeConversionException(
          "'"
              + name
              + "' is not a known encoding. Usual ones are "
              + Arrays.stream(CodePage.values())
                  .map(page -> page.charset().name())
                  .collect(joining(", ")));
    }
  }

  private static <E extends Named> CommandLine.ITypeConverter<E> named(E[] values) {
    return id ->
        Named.byId(values, id)
            .orElseThrow(
                () ->
                    new CommandLine.TypeConversionException(
                        "'"
                            + id
                            + "' is not one of "
                            + Arrays.stream(values).map(Named::id).collect(joining(", "))));
  }

  /**
   * Text from a file must not steer the terminal, and a console without curly quotes gets plain
   * ones.
   */
  private String printable(String text) {
    String plain = text.replaceAll("\\p{Cc}", " ");
    return console.newEncoder().canEncode("“”·")
        ? plain
        : plain.replaceAll("[“”]", "\"").replace('·', '-');
  }

  OutputStream out() {
    return out;
  }

  void println(String line) throws IOException {
    out.write((printable(line) + "\n").getBytes(console));
  }

  void warn(String line) {
    err.println(printable(line));
  }

  void warn(Exception failure) {
    warn(
        failure instanceof IOException
            ? String.valueOf(failure.getMessage())
            : "Wellread has a fault ("
                + failure
                + "). Please report it, with the output of --stacktrace and of the diagnose"
                + " command.");
    if (stackTrace) {
      failure.printStackTrace(err);
    }
  }

  static final class VersionLine implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Wellread " + Version.NUMBER};
    }
  }
}
