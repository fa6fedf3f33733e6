/** Views as files. */
package gaudin.explorer.export;
