package gaudin.accuracy;

import gaudin.model.Family;
import gaudin.model.Levels;
import gaudin.model.Model;
import gaudin.model.Spins;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Seeded models of up to five levels, of the kinds that strain a solver. */
public final class HardModels {
  private HardModels() {}

  enum Kind {
    PLAIN,
    TEN_DECADES,
    NESTED_CLUSTERS,
    EVEN_CLUSTER,
    CARRIER,
    REPEATED
  }

  static Kind kind(int seed) {
    return Kind.values()[seed % Kind.values().length];
  }

  public static Model of(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] levels = levels(kind(seed), random.nextInt(2, 6), random);
    if (random.nextInt(4) > 0) {
      // Half of the couplings are where most of the physics is.
      double g = random.nextBoolean() ? decades(random, -9, 7) : decades(random, -3, 1);
      return Model.of(Levels.of(levels), g);
    }
    double sign = random.nextBoolean() ? 1 : -1;
    double whole = 1.0 / random.nextInt(1, 2 * levels.length + 1);
    double coupling =
        switch (random.nextInt(3)) {
          case 0 -> whole;
          case 1 -> whole * (1 + (random.nextBoolean() ? 1 : -1) * decades(random, -15, -2));
          default -> decades(random, -9, 7);
        };
    return new Model(Levels.of(levels), sign * coupling, 0, 0, Model.Kind.HERMITIAN);
  }

  /**
   * The same levels, at most four, with mixed spins and in either family. XXX centres some on 0.
   */
  public static Model sister(int seed) {
    Model plain = of(seed);
    SplittableRandom random = new SplittableRandom(~seed);
    int size = Math.min(4, plain.size());
    boolean xxx = random.nextInt(3) > 0;
    double centre = xxx && random.nextBoolean() ? plain.levels().get(1) : 0;
    Levels levels =
        Levels.detunings(
            Arrays.stream(plain.levels().toArray())
                .limit(size)
                .map(level -> level - centre)
                .toArray());
    Spins spins =
        Spins.of(
            random.ints(size, 1, size == 2 ? 10 : 8 - size).mapToDouble(n -> n / 2.0).toArray());
    // The coupling of XXX is measured in the spacing of the levels.
    double unit =
        xxx && random.nextBoolean() ? Math.max(1e-9, Math.abs(levels.get(1) - levels.get(0))) : 1;
    double g = Math.copySign(Math.min(1e7, Math.abs(plain.g()) * unit), plain.g());
    return new Model(levels, g, 0, 0, plain.kind(), xxx ? Family.XXX : Family.XXZ, spins);
  }

  /** One or two pairs, from 1e-3 to 1e-15 apart, in any family and with any operator and spins. */
  public static Model paired(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = random.nextInt(3, 6);
    // Whole numbers and one spacing for both pairs make the levels nearly symmetric.
    boolean round = random.nextBoolean();
    double[] levels = new double[size];
    double spacing = round ? Math.pow(10, -random.nextInt(3, 16)) : 0;
    for (int j = 0; j < size; j++) {
      boolean second = j == 1 || (j == 3 && random.nextInt(4) > 0);
      levels[j] =
          second
              ? levels[j - 1] + (round ? spacing : levels[j - 1] * decades(random, -15, -3))
              : 1 + Math.ceil(j / 2.0) + (round ? 0 : random.nextDouble(-0.4, 0.4));
    }
    Spins spins =
        random.nextInt(3) == 0
            ? Spins.of(size == 5 && random.nextInt(4) > 0 ? 0.5 : random.nextInt(1, 3) / 2.0)
            : Spins.of(random.ints(size, 1, 8 - size).mapToDouble(n -> n / 2.0).toArray());
    boolean hermitian = random.nextInt(4) == 0;
    double g = (round ? 1 : decades(random, -3, 1)) * (hermitian && random.nextBoolean() ? -1 : 1);
    Family family = List.of(Family.values()).get(random.nextInt(Family.values().length));
    Model.Kind kind = hermitian ? Model.Kind.HERMITIAN : Model.Kind.LIOUVILLIAN;
    return new Model(Levels.of(levels), g, 0, 0, kind, family, spins);
  }

  private static double decades(SplittableRandom random, double from, double to) {
    return Math.pow(10, random.nextDouble(from, to));
  }

  private static double[] levels(Kind kind, int size, SplittableRandom random) {
    double[] levels = new double[size];
    double spacing = decades(random, -9, -1), carrier = random.nextDouble(1e9, 4e10);
    int clustered = random.nextInt(2, size + 1);
    for (int j = 0; j < size; j++) {
      double plain = random.nextDouble(0.5, 5);
      levels[j] =
          switch (kind) {
            case PLAIN -> plain;
            case TEN_DECADES -> decades(random, -5, 5);
            case NESTED_CLUSTERS ->
                j == 0 ? plain : levels[random.nextInt(j)] * (1 + decades(random, -12, 0));
            case EVEN_CLUSTER -> j < clustered ? 1 + j * spacing : 1 + plain;
            case CARRIER -> Math.rint(carrier) + 1000 * (clustered % 2 == 0 ? plain : j);
            case REPEATED -> j > 0 && random.nextBoolean() ? levels[random.nextInt(j)] : plain;
          };
    }
    return levels;
  }
}
