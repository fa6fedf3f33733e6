package gaudin.analysis.trusted;

import gaudin.model.Eigenstate;
import gaudin.model.Model;
import java.util.List;

/**
 * The result of a proof: the rows of a table, the verdict on each, and the count of each sector.
 */
public final class ProvedRows {
  private final Model model;
  private final List<Eigenstate> states;
  private final List<Verdict> verdicts;
  private final List<SectorCount> sectors;

  ProvedRows(
      Model model, List<Eigenstate> states, List<Verdict> verdicts, List<SectorCount> sectors) {
    this.model = model;
    this.states = states;
    this.verdicts = verdicts;
    this.sectors = sectors;
  }

  public Model model() {
    return model;
  }

  /** Returns the rows as the solver gave them. */
  public List<Eigenstate> states() {
    return states;
  }

  /** Returns the verdicts in the order of the rows. */
  public List<Verdict> verdicts() {
    return verdicts;
  }

  /** Returns the sectors that the rows should fill. One state, or the slowest few, fill none. */
  public List<SectorCount> sectors() {
    return sectors;
  }

  /** Returns whether every row is proved, and every one of the {@link #sectors} is whole. */
  public boolean isProved() {
    return verdicts.stream().allMatch(Verdict::isProved)
        && sectors.stream().allMatch(SectorCount::isWhole);
  }

  /** Returns whether the rows are proved to be the whole spectrum, or the whole of their sector. */
  boolean isComplete() {
    return !sectors.isEmpty() && isProved();
  }

  /** Returns the largest radius among the proved rows, or 0 if there are none. */
  public double largestRadius() {
    return verdicts.stream().filter(Verdict::isProved).mapToDouble(Verdict::radius).max().orElse(0);
  }

  /** Says in a sentence whether it is proved that no state is missing. */
  public String completeness() {
    if (isComplete()) {
      return "No state is missing.";
    }
    return sectors.isEmpty()
        ? "This does not say that no state is missing."
        : "It is not proved that no state is missing.";
  }
}
