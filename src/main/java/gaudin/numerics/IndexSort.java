package gaudin.numerics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Sorts indices without boxing them: a spectrum can have millions. */
public final class IndexSort {
  private IndexSort() {}

  /** Returns 0 … count − 1 by rising key. Equal keys keep their order, and NaN comes last. */
  public static int[] byKey(int count, IntToDoubleFunction key) {
    long[] keys = new long[count];
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      long bits = Double.doubleToLongBits(key.applyAsDouble(i) + 0.0);
      keys[i] = bits ^ ((bits >> 63) | Long.MIN_VALUE);
      order[i] = i;
    }
    long[] spareKeys = new long[count];
    int[] spareOrder = new int[count];
    int[] starts = new int[257];
    for (int shift = 0; shift < Long.SIZE; shift += 8) {
      radixPass(keys, order, spareKeys, spareOrder, shift, starts);
      long[] sortedKeys = spareKeys;
      spareKeys = keys;
      keys = sortedKeys;
      int[] sortedOrder = spareOrder;
      spareOrder = order;
      order = sortedOrder;
    }
    return order;
  }

  private static void radixPass(
      long[] keys, int[] order, long[] outKeys, int[] outOrder, int shift, int[] starts) {
    Arrays.fill(starts, 0);
    for (long key : keys) {
      starts[(int) (key >>> shift & 255) + 1]++;
    }
    for (int digit = 0; digit < 256; digit++) {
      starts[digit + 1] += starts[digit];
    }
    for (int i = 0; i < keys.length; i++) {
      int target = starts[(int) (keys[i] >>> shift & 255)]++;
      outKeys[target] = keys[i];
      outOrder[target] = order[i];
    }
  }
}
