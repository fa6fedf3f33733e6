package gaudin.model.input;

import gaudin.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Which part of a spectrum to solve, and how much of it to keep.
 *
 * @param sz the one sector wanted, or null for all
 * @param shard which of the shards, from 0
 * @param sharded whether it is meant for merging, even as the only shard
 */
public record SpectrumPart(
    @Nullable Double sz, int shard, int shards, boolean sharded, boolean charges, Band band) {
  /** The sectors whose |S^z| lies in a range. */
  public record Band(double least, double most) {
    public static final Band ALL = new Band(0, Double.POSITIVE_INFINITY);

    public boolean holds(double sz) {
      return Math.abs(sz) >= least && Math.abs(sz) <= most;
    }
  }

  public static final SpectrumPart WHOLE = new SpectrumPart(null, 0, 1, false, true, Band.ALL);
  private static final int MAX_SHARDS = 100_000;

  public SpectrumPart {
    sz = sz == null ? null : Double.valueOf(sz + 0.0);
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

  public SpectrumPart withoutCharges() {
    return new SpectrumPart(sz, shard, shards, sharded, false, band);
  }

  public SpectrumPart inSector(@Nullable Double sector) {
    return new SpectrumPart(sector, shard, shards, sharded, charges, band);
  }

  public SpectrumPart inShard(int index, int count) {
    return new SpectrumPart(sz, index, count, true, charges, band);
  }

  public SpectrumPart inBand(Band sectors) {
    return new SpectrumPart(sz, shard, shards, sharded, charges, sectors);
  }
}
