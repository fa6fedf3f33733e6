package gaudin.figure.render;

import gaudin.figure.Ink;
import gaudin.figure.Style;

/**
 * The sizes and colours that follow from a style. Lengths are in pixels of 1/96 inch.
 *
 * @param fontSize that of the axis titles, which all other sizes follow
 * @param dark whether the inks are those for dark paper
 */
public record Look(Style style, double fontSize, boolean dark) {
  public static final double PIXELS_PER_MM = 96 / 25.4;

  /** Nine points, at which the capitals and numerals of the serif font are 2.1 mm high. */
  public static final double LEAST_JOURNAL_FONT = 12;

  /** A little over the half point that Physical Review asks for, so that rounding keeps to it. */
  private static final double LEAST_JOURNAL_LINE = 0.68;

  public boolean isJournal() {
    return style == Style.JOURNAL;
  }

  public Typeface typeface() {
    return isJournal() ? Typeface.SERIF : Typeface.SANS;
  }

  /** Returns the pixels for each unit in which marks give their sizes. */
  public double unit() {
    return fontSize / 13;
  }

  /** Returns the size of lesser text. A journal's is as small as it may be already. */
  public double smaller(double share) {
    return isJournal() ? fontSize : share * fontSize;
  }

  /** Returns the size of the text inside a panel. */
  public double noteSize() {
    return smaller(12 / 13.0);
  }

  /** Returns the width of a line, which is given in units. */
  public double line(double units) {
    return isJournal() ? Math.max(LEAST_JOURNAL_LINE, 0.85 * units * unit()) : units * unit();
  }

  public double tickLength() {
    return 0.3 * fontSize;
  }

  /** Print has true black, which needs no screen of dots. */
  public int rgb(Ink ink) {
    return isJournal() && !dark && ink.equals(Ink.TEXT) ? 0 : ink.rgb(dark);
  }
}
