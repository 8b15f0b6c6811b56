package app.wellread.analysis.plate;

import app.wellread.assay.Check;

/**
 * What the causes on one line of the review list share: their check, their effect, a title and
 * advice. Each is a constant beside its cause, and equal only to itself.
 */
public final class Topic {
  private final Check check;
  private final Effect effect;
  private final String title;
  private final String advice;

  /** A note under the title of its check. */
  public Topic(Check check) {
    this(check, check.title());
  }

  /** A note. */
  public Topic(Check check, String title) {
    this(check, Effect.NOTE, title, "");
  }

  public Topic(Check check, Effect effect, String title, String advice) {
    this.check = check;
    this.effect = effect;
    this.title = title;
    this.advice = advice;
  }

  Check check() {
    return check;
  }

  Effect effect() {
    return effect;
  }

  public String title() {
    return title;
  }

  String advice() {
    return advice;
  }
}
