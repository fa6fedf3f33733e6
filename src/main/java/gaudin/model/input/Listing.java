package gaudin.model.input;

/**
 * What a spectrum of listed states stands for.
 *
 * @param count how many of them are shown, from the slowest on. The rest are their partners
 * @param complete whether they were picked from the whole spectrum, so that no slower one exists
 * @param searched how many states were compared
 * @param lost how many more were tried, and could not be followed
 */
public record Listing(int count, boolean complete, int searched, int lost) {}
