/** What the figures and controls of several pages have in common. */
package gaudin.explorer.parts;
