package gaudin.explorer.pages.spectrum;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.explorer.pages.spectrum.Plane.Layer;
import gaudin.explorer.parts.Sectors;
import gaudin.figure.Ink;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import gaudin.model.traits.Ability;
import org.apache.commons.numbers.complex.Complex;

/** Where the eigenvalues of one model go in the plane. */
record Placement(Plane plane, Model model) {
  /** The lines hold for each sector before its shift, so with Ω or g₀ there are no common ones. */
  static boolean hasLines(Model model) {
    return Labels.isThePapers(model)
        && Ability.DECAY.of(model)
        && model.g0() == 0
        && model.omega0() == 0;
  }

  boolean decays() {
    return Ability.DECAY.of(model);
  }

  boolean showsSlowModes() {
    return plane.shows(Layer.SLOW) && decays();
  }

  boolean isRescaled() {
    return plane.shows(Layer.RESCALE) && model.g() > 1e-200 && decays();
  }

  double xFactor() {
    return isRescaled() ? 1 / model.g() : 1;
  }

  String xLabel() {
    return !decays() ? "Energy E" : isRescaled() ? "Re γ / g" : "Re γ";
  }

  Ink ink(double sz) {
    return SlowView.ink(plane, model, sz);
  }

  boolean shows(double sz) {
    return !plane.hidden().contains(sz);
  }

  /** Energies are drawn against their sector. */
  Complex position(Complex eigenvalue, double sz) {
    return ofCartesian(
        eigenvalue.real() * xFactor(), decays() ? eigenvalue.imag() : Sectors.number(model, sz));
  }
}
