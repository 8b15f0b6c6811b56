package app.wellread.intake;

import java.util.List;

/**
 * The files of one drop or one command.
 *
 * @param litter the names of those that were not worth reading
 */
public record GivenFiles(List<? extends Arrival> arrivals, List<String> litter) {}
