/** Follows the states of a sector together, in vector lanes. */
package gaudin.tracking.lanes;
