package app.wellread.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command needs: the streams, and a way to refuse a wrong call. */
abstract class Subcommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  Commands console() {
    return (Commands) requireNonNull(spec).root().userObject();
  }

  CommandLine.ParameterException wrongCall(@Nullable String message) {
    return new CommandLine.ParameterException(requireNonNull(spec).commandLine(), message);
  }

  static String nameOf(Path file) {
    return String.valueOf(
        requireNonNullElse(file.toAbsolutePath().normalize().getFileName(), "folder"));
  }
}
