package gaudin.cli;

import gaudin.analysis.dense.DenseCheck;
import gaudin.analysis.dense.SignalCheck;
import gaudin.analysis.dynamics.Dynamics;
import gaudin.io.AtomicFile;
import gaudin.io.tables.Tables;
import gaudin.model.InvalidInputException;
import gaudin.model.Model;
import gaudin.model.Spectrum;
import gaudin.model.input.Signal;
import gaudin.solver.Progress;
import gaudin.solver.Solver;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "verify",
    description =
        "Check the spectrum against dense matrices, up to L = 7. With an option of 'dynamics',"
            + " check the signal against the master equation.",
    sortOptions = false,
    footer = {"", "Example:", "  gaudin verify --levels random:6:1 -g 1"})
final class VerifyCommand extends OutputCommand {
  @Mixin ModelOptions model;
  @Mixin KindOptions kind;

  @Mixin SectorOptions sector;

  @Mixin(name = "signal")
  SignalOptions signal;

  @Override
  AtomicFile.Body compute(Solver solver) {
    Model chosen = model.model(kind.kind());
    return matchedOptions("signal").isEmpty() ? spectrum(chosen, solver) : dynamics(chosen, solver);
  }

  private AtomicFile.Body spectrum(Model chosen, Solver solver) {
    Double sz = sector.sector(chosen);
    List<Double> sectors = DenseCheck.requireSectors(chosen, sz);
    Solver quiet = solver.withProgress(Progress.NONE);
    Spectrum spectrum = sz == null ? quiet.spectrum(chosen) : quiet.sector(chosen, sz);
    spectrum.problems().forEach(this::note);
    DenseCheck check = DenseCheck.of(spectrum, sectors, solver);
    check.verdict().forEach(this::note);
    failed = !check.agrees();
    return text(Tables.denseCheck(check));
  }

  private AtomicFile.Body dynamics(Model chosen, Solver solver) {
    if (sector.sector(chosen) != null) {
      throw new InvalidInputException("A signal has all sectors, so --sz does not apply to it.");
    }
    Signal wanted = signal.signal();
    SignalCheck check =
        SignalCheck.of(
            chosen, wanted, () -> Dynamics.of(chosen, wanted, solver)::value, solver.progress());
    note("The signal " + (check.agrees() ? "agrees" : "disagrees") + " with the master equation.");
    failed = !check.agrees();
    return text(Tables.signalCheck(wanted, check));
  }
}
