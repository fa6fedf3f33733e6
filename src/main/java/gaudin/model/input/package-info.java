/** What users type: numbers, labels, and a model without its coupling. Not promised. */
package gaudin.model.input;
