/** Follows solutions along a route: the step control, and the loop for one path. */
package gaudin.tracking;
