package gaudin.model;

import org.apache.commons.numbers.complex.Complex;

/**
 * A real coupling at which two states merge in every charge.
 *
 * @param g the coupling
 * @param eigenvalue the eigenvalue that the two share there
 * @param a the label that sorts first
 * @param b the other label
 * @param error an estimate of the eigenvalue's absolute error
 * @param reError the same for its real part alone
 */
public record ExceptionalPoint(
    double g, Complex eigenvalue, Label a, Label b, double error, double reError) {}
