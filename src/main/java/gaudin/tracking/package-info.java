/**
 * Follows solutions of the equations as the coupling changes, by predictor and corrector steps in
 * log g. The predictor is a Taylor series, and the corrector is Newton's method. As in Telen, Van
 * Barel and Verschelde (arXiv:1909.04984), the series also tells how far the nearest singularity
 * is, and so how long the next step may be.
 *
 * <p>{@link gaudin.tracking.PathFollower} follows one state in any precision, and {@link
 * gaudin.tracking.lanes.LaneFollower} follows a batch of states in doubles. Both ask {@link
 * gaudin.tracking.StepControl} for their step sizes. A singularity that is too weak to show in the
 * series is caught by the {@link gaudin.tracking.DeterminantGuard}.
 *
 * <p>{@link gaudin.tracking.TrialTracker} is a rougher and quicker tracker, for the trial states of
 * a search. Its results are never shown unchecked, and it defines no label.
 */
package gaudin.tracking;
