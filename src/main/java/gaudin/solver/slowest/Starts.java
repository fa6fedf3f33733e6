package gaudin.solver.slowest;

import gaudin.model.input.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a search starts. A singlet of equal levels would never decay, so slow modes bind close
 * levels into singlets, as 20 and 210 do for spins 1. Low energies also come from Fermi seas.
 */
final class Starts {
  /** Blocks of groups that end just before one of them. */
  private record Tiling(@Nullable Tiling before, int[] block, double rate) {}

  private final PatternSpace space;
  private final int[] spins;

  /** Coordinates of the groups, in which a singlet's rate is about the squared distance. */
  private final double[] places;

  private Starts(PatternSpace space, IntUnaryOperator spin) {
    this.space = space;
    spins = IntStream.range(0, space.size()).map(spin).toArray();
    boolean weighted = space.model().family().slope() != 0;
    places =
        IntStream.range(0, space.size())
            .mapToDouble(k -> weighted ? Math.sqrt(space.level(k)) : space.level(k))
            .toArray();
  }

  /** Returns starts in one sector, or in any if that is null, the likeliest first. */
  static List<Pattern> of(PatternSpace space, @Nullable Double sz, int tilings) {
    Starts bound = new Starts(space, space::leastSpin),
        full = new Starts(space, space::largestSpin);
    List<Pattern> starts = new ArrayList<>();
    List<List<Pattern>> families =
        List.of(bound.tilings(0, tilings), bound.tilings(1, tilings), List.of(full.alternating()));
    for (int rank = 0; rank < tilings; rank++) {
      for (List<Pattern> family : families) {
        family.stream().skip(rank).findFirst().ifPresent(starts::add);
      }
    }
    if (space.model().isHermitian()) {
      Labels.sectors(space.model()).stream()
          .filter(each -> sz == null || sz.equals(each))
          .map(full::fermiSea)
          .forEach(starts::add);
    }
    return starts.stream().map(start -> sz == null ? start : full.inSector(start, sz)).toList();
  }

  /** Returns the paper's 2020…. */
  private Pattern alternating() {
    int[] projections = new int[spins.length];
    for (int k = 0, sum = 0; k < spins.length; sum += projections[k++]) {
      projections[k] = sum > 0 ? -spins[k] : spins[k];
    }
    return new Pattern(spins, projections);
  }

  private Pattern fermiSea(double sz) {
    return inSector(new Pattern(spins, Arrays.stream(spins).map(spin -> -spin).toArray()), sz);
  }

  /** Fills or empties the lowest levels, which are the most weakly damped. */
  private Pattern inSector(Pattern start, double sz) {
    int[] newSpins = IntStream.range(0, spins.length).map(start::spin).toArray();
    int[] projections = IntStream.range(0, spins.length).map(start::projection).toArray();
    int missing = (int) (2 * (sz - start.sz()));
    for (int k = 0; missing != 0; k++) {
      int projection = Math.max(-spins[k], Math.min(spins[k], projections[k] + missing));
      missing -= projection - projections[k];
      projections[k] = projection;
      newSpins[k] = Math.max(newSpins[k], Math.abs(projection));
    }
    return new Pattern(newSpins, projections);
  }

  /** Returns the tilings of least estimated rate that leave so many of the lowest spins empty. */
  private List<Pattern> tilings(int unbound, int count) {
    int[] active = IntStream.range(0, spins.length).filter(k -> spins[k] > 0).toArray();
    int head = Math.min(unbound, active.length);
    List<List<Tiling>> endingAt = new ArrayList<>();
    endingAt.add(List.of(new Tiling(null, new int[0], 0)));
    for (int end = 1; end <= active.length - head; end++) {
      List<Tiling> ending = new ArrayList<>();
      for (int length = 1; length <= Math.min(3, end); length++) {
        int[] block = Arrays.copyOfRange(active, head + end - length, head + end);
        double rate = rate(block);
        endingAt
            .get(end - length)
            .forEach(before -> ending.add(new Tiling(before, block, before.rate + rate)));
      }
      endingAt.add(
          ending.stream().sorted(Comparator.comparingDouble(Tiling::rate)).limit(count).toList());
    }
    return endingAt.get(active.length - head).stream().map(this::pattern).toList();
  }

  private Pattern pattern(Tiling last) {
    int[] projections = Arrays.stream(spins).map(spin -> -spin).toArray();
    for (Tiling tiling = last; tiling != null; tiling = tiling.before) {
      int[] own = projections(tiling.block);
      for (int i = 0; i < own.length; i++) {
        projections[tiling.block[i]] = own[i];
      }
    }
    return new Pattern(spins, projections);
  }

  /** The first spin is up and the last down, as far as their sum can be made zero. */
  private int[] projections(int[] block) {
    int[] projections = Arrays.stream(block).map(k -> -spins[k]).toArray();
    int left = -Arrays.stream(projections).sum() / 2;
    for (int i = 0; i < block.length && block.length > 1; i++) {
      int raised = Math.min(left, spins[block[i]]);
      projections[i] += 2 * raised;
      left -= raised;
    }
    return projections;
  }

  private double rate(int[] block) {
    double mean = Arrays.stream(block).mapToDouble(k -> places[k]).average().orElseThrow();
    double scatter =
        Arrays.stream(block).mapToDouble(k -> (places[k] - mean) * (places[k] - mean)).sum();
    int sum = Arrays.stream(block).map(k -> spins[k]).sum();
    int unbound =
        Math.max(sum % 2, 2 * Arrays.stream(block).map(k -> spins[k]).max().orElseThrow() - sum);
    // A spin that is left over decays by its own weight, which is dearer than any singlet.
    double spread = places[places.length - 1] - places[0];
    double loose = unbound * (spread * spread + space.model().family().slope() * mean * mean);
    // The factors come from ⟨Sⱼ·Sₖ⟩, which is −2 in a pair of spins 1 and −1 in a triple.
    return loose + (block.length == 2 ? 8.0 / 3 : 2) * scatter;
  }
}
