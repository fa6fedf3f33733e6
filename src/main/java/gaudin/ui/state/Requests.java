package gaudin.ui.state;

import gaudin.explorer.View;
import gaudin.explorer.cache.Subject;
import gaudin.explorer.pages.Pages;
import gaudin.explorer.pages.spectrum.Plane;
import gaudin.explorer.pages.spectrum.SlowView;
import gaudin.explorer.pages.spectrum.SpectrumPage;
import gaudin.model.input.Setup;
import gaudin.model.input.Sweep;
import java.util.Optional;

/**
 * What a view needs to have computed. A result is current if it answers one of these.
 *
 * @param subject the states whose exceptional points and previews are wanted
 * @param page the view that another tab than the spectrum is to draw
 * @param state the state that the inspector is to show
 */
public record Requests(
    Subject subject, OfSpectrum spectrum, Optional<View> page, Optional<OfState> state) {
  /** All that the figure of the Spectrum tab depends on. It is kept current on every tab. */
  public record OfSpectrum(
      Setup setup, SpectrumPage.Key spectra, Plane plane, Optional<OfState> state, Sweep sweep) {}

  /** All that the inspector's numbers and plots depend on. */
  public record OfState(Setup setup, double g, String selected, Sweep sweep) {}

  public static Requests of(View view) {
    Optional<OfState> state =
        view.selected().isEmpty()
            ? Optional.empty()
            : Optional.of(
                new OfState(
                    view.setup(), SpectrumPage.inspected(view).g(), view.selected(), view.sweep()));
    return new Requests(
        SlowView.subject(view),
        new OfSpectrum(
            view.setup(), Pages.SPECTRUM.key(view), view.on(Pages.SPECTRUM), state, view.sweep()),
        view.page().equals(Pages.SPECTRUM) ? Optional.empty() : Optional.of(view.unframed()),
        state);
  }

  /** Returns the request for the figure of the open tab. */
  public Record figure() {
    return page.isPresent() ? page.get() : spectrum;
  }
}
