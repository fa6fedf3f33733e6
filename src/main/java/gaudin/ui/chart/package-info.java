/** Figures on the screen: ChartFX axes round marks that are drawn off the FX thread. Internal. */
package gaudin.ui.chart;
