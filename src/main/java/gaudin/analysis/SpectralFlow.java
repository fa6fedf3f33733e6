package gaudin.analysis;

import gaudin.model.ComputationException;
import gaudin.model.Label;
import gaudin.model.Model;
import gaudin.model.input.SpectrumPart;
import gaudin.solver.Solver;
import gaudin.solver.spectra.ProgressListener;
import gaudin.solver.spectra.SolvedSpectrum;
import gaudin.solver.spectra.SpectrumJob;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The eigenvalues of one sector at many couplings, each under its label. The arrays belong to the
 * caller.
 *
 * @param re by label, and then by coupling
 * @param im likewise
 */
public record SpectralFlow(List<Label> labels, double[] couplings, double[][] re, double[][] im) {
  /**
   * Solves the sector at each coupling, going on from the one before. The model's own g is not
   * used.
   *
   * @throws ComputationException if any spectrum fails its checks
   */
  public static SpectralFlow of(Model model, double sz, double[] couplings, Solver solver) {
    List<Label> labels = List.of();
    double[][] re = {}, im = {};
    SolvedSpectrum spectrum = null;
    for (int i = 0; i < couplings.length; i++) {
      spectrum =
          SpectrumJob.solve(
                  model.withCoupling(couplings[i]),
                  SpectrumPart.WHOLE.inSector(sz),
                  solver.threads(),
                  ProgressListener.NONE,
                  spectrum)
              .requireChecked();
      int first = spectrum.firstSlot();
      if (i == 0) {
        labels = IntStream.range(first, first + spectrum.size()).mapToObj(spectrum::label).toList();
        re = new double[labels.size()][couplings.length];
        im = new double[labels.size()][couplings.length];
      }
      for (int k = 0; k < labels.size(); k++) {
        re[k][i] = spectrum.re(first + k);
        im[k][i] = spectrum.im(first + k);
      }
      solver.progress().update(i + 1, couplings.length);
    }
    return new SpectralFlow(labels, couplings.clone(), re, im);
  }
}
