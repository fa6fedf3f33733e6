package gaudin.solver.slowest;

import java.util.ArrayList;
import java.util.List;

/**
 * The name of a trial state of the full Lindbladian. Such a state lives on few of the spins, so
 * unlike a {@link Pattern} this lists only the groups of equal levels that have a spin.
 *
 * @param members by rising level
 */
record Subset(List<Member> members) {
  static final Subset EMPTY = new Subset(List.of());

  /** A group of equal levels, with its total spin and its projection at g = 0. */
  record Member(int group, int spin, int projection) {}

  static Subset single(int group, int projection) {
    return EMPTY.plus(group, 1, projection);
  }

  /** Returns the singlet of the spins on two groups, given the lower one first. */
  static Subset singlet(int lower, int upper) {
    return single(lower, 1).plus(upper, 1, -1);
  }

  int size() {
    return members.size();
  }

  Member get(int index) {
    return members.get(index);
  }

  int sz() {
    int sum = 0;
    for (Member member : members) {
      sum += member.projection;
    }
    return sum;
  }

  int spinOf(int group) {
    for (Member member : members) {
      if (member.group == group) {
        return member.spin;
      }
    }
    return 0;
  }

  /** Adds to the spin and the projection of one group. The result need not be a possible state. */
  Subset plus(int group, int spin, int projection) {
    List<Member> changed = new ArrayList<>(members);
    int place = 0;
    while (place < size() && get(place).group < group) {
      place++;
    }
    Member old =
        place < size() && get(place).group == group
            ? changed.remove(place)
            : new Member(group, 0, 0);
    if (old.spin + spin != 0 || old.projection + projection != 0) {
      changed.add(place, new Member(group, old.spin + spin, old.projection + projection));
    }
    return new Subset(changed);
  }

  Subset plus(Subset other) {
    Subset sum = this;
    for (Member member : other.members) {
      sum = sum.plus(member.group, member.spin, member.projection);
    }
    return sum;
  }

  /** Returns the members from the first up to the end. */
  Subset part(int first, int end) {
    return new Subset(List.copyOf(members.subList(first, end)));
  }

  Subset without(int first, int end) {
    List<Member> rest = new ArrayList<>(members);
    rest.subList(first, end).clear();
    return new Subset(rest);
  }

  boolean fits(PatternSpace space) {
    for (Member member : members) {
      if (Math.abs(member.projection) > member.spin
          || !space.allows(member.group, 2 * member.spin)) {
        return false;
      }
    }
    return true;
  }

  Pattern asPattern(PatternSpace space) {
    int[] spins = new int[space.size()], projections = new int[space.size()];
    for (Member member : members) {
      spins[member.group] = 2 * member.spin;
      projections[member.group] = 2 * member.projection;
    }
    return new Pattern(spins, projections);
  }

  /**
   * Returns the possible states that differ from this one in one or two neighbouring spins: a spin
   * is turned, added, removed or moved, or two exchange some of their projections.
   */
  List<Subset> neighbours(PatternSpace space) {
    List<Subset> near = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      int group = get(i).group;
      for (int turn : new int[] {-2, -1, 1, 2}) {
        near.add(plus(group, 0, turn));
        if (i > 0) {
          near.add(plus(group, 0, turn).plus(get(i - 1).group, 0, -turn));
        }
      }
      for (int projection = -1; projection <= 1; projection++) {
        Subset fewer = plus(group, -1, -projection);
        near.add(fewer);
        for (int free : new int[] {nextFree(space, group, -1), group, nextFree(space, group, 1)}) {
          if (free >= 0 && free < space.size()) {
            Subset more = plus(free, 1, projection);
            near.addAll(
                List.of(fewer.plus(free, 1, projection), more, more.plus(group, 0, -projection)));
          }
        }
      }
    }
    near.removeIf(name -> !name.fits(space));
    return near;
  }

  /** Returns the nearest group in one direction with a spin to spare, or a place past the end. */
  private int nextFree(PatternSpace space, int from, int direction) {
    int group = from + direction;
    while (group >= 0 && group < space.size() && !space.allows(group, 2 * spinOf(group) + 2)) {
      group += direction;
    }
    return group;
  }
}
