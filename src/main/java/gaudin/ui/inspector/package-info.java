/** The right of the window: all that is known about the selected state. Internal. */
package gaudin.ui.inspector;
