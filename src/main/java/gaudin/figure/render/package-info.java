/** Paints marks onto any surface. */
package gaudin.figure.render;
