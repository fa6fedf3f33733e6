/** Advice that the model and its readers both give. Not promised. */
package gaudin.model.hints;
