import gaudin.analysis.ExceptionalPoints;
import gaudin.model.*;
import gaudin.solver.Solver;

public class Example {
  public static void main(String[] args) {
    Model model = Model.of(Levels.picket(3), 1.0);
    Spectrum spectrum = new Solver().spectrum(model);
    Eigenstate slowest = spectrum.states().get(0);
    System.out.println(spectrum.isChecked() + " " + slowest.label() + " " + slowest.eigenvalue());
    for (ExceptionalPoint point : ExceptionalPoints.upTo(model)) {
      System.out.println(point.g() + " " + point.a() + " " + point.b());
    }
  }
}
