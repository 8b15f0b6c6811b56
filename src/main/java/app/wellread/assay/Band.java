package app.wellread.assay;

/** What a control usually reads, and one standard deviation of that. */
@Internal
public record Band(double centre, double sd) {}
