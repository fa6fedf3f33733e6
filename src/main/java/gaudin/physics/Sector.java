package gaudin.physics;

/** One value of S^z on some sites: what a set of equations is written for. */
public record Sector(Sites sites, double sz) {
  public GaudinFamily family() {
    return sites.family();
  }

  /** Returns the number of excitations, which is that of the rapidities. */
  public int excitations() {
    return sites.excitations(sz);
  }
}
