package org.hiprig.obsw;

/**
 * The controller slot. A patch has one public class that implements it, with a public constructor without arguments.
 *
 * <p>The shortest and longest on-time, the z inhibit and the z limit still apply to what it asks for.
 */
public interface Controller {
    /** Called once a cycle while control is on. On entry {@code onTimes} is what band control asks for. */
    void control(Inputs inputs, Estimate estimate, OnTimes onTimes);
}
