package gaudin.solver.spectra;

import static java.util.Objects.requireNonNull;

import gaudin.model.Model;
import gaudin.model.input.SpectrumPart;
import gaudin.solver.limits.Limits;
import gaudin.states.SlotLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Splits a spectrum that the heap cannot hold into ranges of sectors that it can. */
public final class Sections {
  private Sections() {}

  /** Returns the parts to solve one after the other: the whole scope, if that fits. */
  public static List<SpectrumPart> toSolve(Model model, SpectrumPart scope, double heapBytes) {
    return split(model, scope, Limits.bytesPerRow(model, scope), heapBytes);
  }

  /** Returns the parts to merge from shards one after the other. */
  public static List<SpectrumPart> toMerge(Model model, SpectrumPart scope, double heapBytes) {
    return split(model, scope, Assembly.bytesPerRow(model, scope), heapBytes);
  }

  private static List<SpectrumPart> split(
      Model model, SpectrumPart scope, double bytesPerRow, double heapBytes) {
    double most = (heapBytes - Limits.bytesOfLayout(model, scope)) / bytesPerRow;
    if (scope.sz() != null || Limits.rows(model) / scope.shards() <= most) {
      return List.of(scope);
    }
    SortedMap<Double, Integer> rowsBySector = new TreeMap<>();
    new SlotLayout(model, scope)
        .blocks()
        .forEach(block -> rowsBySector.merge(Math.abs(block.sz()), block.size(), Integer::sum));
    List<SpectrumPart> parts = new ArrayList<>();
    while (!rowsBySector.isEmpty()) {
      double least = rowsBySector.firstKey(),
          last = least,
          rows = requireNonNull(rowsBySector.remove(least));
      while (!rowsBySector.isEmpty()
          && rows + requireNonNull(rowsBySector.get(rowsBySector.firstKey())) <= most) {
        last = rowsBySector.firstKey();
        rows += requireNonNull(rowsBySector.remove(last));
      }
      parts.add(scope.inBand(new SpectrumPart.Band(least, last)));
    }
    return parts;
  }
}
