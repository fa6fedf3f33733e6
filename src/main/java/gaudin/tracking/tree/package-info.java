/** Follows one state of thousands of levels, with no dense matrix. */
package gaudin.tracking.tree;
