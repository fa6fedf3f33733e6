package gaudin.solver.slowest;

/**
 * A small change of a pattern: one group gets a new spin or projection, and one nearby may get a
 * new projection.
 *
 * @param partner the group itself, if no other changes
 * @param carried what the partner's doubled projection gains
 */
record Move(int group, int spin, int projection, int partner, int carried) {
  Pattern apply(Pattern from) {
    Pattern changed = from.with(group, spin, projection);
    return carried == 0
        ? changed
        : changed.with(partner, from.spin(partner), from.projection(partner) + carried);
  }

  /** Returns what the move adds to a pattern's code. It is the same for the same local change. */
  long change(Pattern from) {
    int partnerSpin = from.spin(partner), partnerProjection = from.projection(partner);
    return Pattern.code(group, spin, projection)
        - Pattern.code(group, from.spin(group), from.projection(group))
        + Pattern.code(partner, partnerSpin, partnerProjection + carried)
        - Pattern.code(partner, partnerSpin, partnerProjection);
  }

  /** Returns a code for this change among these neighbours, in this sector. */
  long kind(Pattern from) {
    long kind = change(from) + Double.doubleToLongBits(from.sz());
    int last = Math.min(from.size() - 1, Math.max(group, partner) + 1);
    for (int k = Math.max(0, Math.min(group, partner) - 1); k <= last; k++) {
      kind += 31 * Pattern.code(k, from.spin(k), from.projection(k));
    }
    return kind;
  }
}
