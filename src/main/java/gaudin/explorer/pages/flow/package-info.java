/** The Flow tab. */
package gaudin.explorer.pages.flow;
