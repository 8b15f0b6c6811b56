package app.wellread.assay;

/**
 * Which of a sample's dilutions gives its final value, where the samples do not dilute in parallel
 * with the calibrators.
 */
@Internal
public enum DilutionRule implements Instruction, Named {
  LEAST("the least diluted run"),
  MOST("the most diluted clear run"),
  COMPARE("each sample's runs, compared with the usual ratio");

  private final String title;

  DilutionRule(String title) {
    this.title = title;
  }

  /** The rule as a phrase that completes "Use ...", such as "the least diluted run". */
  public String title() {
    return title;
  }

  @Override
  public Edit.Action action() {
    return Edit.Action.DILUTION_RULE;
  }
}
