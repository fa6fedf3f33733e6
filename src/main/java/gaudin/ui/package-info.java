/** The JavaFX window. Internal: it may change. */
package gaudin.ui;
