package gaudin.explorer;

/**
 * How the window's side panes stand. It is saved with a view, but no figure depends on it.
 *
 * @param model whether the model's controls are shown
 * @param state whether the selected state is shown
 * @param width of the column that holds them, in points
 */
public record Panes(boolean model, boolean state, int width) {
  public static final int NARROWEST = 280;
  public static final int WIDEST = 900;
  public static final Panes DEFAULT = new Panes(true, true, 316);

  public Panes {
    width = Math.max(NARROWEST, Math.min(WIDEST, width));
  }
}
