package app.wellread.web.resources;

import app.wellread.assay.Numbers;
import app.wellread.assay.Study;
import app.wellread.intake.Room;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Holds the open plates to their caps, for each session and for the server. It knows what every
 * browser tab holds, so plates that several tabs share count once. Any thread may use it. It calls
 * a tab only from {@link #freeSpare}, and holds no lock then.
 */
public final class PlateQuota {
  /** A browser tab. */
  public interface Holder {
    /** Equal for the tabs of one browser. */
    Object session();

    /** Lets go of its {@link Holding#spare} studies. */
    void freeSpare();
  }

  /** What a tab holds. {@code spare} are the studies that it can give up without losing work. */
  public record Holding(List<Study> needed, List<Study> spare) {
    Stream<Study> all() {
      return Stream.concat(needed.stream(), spare.stream());
    }
  }

  /** One of the two caps, and the tabs that count against it. */
  private record Cap(long plates, String refusal, Predicate<Holder> covers) {
    void require(long weight) throws Refusal {
      if (weight > plates) {
        throw new Refusal(refusal);
      }
    }
  }

  private final ServerSettings settings;
  private final Map<Holder, Holding> holdings = new HashMap<>();

  PlateQuota(ServerSettings settings) {
    this.settings = settings;
  }

  private List<Cap> capsOf(Holder holder) {
    return List.of(
        new Cap(
            settings.platesPerSession(),
            "This would take you past your limit of "
                + Numbers.count(settings.platesPerSession(), "open plate")
                + "; a very large one counts as several. Close a plate first.",
            other -> other.session().equals(holder.session())),
        new Cap(
            settings.platesTotal(),
            "Wellread has as many plates open as it may ("
                + settings.platesTotal()
                + "). Try again when others have closed theirs.",
            other -> true));
  }

  private Weights ofOthers(Holder holder, Cap cap, Function<Holding, Stream<Study>> counted) {
    return Weights.of(
        holdings.entrySet().stream()
            .filter(other -> !other.getKey().equals(holder) && cap.covers().test(other.getKey()))
            .map(Map.Entry::getValue)
            .flatMap(counted));
  }

  /** Records what the tab holds, whatever the caps say, because a small step is never refused. */
  public synchronized void record(Holder holder, Holding holding) {
    if (holding.all().findAny().isPresent()) {
      holdings.put(holder, holding);
    } else {
      holdings.remove(holder);
    }
  }

  /** Records it only if it fits both caps. */
  public synchronized void admit(Holder holder, Holding holding) throws Refusal {
    for (Cap cap : capsOf(holder)) {
      cap.require(ofOthers(holder, cap, Holding::all).plus(holding.all()).plates());
    }
    record(holder, holding);
  }

  /** Frees the spare studies of the holder's own session or, with {@code everywhere}, of all. */
  public void freeSpare(Holder holder, boolean everywhere) {
    List<Holder> sparing;
    synchronized (this) {
      sparing =
          holdings.entrySet().stream()
              .filter(each -> !each.getValue().spare().isEmpty())
              .map(Map.Entry::getKey)
              .toList();
    }
    sparing.stream()
        .filter(other -> everywhere || other.session().equals(holder.session()))
        .forEach(Holder::freeSpare);
  }

  /**
   * The room that the tab would have now if all spare studies were freed, so that reading can stop
   * before it fills the memory. Only {@link #admit} takes it.
   *
   * @param kept what the tab must hold beside the study in question
   */
  public synchronized Room roomFor(Holder holder, List<Study> kept) {
    Map<Cap, Weights> taken = new LinkedHashMap<>();
    capsOf(holder)
        .forEach(cap -> taken.put(cap, ofOthers(holder, cap, other -> other.needed().stream())));
    return study -> {
      for (Map.Entry<Cap, Weights> each : taken.entrySet()) {
        each.getKey()
            .require(each.getValue().plus(Stream.concat(kept.stream(), Stream.of(study))).plates());
      }
    };
  }

  /**
   * The same for a study that has not been read yet, of which only the number of plates is known.
   */
  public synchronized void requireRoom(Holder holder, int plates) throws Refusal {
    for (Cap cap : capsOf(holder)) {
      cap.require(ofOthers(holder, cap, other -> other.needed().stream()).plates() + plates);
    }
  }
}
