/** The formats of files. */
package gaudin.figure.export;
