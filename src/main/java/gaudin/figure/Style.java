package gaudin.figure;

/** The look of a figure. */
public enum Style {
  /** That of the window: a sans-serif font, a grid, a caption and notes in words. */
  STANDARD,
  /** That of Physical Review: a serif font, lettered panels, inward ticks and no explanations. */
  JOURNAL
}
