package app.wellread.web.resources;

import org.jspecify.annotations.Nullable;

/** A capped amount of something, which may be a share of a larger allowance. */
public final class Allowance {
  private final long limit;
  private final String refusal;
  private final @Nullable Allowance whole;
  private long used;

  public Allowance(long limit, String refusal, @Nullable Allowance whole) {
    this.limit = limit;
    this.refusal = refusal;
    this.whole = whole;
  }

  /** Takes all of the amount or none of it. */
  public synchronized void take(long amount) throws Refusal {
    if (used + amount > limit) {
      throw new Refusal(refusal);
    }
    if (whole != null) {
      whole.take(amount);
    }
    used += amount;
  }

  public synchronized void giveBack(long amount) {
    used -= amount;
    if (whole != null) {
      whole.giveBack(amount);
    }
  }
}
