/** The window's state and background work. Nothing here touches a control. Internal. */
package gaudin.ui.state;
