package app.wellread.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import app.wellread.assay.CurveOptions;
import app.wellread.assay.Named;
import app.wellread.assay.Threshold;
import app.wellread.assay.Version;
import app.wellread.chart.Figure;
import app.wellread.read.PlateReader;
import app.wellread.table.TableName;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
    name = "wellread",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Commands.VersionLine.class,
    description =
        "Opens Q-View multiplex ELISA projects. Without a command, it serves the web app.")
public final class Commands {
  static final int UNREADABLE = 1;
  private static final List<Class<? extends Subcommand>> ALL =
      List.of(
          SummaryCommand.class,
          TableCommand.class,
          ExportCommand.class,
          ImagesCommand.class,
          PlotCommand.class,
          DiagnoseCommand.class);

  private final OutputStream out;
  private final PrintWriter err;

  private Commands(OutputStream out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  /** Returns 0 for a result, 1 where a file cannot be read or written, and 2 for a wrong call. */
  public static int run(String[] args, OutputStream out, OutputStream err) {
    PrintWriter errors = new PrintWriter(err, true, UTF_8);
    return withCommandsFor(args, new Commands(out, errors))
        .setExpandAtFiles(false)
        .setOut(new PrintWriter(out, true, UTF_8))
        .setErr(errors)
        .registerConverter(TableName.class, named(TableName.values()))
        .registerConverter(Figure.Name.class, named(Figure.Name.values()))
        .registerConverter(Threshold.class, named(Threshold.values()))
        .registerConverter(CurveOptions.Model.class, named(CurveOptions.Model.values()))
        .registerConverter(CurveOptions.Weighting.class, named(CurveOptions.Weighting.values()))
        .registerConverter(CurveOptions.TopLevel.class, named(CurveOptions.TopLevel.values()))
        .setParameterExceptionHandler(
            (wrong, ignored) -> {
              errors.println(wrong.getMessage());
              errors.println(
                  "See: " + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help");
              return CommandLine.ExitCode.USAGE;
            })
        .setExecutionExceptionHandler(
            (failure, command, ignored) -> {
              errors.println(
                  printable(
                      failure instanceof IOException
                          ? String.valueOf(failure.getMessage())
                          : "Wellread has a fault ("
                              + failure
                              + "). Please report it, with the output of the diagnose command."));
              return UNREADABLE;
            })
        .execute(args);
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

  /** Text from a file must not steer the terminal. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  OutputStream out() {
    return out;
  }

  void println(String line) throws IOException {
    out.write((printable(line) + "\n").getBytes(UTF_8));
  }

  void warn(String line) {
    err.println(printable(line));
  }

  static final class VersionLine implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Wellread " + Version.NUMBER};
    }
  }
}
