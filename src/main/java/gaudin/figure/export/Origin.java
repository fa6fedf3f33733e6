package gaudin.figure.export;

/**
 * What a file says about how it was made.
 *
 * @param command remakes the file, for a person to run
 * @param view the same as the text of a saved view, for this program to read
 */
public record Origin(String command, String view) {
  /** The name of that view in the metadata of a PNG, an SVG and a PDF. */
  public static final String VIEW_KEY = "GaudinView";

  public static final String SOFTWARE = "Gaudin Explorer";
}
