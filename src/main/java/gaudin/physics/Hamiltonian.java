package gaudin.physics;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.model.Model;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.Sum;

/**
 * H = −i𝓛 at g = −iG, plus a constant in each sector.
 *
 * @param interaction G
 * @param levelFactor ω over the level as it is given
 */
record Hamiltonian(
    Model model, double interaction, double levelFactor, DoubleUnaryOperator constant)
    implements Operator {

  /** Richardson's model has ω = 2ε and the opposite G, and counts energy from the empty levels. */
  static Hamiltonian pairing(Model model) {
    Sum filled = Sum.create();
    for (int j = 0; j < model.size(); j++) {
      filled.addProduct(2 * model.levels().get(j), model.spins().get(j));
    }
    return new Hamiltonian(model, -model.g(), 2, sz -> filled.getAsDouble() - model.g() * sz);
  }

  @Override
  public Complex coupling() {
    return ofCartesian(0, -interaction);
  }

  @Override
  public double level(int site) {
    return levelFactor * model.levels().get(site);
  }

  /**
   * Labels follow the axis itself. Rapidities collide on it, so they keep beside it, and nearer
   * than the exceptional points of any avoided crossing.
   */
  @Override
  public Route route(Sector sector) {
    double tilt = Route.WIDEST_TILT / model.size();
    return new Route(
        coupling(), ofCartesian(1, Math.min(tilt, sector.sites().narrowestCrossing(interaction))));
  }

  @Override
  public Shift shift(double sz) {
    return new Shift(true, 0, constant.applyAsDouble(sz));
  }

  @Override
  public boolean decays() {
    return false;
  }

  @Override
  public boolean spansSubsets() {
    return false;
  }
}
