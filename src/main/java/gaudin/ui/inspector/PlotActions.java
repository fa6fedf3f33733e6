package gaudin.ui.inspector;

import java.util.function.Consumer;

/** What a user can do with any plot of the inspector. */
record PlotActions(Consumer<SmallPlot> export, Consumer<SmallPlot> enlarge) {}
