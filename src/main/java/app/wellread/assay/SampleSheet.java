package app.wellread.assay;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A lab's own list of samples, with its cells as typed. Every row is as long as the headings.
 *
 * @param idColumn the place of the column that holds the sample IDs, from 0
 * @param idChosen whether the user chose that column, so that it is not questioned again
 * @param answers to the other questions that the sheet has raised
 * @param lines the line of each row in its file; empty where they follow the first line without a
 *     gap
 */
@Internal
public record SampleSheet(
    String fileName,
    List<String> headings,
    List<List<String>> rows,
    int idColumn,
    boolean idChosen,
    Set<Answer> answers,
    List<Integer> lines) {
  /** What the user has said of the sheet. */
  public enum Answer implements Named {
    /**
     * An ID whose rows differ from plate to plate stands for a different sample on each plate. This
     * is also assumed until the user answers.
     */
    SAME_ID_APART,
    SAME_ID_JOINED,
    /** The groups that the sheet lists and that are named like controls really are controls. */
    CONTROLS_STAY
  }

  /** How plainly a heading says that its column holds the sample IDs, least first. */
  public enum Heading {
    OTHER,
    SOME_ID,
    SAMPLE_ID;

    private static final Pattern OF_SAMPLES =
        Pattern.compile("(?i)(sample|specimen)s?[ _.-]?(id|name|no\\.?|nr\\.?|number|code|#)?");
    private static final Pattern OF_IDS =
        Pattern.compile("(?i:.*(?<![a-z])(id|name|barcode))|.*[a-z]I[Dd]");

    public static Heading of(String text) {
      return OF_SAMPLES.matcher(text).matches()
          ? SAMPLE_ID
          : OF_IDS.matcher(text).matches() ? SOME_ID : OTHER;
    }
  }

  public SampleSheet {
    answers = Set.copyOf(answers);
    headings = List.copyOf(headings);
    rows = rows.stream().map(List::copyOf).toList();
    lines =
        lines.size() != rows.size()
                || lines.equals(IntStream.range(2, rows.size() + 2).boxed().toList())
            ? List.of()
            : List.copyOf(lines);
    int width = headings.size();
    if (idColumn < 0 || idColumn >= width || rows.stream().anyMatch(row -> row.size() != width)) {
      throw new IllegalArgumentException("The sample sheet's rows and headings do not line up.");
    }
  }

  public SampleSheet(
      String fileName, List<String> headings, List<List<String>> rows, int idColumn) {
    this(fileName, headings, rows, idColumn, false, Set.of(), List.of());
  }

  /** With the user's own choice of the ID column. */
  public SampleSheet choosing(int column) {
    return new SampleSheet(fileName, headings, rows, column, true, answers, lines);
  }

  public SampleSheet with(Answer answer) {
    Set<Answer> all = new HashSet<>(answers);
    if (answer != Answer.CONTROLS_STAY) {
      all.removeAll(Set.of(Answer.SAME_ID_APART, Answer.SAME_ID_JOINED));
    }
    all.add(answer);
    return new SampleSheet(fileName, headings, rows, idColumn, idChosen, all, lines);
  }

  public SampleSheet withIdColumn(int column) {
    return new SampleSheet(fileName, headings, rows, column, false, Set.of(), lines);
  }

  /** For a table whose first row is a sample too. */
  public SampleSheet withoutHeadings() {
    return new SampleSheet(
        fileName,
        Collections.nCopies(headings.size(), ""),
        Stream.concat(Stream.of(headings), rows.stream()).toList(),
        idColumn,
        false,
        Set.of(),
        IntStream.range(-1, rows.size())
            .map(row -> row < 0 ? lineOf(0) - 1 : lineOf(row))
            .boxed()
            .toList());
  }

  public int lineOf(int row) {
    return lines.isEmpty() ? row + 2 : lines.get(row);
  }

  public long cells() {
    return (long) rows.size() * headings.size();
  }

  /** The heading of a column, or a stand-in where it has none. */
  public String heading(int column) {
    return headings.get(column).isEmpty() ? "Column " + (column + 1) : headings.get(column);
  }

  /** A heading that is taken gets a number, so that no program picks the wrong column. */
  public static String unused(String heading, Set<String> taken) {
    String free = heading;
    for (int copy = 2; taken.contains(free); copy++) {
      free = heading + " (" + copy + ")";
    }
    return free;
  }
}
