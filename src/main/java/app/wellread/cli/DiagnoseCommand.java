package app.wellread.cli;

import static java.util.Objects.requireNonNull;

import app.wellread.read.PlateReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "diagnose",
    description =
        "Describes the structure of a file or a folder for a bug report, without any value or name"
            + " from it.")
final class DiagnoseCommand extends Subcommand {
  @Parameters(paramLabel = "FILE")
  private @Nullable Path file;

  @Override
  public Integer call() throws IOException {
    if (!Files.exists(requireNonNull(file))) {
      throw new IOException("There is no such file. Check its name and folder.");
    }
    for (String line : PlateReader.diagnose(file).lines().toList()) {
      console().println(line);
    }
    return 0;
  }
}
