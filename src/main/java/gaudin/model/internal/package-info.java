/** What a user asks to see, shared by the window, the command line and saved views. Internal. */
package gaudin.model.internal;
