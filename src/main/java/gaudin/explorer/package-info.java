/** What a view is, and how it becomes a figure. No JavaFX. Not promised to users. */
package gaudin.explorer;
