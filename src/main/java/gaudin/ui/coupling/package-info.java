/** The slider, and the ways to move it from one exceptional point to the next. */
package gaudin.ui.coupling;
