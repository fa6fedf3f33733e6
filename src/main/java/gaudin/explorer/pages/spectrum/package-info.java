/** The Spectrum tab. */
package gaudin.explorer.pages.spectrum;
