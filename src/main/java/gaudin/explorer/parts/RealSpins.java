package gaudin.explorer.parts;

import gaudin.explorer.PageOption;
import gaudin.explorer.View;
import gaudin.model.Model;
import gaudin.model.traits.Ability;

/** The way from the paper's block to the real spins 1/2 on the same levels. */
public final class RealSpins {
  public static final String HELP =
      "Real spins 1/2 also have modes on just a few of the spins, which can decay far more slowly"
          + " than any mode of this block.";

  /** The button beside a plot of the block's gap. */
  public static final PageOption GAP =
      new PageOption.Action(
          "real-spins-gap",
          "Gap of the real spins",
          HELP,
          view -> view.has(Ability.REAL_SPINS_BLOCK) ? of(view) : view);

  private RealSpins() {}

  public static View of(View view) {
    return view.withSetup(view.setup().withKind(Model.Kind.FULL_LINDBLADIAN));
  }
}
