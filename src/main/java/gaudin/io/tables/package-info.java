/** Writes results as CSV and JSON, and joins shards. */
package gaudin.io.tables;
