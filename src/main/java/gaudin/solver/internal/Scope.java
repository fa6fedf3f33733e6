package gaudin.solver.internal;

import gaudin.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Which part of a spectrum to solve, and how much of it to keep.
 *
 * @param sz the one sector wanted, or null for all
 * @param shard which of the shards, from 0
 * @param sharded whether it is meant for merging, even as the only shard
 */
public record Scope(@Nullable Integer sz, int shard, int shards, boolean sharded, boolean charges) {
  public static final Scope WHOLE = new Scope(null, 0, 1, false, true);
  private static final int MAX_SHARDS = 100_000;

  public Scope {
    if (shards < 1 || shards > MAX_SHARDS || shard < 0 || shard >= shards) {
      throw new InvalidInputException(
          "There is no shard "
              + shard
              + "/"
              + shards
              + ": in I/N, N is 1 to "
              + MAX_SHARDS
              + " and I is 0 to N - 1.");
    }
  }

  public Scope withoutCharges() {
    return new Scope(sz, shard, shards, sharded, false);
  }

  public Scope inSector(@Nullable Integer sector) {
    return new Scope(sector, shard, shards, sharded, charges);
  }

  public Scope inShard(int index, int count) {
    return new Scope(sz, index, count, true, charges);
  }
}
