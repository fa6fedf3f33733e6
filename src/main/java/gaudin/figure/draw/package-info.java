/** Turns a figure into pixels, vector files and tables. Internal: it may change. */
package gaudin.figure.draw;
