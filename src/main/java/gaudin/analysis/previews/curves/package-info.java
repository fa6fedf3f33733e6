/** What a path leaves behind for a preview: its eigenvalue against g, in cubic pieces. */
package gaudin.analysis.previews.curves;
