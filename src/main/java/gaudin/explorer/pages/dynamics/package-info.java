/** The Dynamics tab. */
package gaudin.explorer.pages.dynamics;
