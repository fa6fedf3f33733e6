/** Small controls that every part of the window uses. Internal. */
package gaudin.ui.controls;
