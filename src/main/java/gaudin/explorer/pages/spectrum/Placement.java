package gaudin.explorer.pages.spectrum;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;

import gaudin.explorer.pages.spectrum.Plane.Layer;
import gaudin.model.Model;
import gaudin.model.input.Labels;
import org.apache.commons.numbers.complex.Complex;

/** Where the eigenvalues of one model go in the plane. */
public record Placement(Plane plane, Model model) {
  /** The lines hold for each sector before its shift, so with Ω or g₀ there are no common ones. */
  static boolean hasLines(Model model) {
    return Labels.isThePapers(model)
        && !model.isHermitian()
        && model.g0() == 0
        && model.omega0() == 0;
  }

  public boolean showsSlowModes() {
    return plane.shows(Layer.SLOW) && !model.isHermitian();
  }

  boolean isRescaled() {
    return plane.shows(Layer.RESCALE) && model.g() > 1e-200 && !model.isHermitian();
  }

  double xFactor() {
    return isRescaled() ? 1 / model.g() : 1;
  }

  String xLabel() {
    return model.isHermitian() ? "Energy E" : isRescaled() ? "Re γ / g" : "Re γ";
  }

  boolean shows(double sz) {
    return !plane.hidden().contains(sz);
  }

  /** The Hermitian model is drawn as energy against S^z. */
  public Complex position(Complex eigenvalue, double sz) {
    return ofCartesian(eigenvalue.real() * xFactor(), model.isHermitian() ? sz : eigenvalue.imag());
  }
}
