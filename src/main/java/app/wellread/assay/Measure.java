package app.wellread.assay;

/** What a row of the report gives. */
public enum Measure {
  INTENSITY,
  CONCENTRATION,
  THEORETICAL,
  CONTROL_LOW,
  CONTROL_HIGH,
  OTHER
}
