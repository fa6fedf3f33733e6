/** The selected state, its partner, and the exceptional points at which such pairs meet. */
package gaudin.explorer.selection;
