package gaudin.states;

import gaudin.physics.Sites;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Some occupations of {@link Sites}. */
final class ListedStates implements Numbering {
  private final Sites sites;
  private final Map<Integer, List<int[]>> byExcitations;

  /** Takes distinct occupations. */
  ListedStates(Sites sites, Collection<int[]> listed) {
    this.sites = sites;
    byExcitations =
        listed.stream()
            .sorted(Arrays::compare)
            .collect(Collectors.groupingBy(occupations -> Arrays.stream(occupations).sum()));
  }

  private List<int[]> in(double sz) {
    return byExcitations.getOrDefault(sites.excitations(sz), List.of());
  }

  @Override
  public int count(double sz) {
    return in(sz).size();
  }

  @Override
  public int[] occupations(double sz, int rank) {
    return in(sz).get(rank).clone();
  }

  @Override
  public int rank(int[] occupations) {
    return Collections.binarySearch(in(sites.sz(occupations)), occupations, Arrays::compare);
  }

  @Override
  public boolean isWhole() {
    return false;
  }
}
