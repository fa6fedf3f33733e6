package gaudin.solver.sweep;

import gaudin.model.Model;
import gaudin.numerics.Workers;
import gaudin.physics.Operator;
import gaudin.physics.Shift;
import gaudin.solver.spectra.SlottedValues;
import gaudin.states.Block;
import gaudin.states.SlotLayout;
import gaudin.tracking.curves.Curve;
import gaudin.tracking.curves.LegCurves;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Eigenvalues that were looked up, and are good enough to draw. They are not checked. */
public final class Preview extends SlottedValues {
  private static final int CHUNK = 8192;
  private static final int AHEAD = 64;

  private final float[] reErrors;
  private final float[] imErrors;

  /** The mirror image of each solved block, or the block itself. */
  private final Map<Block, Block> images = new HashMap<>();

  Preview(Model model, SlotLayout layout, LegCurves leg, int threads) {
    super(model, layout, new double[layout.size()], new double[layout.size()]);
    reErrors = new float[layout.solvedSize()];
    imErrors = new float[layout.solvedSize()];

    layout
        .blocks()
        .forEach(block -> images.put(Objects.requireNonNullElse(block.source(), block), block));
    int solved = layout.solvedSize();
    Workers.forEach(
        threads,
        (solved + CHUNK - 1) / CHUNK,
        chunk -> lookUp(leg, chunk * CHUNK, Math.min(solved, (chunk + 1) * CHUNK)));
  }

  private void lookUp(LegCurves leg, int from, int to) {
    Curve curve = new Curve();
    double g = model().g(), x = leg.place(g);
    for (int slot = from; slot < to; ) {
      Block block = layout().blockAt(slot);
      int offset = offsetOfImage(block);
      Shift shift = Operator.of(model()).shift(block.sz());
      for (; slot < Math.min(to, block.end()); slot++) {
        if (slot % AHEAD == 0) {
          leg.prefetch(slot, Math.min(to, slot + AHEAD), curve);
        }
        leg.read(slot, x, curve);
        set(slot, offset, shift, g * curve.rate, curve.frequency);
        reErrors[slot] = (float) (g * curve.rateError);
        imErrors[slot] = (float) curve.frequencyError;
      }
    }
  }

  private int offsetOfImage(Block block) {
    return images.getOrDefault(block, block).first() - block.first();
  }

  private void set(int slot, int offset, Shift shift, double re, double im) {
    reColumn()[slot + offset] = reColumn()[slot] = shift.re(re, im);
    imColumn()[slot + offset] = 0 - shift.im(im);
    imColumn()[slot] = shift.im(im);
  }

  /** Puts a value that was solved in place of the one that was looked up. */
  void correct(int slot, double re, double im) {
    Block block = layout().blockAt(slot);
    set(slot, offsetOfImage(block), Operator.of(model()).shift(block.sz()), re, im);
    reErrors[slot] = imErrors[slot] = 0;
  }

  /** Returns the solved slots whose errors would show, in them or in their mirror images. */
  int[] blurred(Sight sight, int threads) {
    return Workers.map(threads, layout().solvedBlocks(), block -> blurred(sight, block)).stream()
        .flatMapToInt(Arrays::stream)
        .toArray();
  }

  private int[] blurred(Sight sight, Block block) {
    IntStream.Builder found = IntStream.builder();
    double sz = block.sz();
    for (int slot = block.first(), end = block.end(); slot < end; slot++) {
      double across = reErrors[slot], up = imErrors[slot];
      if (across + up != 0
          && (sight.blurs(sz, re(slot), im(slot), across, up)
              || (sz != 0 && sight.blurs(-sz, re(slot), -im(slot), across, up)))) {
        found.add(slot);
      }
    }
    return found.build().toArray();
  }

  @Override
  public boolean isWhole() {
    return true;
  }
}
