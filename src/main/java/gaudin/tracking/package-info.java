/** What all paths share: their ends, their checks and their results. */
package gaudin.tracking;
