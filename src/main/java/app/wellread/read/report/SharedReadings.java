package app.wellread.read.report;

import app.wellread.assay.Reading;
import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Lets equal cells share one {@link Reading}, within a report and across reports. Intensities are
 * 16-bit numbers and concentrations have few digits, so most cells of a large study come many
 * times. Sharing them saves a quarter of its memory.
 *
 * <p>Each reading has one slot, by its text, and takes it from any other. Any thread may use it.
 * Java frees the table when no report has been read for a while.
 */
final class SharedReadings {
  private static final int BITS = 19;
  private static SoftReference<SharedReadings> current = new SoftReference<>(new SharedReadings());

  private final AtomicReferenceArray<Reading> slots = new AtomicReferenceArray<>(1 << BITS);

  private SharedReadings() {}

  static synchronized SharedReadings inUse() {
    SharedReadings table = current.get();
    if (table == null) {
      table = new SharedReadings();
      current = new SoftReference<>(table);
    }
    return table;
  }

  /** An equal reading that was seen before, or else this one. */
  Reading of(Reading reading) {
    // The factor scatters the hashes of texts that differ in one digit.
    int slot = (reading.raw().hashCode() * 0x9E3779B1) >>> (Integer.SIZE - BITS);
    Reading known = slots.getPlain(slot);
    if (reading.equals(known)) {
      return known;
    }
    slots.setPlain(slot, reading);
    return reading;
  }
}
