/** The list of pages, and ready views. Each page has a folder below. */
package gaudin.explorer.pages;
