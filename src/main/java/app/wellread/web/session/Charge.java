package app.wellread.web.session;

import app.wellread.web.resources.Allowance;
import app.wellread.web.resources.Refusal;

/**
 * What one workspace has taken of its visitor's allowance of plates. The workspace's lock guards
 * it.
 */
final class Charge {
  private final Allowance allowance;
  private long taken;

  Charge(Allowance allowance) {
    this.allowance = allowance;
  }

  /** Takes what is lacking for this weight, if the caps allow it. */
  void raiseTo(long weight) throws Refusal {
    if (weight > taken) {
      allowance.take(weight - taken);
      taken = weight;
    }
  }

  /** Goes to this weight whatever the caps say, because a small step is never refused. */
  void settleAt(long weight) {
    allowance.giveBack(taken - weight);
    taken = weight;
  }
}
