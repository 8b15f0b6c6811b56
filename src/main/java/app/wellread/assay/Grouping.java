package app.wellread.assay;

import static java.util.function.Predicate.not;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Which columns of the sample sheet the summaries go by. A heading that is not chosen is empty.
 *
 * @param columns the one or two that split the summaries
 * @param person names who a sample is from
 * @param visit names when it was taken
 * @param visitOrder the user's order of the visits; empty to leave it to Wellread
 */
@Internal
public record Grouping(List<String> columns, String person, String visit, List<String> visitOrder) {
  public static final Grouping NONE = new Grouping(List.of(), "", "", List.of());
  public static final int MOST_COLUMNS = 2;

  public Grouping {
    columns = columns.stream().filter(not(String::isEmpty)).distinct().toList();
    visitOrder = List.copyOf(visitOrder);
    if (columns.size() > MOST_COLUMNS) {
      throw new IllegalArgumentException("The summaries can be split by two columns at most.");
    }
  }

  public Grouping by(List<String> headings) {
    return new Grouping(headings, person, visit, visitOrder);
  }

  public Grouping following(String personHeading, String visitHeading) {
    return new Grouping(
        columns, personHeading, visitHeading, visitHeading.equals(visit) ? visitOrder : List.of());
  }

  public Grouping inOrder(List<String> visits) {
    return new Grouping(columns, person, visit, visits);
  }

  public Grouping withHeadings(UnaryOperator<String> change) {
    return new Grouping(
        columns.stream().map(change).toList(),
        change.apply(person),
        change.apply(visit),
        visitOrder);
  }
}
