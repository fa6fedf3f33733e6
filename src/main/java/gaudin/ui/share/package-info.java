/** Exports and the clipboard: how figures leave the window, and files enter it. */
package gaudin.ui.share;
