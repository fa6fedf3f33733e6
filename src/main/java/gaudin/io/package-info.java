/**
 * Level files, tables and saved views. Internal: the file formats are stable, these classes not.
 */
package gaudin.io;
