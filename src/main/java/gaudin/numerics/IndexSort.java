package gaudin.numerics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Sorts indices without boxing them: a spectrum can have millions. */
public final class IndexSort {
  /** Below this, the tables of a radix sort cost more than they save. */
  private static final int FEW = 100;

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
    return count < FEW ? byInsertion(keys, order) : byDigits(keys, order);
  }

  private static int[] byInsertion(long[] keys, int[] order) {
    for (int i = 1; i < order.length; i++) {
      int at = i;
      for (; at > 0 && Long.compareUnsigned(keys[order[at - 1]], keys[i]) > 0; at--) {
        order[at] = order[at - 1];
      }
      order[at] = i;
    }
    return order;
  }

  private static int[] byDigits(long[] keys, int[] order) {
    int count = keys.length;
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
