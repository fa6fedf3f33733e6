/**
 * Reading and writing files, saved views and settings. The formats are stable, these classes not.
 */
package gaudin.io;
