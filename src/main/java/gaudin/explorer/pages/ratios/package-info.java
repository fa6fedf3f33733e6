/** The tab of complex spacing ratios. */
package gaudin.explorer.pages.ratios;
