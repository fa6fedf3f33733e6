package gaudin.figure;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** A colour as 0xRRGGBB, for a light and for a dark background. */
public record Ink(int light, int dark) {
  public static final Ink PAPER = new Ink(0xffffff, 0x0d1117);
  public static final Ink TEXT = new Ink(0x1f2328, 0xe6edf3);
  public static final Ink MUTED = new Ink(0x59636e, 0x9198a1);
  public static final Ink FAINT = new Ink(0xc4cad1, 0x3d444d);
  public static final Ink REFERENCE = new Ink(0x8c8c8c, 0x757d87);
  public static final Ink GRID = new Ink(0xeef0f2, 0x1b2129);
  public static final Ink SELECTED = new Ink(0x00875f, 0x2ee6a6);
  public static final Ink PARTNER = new Ink(0x8250df, 0xbc8cff);
  public static final Ink EXCEPTIONAL = new Ink(0xc2268f, 0xff7bd0);
  public static final Ink WARNING = new Ink(0xcf222e, 0xff7b72);

  private static final List<Ink> NEGATIVE =
      List.of(
          new Ink(0x7cc4ea, 0xa9dcf7), new Ink(0x2b7bc0, 0x4a9fe8), new Ink(0x2d2f8f, 0x6d6bf0));
  private static final List<Ink> POSITIVE =
      List.of(
          new Ink(0xf5b84a, 0xffd98a), new Ink(0xe0661a, 0xf58f35), new Ink(0x8c1c13, 0xe0463a));
  private static final List<Ink> ORDERED =
      List.of(
          new Ink(0x440154, 0xb48cf2),
          new Ink(0x31688e, 0x4aa3e0),
          new Ink(0x1f9e89, 0x35d0a5),
          new Ink(0x9fb814, 0xb5de2b),
          new Ink(0xe08a00, 0xffc23d));

  /** Okabe and Ito's colours, and then some of Paul Tol's: all safe for colour-blind readers. */
  private static final List<Ink> DISTINCT =
      List.of(
          new Ink(0x0072b2, 0x4aa8e8),
          new Ink(0xd55e00, 0xf58035),
          new Ink(0x882255, 0xe0709f),
          new Ink(0xc98a00, 0xf0b429),
          new Ink(0x3fa2dc, 0x9fd8f7),
          new Ink(0x332288, 0x9a8cf5),
          new Ink(0x7d7d1f, 0xc2c24f),
          new Ink(0xcc6677, 0xf2a0ad),
          new Ink(0x3a9c8c, 0x6fd1c0),
          new Ink(0x555555, 0xbbbbbb));

  /** From dark to light, with a lightness that rises evenly, as in viridis. */
  private static final List<Ink> SHADES =
      IntStream.of(0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725)
          .mapToObj(rgb -> new Ink(rgb, rgb))
          .toList();

  private static final List<Ink> SIGNED =
      List.of(
          new Ink(0x14407f, 0x8fd0ff),
          new Ink(0x74aad4, 0x2a66ad),
          PAPER,
          new Ink(0xee9468, 0xb0482a),
          new Ink(0x9c1521, 0xffb08a));

  /** Returns a colour of a map, for a share that is cut to lie from 0 to 1. */
  public static Ink shade(double share) {
    return along(SHADES, Math.max(0, Math.min(1, share)));
  }

  /** Returns a colour from blue at −1, through the paper's own at 0, to red at 1. */
  public static Ink signed(double share) {
    return along(SIGNED, 0.5 + 0.5 * Math.max(-1, Math.min(1, share)));
  }

  /** Returns a pale version, to fill an area with. */
  public Ink tint() {
    return new Ink(mix(light, PAPER.light, 0.78), mix(dark, PAPER.dark, 0.72));
  }

  /** Returns a version that is still seen, but draws no attention. */
  public Ink faded() {
    return new Ink(mix(light, PAPER.light, 0.55), mix(dark, PAPER.dark, 0.5));
  }

  /** Returns the colour as a style sheet writes it. */
  public String hex(boolean onDark) {
    return hex(rgb(onDark));
  }

  public static String hex(int rgb) {
    return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
  }

  public int rgb(boolean onDark) {
    return onDark ? dark : light;
  }

  /** Blue for S^z < 0 and orange for S^z > 0, deepening outwards, with S^z = 0 as dark as text. */
  public static Ink ofSector(double sz, double largest) {
    return sz == 0
        ? TEXT
        : along(
            sz < 0 ? NEGATIVE : POSITIVE,
            largest <= 1 ? 0.5 : Math.min(1, Math.max(0, Math.abs(sz) - 1) / (largest - 1)));
  }

  public static Ink ordered(int index, int count) {
    return along(ORDERED, count == 1 ? 0 : index / (count - 1.0));
  }

  public static Ink distinct(int index) {
    return DISTINCT.get(index % DISTINCT.size());
  }

  private static Ink along(List<Ink> stops, double share) {
    double position = share * (stops.size() - 1);
    int below = Math.min((int) position, stops.size() - 2);
    Ink a = stops.get(below), b = stops.get(below + 1);
    return new Ink(mix(a.light, b.light, position - below), mix(a.dark, b.dark, position - below));
  }

  private static int mix(int a, int b, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      mixed |=
          (int) Math.round((a >> shift & 255) * (1 - share) + (b >> shift & 255) * share) << shift;
    }
    return mixed;
  }
}
