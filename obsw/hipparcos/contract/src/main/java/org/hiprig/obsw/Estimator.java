package org.hiprig.obsw;

/**
 * The estimator slot. A patch has one public class that implements it, with a public constructor without arguments.
 *
 * <p>The built-in filter keeps running underneath, so that it can take over in the very cycle in which this code fails.
 */
public interface Estimator {
    /** Called once a cycle. On entry {@code estimate} is the built-in filter's; what it holds on return goes to the controller. */
    void estimate(Inputs inputs, Estimate estimate);
}
