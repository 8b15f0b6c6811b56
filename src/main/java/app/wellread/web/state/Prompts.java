package app.wellread.web.state;

import app.wellread.intake.Question;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the page has to say or to ask.
 *
 * @param questions what the dropped files leave open
 * @param apart the pairs of plates that the user has said are two, so that this is asked once
 * @param offers what the library has said of the lots of dropped plates
 */
public record Prompts(
    List<Notice> notices, List<Question> questions, Set<Set<String>> apart, List<LotOffer> offers) {
  static final Prompts NONE = new Prompts(List.of(), List.of(), Set.of(), List.of());

  public static final int MOST_NOTICES = 50;
  private static final Notice TOO_MANY =
      Notice.error(
          "More files had problems than can be listed here. Check that every plate is there.");

  Prompts plus(List<Notice> more) {
    List<Notice> all = Stream.concat(notices.stream(), more.stream()).distinct().toList();
    return withNotices(
        all.size() > MOST_NOTICES ? Lists.plus(all.subList(0, MOST_NOTICES), TOO_MANY) : all);
  }

  Prompts withNotices(List<Notice> other) {
    return new Prompts(other, questions, apart, offers);
  }

  Prompts withQuestions(List<Question> other, Set<Set<String>> otherApart) {
    return new Prompts(notices, other, otherApart, offers);
  }

  Prompts withOffers(List<LotOffer> other) {
    return new Prompts(notices, questions, apart, other);
  }
}
