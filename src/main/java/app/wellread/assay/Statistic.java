package app.wellread.assay;

/** How a row of the report relates to its group's wells. */
public enum Statistic implements Named {
  REPLICATE,
  /** A bare label, with neither a replicate number nor a summary word. */
  REDUCED,
  AVERAGE,
  STD_DEV,
  CV
}
