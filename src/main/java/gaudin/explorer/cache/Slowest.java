package gaudin.explorer.cache;

import org.jspecify.annotations.Nullable;

/** How many of the slowest modes are asked for, in one sector or for null in all. */
public record Slowest(int count, @Nullable Double sz) {}
