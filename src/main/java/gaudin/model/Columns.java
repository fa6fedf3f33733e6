package gaudin.model;

/**
 * A spectrum as plain arrays, in the order of its states. They belong to the caller.
 *
 * @param multiplicity rounded, where it exceeds 2^53
 */
public record Columns(
    String[] labels,
    double[] sz,
    double[] re,
    double[] im,
    double[] multiplicity,
    double[] error,
    double[] reError) {}
