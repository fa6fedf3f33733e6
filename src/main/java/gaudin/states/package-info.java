/** Labels, bases, multiplets and sectors. */
package gaudin.states;
