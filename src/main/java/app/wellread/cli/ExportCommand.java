package app.wellread.cli;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.InputFile;
import app.wellread.intake.FileUse;
import app.wellread.intake.StoredFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Writes every table to a file, or as CSV files into a folder.")
final class ExportCommand extends PlateCommand {
  @Parameters(arity = "1..*", paramLabel = "FILE")
  private List<Path> files = new ArrayList<>();

  @Mixin private ExportTarget target = new ExportTarget();

  private final Map<String, StoredFile> originals = new HashMap<>();

  @Override
  List<Path> files() {
    target.check(this);
    return files;
  }

  @Override
  boolean needsDigests() {
    return true;
  }

  @Override
  boolean needsImages() {
    return target.showsWells();
  }

  @Override
  void saw(InputFile input, Path file, FileUse use) {
    originals.put(input.sha256(), new StoredFile(file, use));
  }

  @Override
  void run(StudyAnalysis study) throws IOException {
    target.write(this, study, originals, Optional.empty());
  }
}
