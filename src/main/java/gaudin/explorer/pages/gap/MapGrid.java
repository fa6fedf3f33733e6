package gaudin.explorer.pages.gap;

import gaudin.analysis.Gap;
import java.util.List;

/**
 * The slowest mode on an even grid of the slider's range and of the spread, both from 0 to 1.
 *
 * @param gaps by spread, and then by coupling
 * @param border the pieces of the line between oscillating and overdamped modes, each as the share
 *     of the slider and the spread at its start, and then at its end
 */
public record MapGrid(List<List<Gap>> gaps, List<double[]> border, boolean finished) {
  int rows() {
    return gaps.size();
  }

  int columns() {
    return gaps.get(0).size();
  }

  Gap at(int row, int column) {
    return gaps.get(row).get(column);
  }
}
