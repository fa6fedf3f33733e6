package gaudin.ui.state;

/** Background work, as the status line names it, and its progress. */
public record Activity(String name, Meter meter) {}
