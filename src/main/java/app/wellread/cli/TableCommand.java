package app.wellread.cli;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.export.Csv;
import app.wellread.table.TableName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "table",
    description = "Writes one table to standard output, as UTF-8 CSV with every cell exact.")
final class TableCommand extends PlateCommand {
  @Parameters(
      index = "0",
      paramLabel = "NAME",
      completionCandidates = Names.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  private TableName name = TableName.RESULTS;

  @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE")
  private List<Path> files = new ArrayList<>();

  @Override
  List<Path> files() {
    return files;
  }

  @Override
  boolean takesTemplateAlone() {
    return name == TableName.TEMPLATE;
  }

  @Override
  void run(StudyAnalysis study) throws IOException {
    Csv.EXACT.write(name.of(study), console().out());
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(TableName.values()).map(TableName::id).iterator();
    }
  }
}
