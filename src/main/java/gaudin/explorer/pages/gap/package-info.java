/** The Gap tab. */
package gaudin.explorer.pages.gap;
