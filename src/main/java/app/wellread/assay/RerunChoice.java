package app.wellread.assay;

import org.jspecify.annotations.Nullable;

/**
 * What the user has changed about one sample of the next plate.
 *
 * @param proposed the dilution that Wellread proposed, which tells the sample's runs apart
 * @param dilution the one to use instead, or null to leave this run out
 */
@Internal
public record RerunChoice(String sample, double proposed, @Nullable Double dilution) {
  public RerunChoice {
    if (dilution != null && !(dilution >= 1 && dilution < 1e15)) {
      throw new IllegalArgumentException("A dilution must be 1 or more.");
    }
  }

  public boolean isFor(String otherSample, double otherProposed) {
    return proposed == otherProposed
        && SampleNames.looseKey(sample).equals(SampleNames.looseKey(otherSample));
  }
}
