/** The command line. Its commands, options and columns are stable; these classes are internal. */
package gaudin.cli;
