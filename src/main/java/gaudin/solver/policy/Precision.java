package gaudin.solver.policy;

import gaudin.numerics.precision.Arithmetic;
import gaudin.numerics.precision.BigArithmetic;
import java.util.List;
import java.util.stream.Stream;

/**
 * The precisions that the program computes in, from the lowest. Each has about twice the bits of
 * the one before, so that a failed attempt costs little against the next.
 */
public enum Precision {
  DOUBLE(53),
  DOUBLE_DOUBLE(106),
  BITS_220(220),
  BITS_450(450),

  /** The most in which a state is followed. */
  BITS_950(950),

  /** Confirms what was found in fewer. With more bits, the rounding error would be no double. */
  BITS_1000(BigArithmetic.MOST_BITS);

  private final int bits;

  Precision(int bits) {
    this.bits = bits;
  }

  public int bits() {
    return bits;
  }

  public Arithmetic<?> arithmetic() {
    return Arithmetic.ofBits(bits);
  }

  /** Returns the precision of an arithmetic. */
  public static Precision of(Arithmetic<?> math) {
    return Stream.of(values())
        .filter(each -> each.arithmetic().epsilon() <= math.epsilon())
        .findFirst()
        .orElse(BITS_1000);
  }

  /** Returns the next higher precision, or this one if there is none. */
  public Precision next() {
    return Stream.of(values()).filter(each -> each.bits > bits).findFirst().orElse(this);
  }

  /** Returns the precisions from this one up to another, which are none if that is lower. */
  public List<Precision> upTo(Precision highest) {
    return Stream.of(values())
        .filter(each -> each.bits >= bits && each.bits <= highest.bits)
        .toList();
  }
}
