/** The controls of the model. */
package gaudin.ui.model;
