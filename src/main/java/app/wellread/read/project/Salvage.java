package app.wellread.read.project;

import static java.util.stream.Collectors.joining;

import app.wellread.h2.ByteSource;
import app.wellread.read.ReadException;
import app.wellread.read.report.Labels;
import app.wellread.read.report.PreambleParser;
import app.wellread.read.report.ReportHeader;
import app.wellread.read.report.ReportParser;
import app.wellread.read.text.Grid;
import app.wellread.read.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Rebuilds a report from the text that lies in a file without a readable database. It keeps every
 * version of a row, so that the report's parser flags those that disagree.
 *
 * <p>A line that a page boundary cuts is dropped, and so is a continuation row whose group is not
 * certain. Where copies disagree on a cell, a row that is missing from any of them is dropped too.
 */
final class Salvage {
  private final Map<String, Set<String>> preamble = new LinkedHashMap<>();
  private final Map<List<String>, List<List<String>>> copies = new LinkedHashMap<>();
  private final ReportHeader header;
  private int dropped;

  /**
   * What could be rebuilt.
   *
   * @param severalReports whether the text came from reports that differ
   * @param dropped whole lines left out, beside those that a page boundary cut
   */
  record Result(String text, boolean severalReports, int dropped) {}

  private Salvage(ReportHeader header) {
    this.header = header;
  }

  /** Empty unless exactly one header survives: rows under two panels cannot be told apart. */
  static Optional<Result> scan(ByteSource file) throws IOException {
    List<List<String>> runs = TextRuns.scan(file);
    List<String> headers =
        runs.stream().flatMap(List::stream).filter(ReportHeader::occursIn).distinct().toList();
    Optional<ReportHeader> header =
        headers.size() == 1 ? cells(headers.get(0)).flatMap(ReportHeader::of) : Optional.empty();
    if (header.isEmpty()) {
      return Optional.empty();
    }
    Salvage salvage = new Salvage(header.get());
    for (List<String> run : runs) {
      int at = run.indexOf(headers.get(0));
      run.subList(0, Math.max(0, at)).forEach(salvage::addField);
      salvage.addRows(run);
    }
    return salvage.rebuild();
  }

  private static Optional<Grid.Line> cells(String line) {
    try {
      return Grid.parse(line).lines().stream().findFirst();
    } catch (ReadException e) {
      return Optional.empty();
    }
  }

  private void addField(String line) {
    cells(line)
        .filter(found -> found.cell(header.well()).isEmpty())
        .flatMap(PreambleParser::field)
        .ifPresent(
            field -> preamble.computeIfAbsent(field.getKey(), key -> new HashSet<>()).add(line));
  }

  private void addRows(List<String> run) {
    String group = "";
    for (String text : run) {
      Grid.Line line = cells(text).filter(this::isRow).orElse(null);
      if (line == null) {
        group = "";
        continue;
      }
      group = line.cell(header.group()).isEmpty() ? group : line.cell(header.group());
      boolean models = Text.key(line.cell(header.statistic())).equals(Labels.MODEL);
      if (group.isEmpty() && !models) {
        dropped++;
        continue;
      }
      List<String> row = new ArrayList<>(line.cells());
      row.set(header.group(), group);
      copies
          .computeIfAbsent(
              List.of(group, line.cell(header.statistic()), line.cell(header.well())),
              key -> new ArrayList<>())
          .add(row);
    }
  }

  private boolean isRow(Grid.Line line) {
    String wells = line.cell(header.well());
    return line.width() == header.line().width()
        && line.cells().size() > header.group()
        && !line.cell(header.statistic()).isEmpty()
        && (Text.isBlank(wells) || !ReportParser.wells(wells).isEmpty());
  }

  private Optional<Result> rebuild() {
    boolean several =
        Stream.concat(preamble.values().stream(), copies.values().stream())
            .anyMatch(versions -> new HashSet<>(versions).size() > 1);
    int most = copies.values().stream().mapToInt(List::size).max().orElse(0);
    List<List<String>> rows = new ArrayList<>(List.of(header.line().cells()));
    for (List<List<String>> versions : copies.values()) {
      // With a copy missing, those that are left may all be from a report that was replaced.
      if (several && versions.size() < most) {
        dropped++;
      } else {
        versions.stream().distinct().forEach(rows::add);
      }
    }
    String fields =
        preamble.values().stream()
            .filter(versions -> versions.size() == 1)
            .map(versions -> versions.iterator().next() + "\n")
            .collect(joining());
    boolean anyWell =
        rows.stream()
            .skip(1)
            .anyMatch(row -> row.size() > header.well() && !Text.isBlank(row.get(header.well())));
    return anyWell
        ? Optional.of(new Result(fields + "\n" + Grid.toCsv(rows), several, dropped))
        : Optional.empty();
  }
}
