package gaudin.analysis.previews;

import gaudin.analysis.previews.curves.Curve;
import gaudin.analysis.previews.curves.LegCurves;
import gaudin.model.Model;
import gaudin.numerics.Workers;
import gaudin.physics.Operator;
import gaudin.physics.Shift;
import gaudin.solver.spectra.SlottedValues;
import gaudin.states.Block;
import gaudin.states.SlotLayout;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Eigenvalues that were looked up, and are good enough to draw. They are not checked. */
public final class Preview extends SlottedValues {
  private static final int CHUNK = 8192;
  private static final int AHEAD = 64;
  private static final float STRAY = 4;

  private final float[] reErrors;
  private final float[] imErrors;
  private final BitSet strayed = new BitSet();
  private boolean guessesLabels;
  private boolean lost;

  /** The mirror image of each solved block, or the block itself. */
  private final Map<Block, Block> images = new HashMap<>();

  /** Makes one whose solved slots are still to be {@linkplain #put put}. */
  Preview(Model model, SlotLayout layout) {
    super(model, layout, new double[layout.size()], new double[layout.size()]);
    reErrors = new float[layout.solvedSize()];
    imErrors = new float[layout.solvedSize()];

    layout
        .blocks()
        .forEach(block -> images.put(Objects.requireNonNullElse(block.source(), block), block));
  }

  Preview(Model model, SlotLayout layout, LegCurves leg, int threads) {
    this(model, layout);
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

  /** Takes a value as it is shown, with Ω and g₀, for a slot whose label it may not have. */
  void put(int slot, double re, double im, double reError, double imError) {
    guessesLabels = true;
    int image = slot + offsetOfImage(layout().blockAt(slot));
    reColumn()[image] = reColumn()[slot] = re;
    imColumn()[image] = 0 - im;
    imColumn()[slot] = im;
    reErrors[slot] = (float) reError;
    imErrors[slot] = (float) imError;
  }

  /** Puts a value that was solved in place of the one that was looked up. */
  void correct(int slot, double re, double im) {
    Block block = layout().blockAt(slot);
    Shift shift = Operator.of(model()).shift(block.sz());
    double distance = Math.hypot(shift.re(re, im) - re(slot), shift.im(im) - im(slot));
    if (guessesLabels && distance > STRAY * Math.hypot(reErrors[slot], imErrors[slot])) {
      // The label has gone to another state. Errors are cautious, so a modest one is let pass once.
      lost |= strayed.get(slot);
      strayed.set(slot);
      reErrors[slot] /= STRAY;
      imErrors[slot] /= STRAY;
      return;
    }
    set(slot, offsetOfImage(block), shift, re, im);
    reErrors[slot] = imErrors[slot] = 0;
  }

  /** Returns whether a state that is much in doubt could not be solved by its label. */
  boolean isLost() {
    return lost;
  }

  /** Returns the solved slots whose errors would show, in them or in their mirror images. */
  int[] blurred(PixelTolerance tolerance, int threads) {
    return Workers.map(threads, layout().solvedBlocks(), block -> blurred(tolerance, block))
        .stream()
        .flatMapToInt(Arrays::stream)
        .toArray();
  }

  private int[] blurred(PixelTolerance tolerance, Block block) {
    IntStream.Builder found = IntStream.builder();
    double sz = block.sz();
    for (int slot = block.first(), end = block.end(); slot < end; slot++) {
      double across = reErrors[slot], up = imErrors[slot];
      if (across + up != 0
          && (tolerance.isExceeded(sz, re(slot), im(slot), across, up)
              || (sz != 0 && tolerance.isExceeded(-sz, re(slot), -im(slot), across, up)))) {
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
