/** What a family and an operator are, said once for all that solves them. */
package gaudin.physics;
