/**
 * Previews of a spectrum at any coupling of a range, from one sweep over that range.
 *
 * <p>The sweep goes outwards from the present g, and each leg ends on a spectrum that passes all
 * checks. A state's Re γ / g and Im γ are kept as cubic pieces in log g, or in its square root
 * beside an exceptional point, each with an estimate of its error: about 950 bytes a state. Where
 * more than 5% of the states are too rough for the zoom, a drag shows checked spectra instead. Slow
 * modes lie close together, and are swept 100 times more finely.
 */
package gaudin.analysis.previews;
