package org.hiprig.obsw.internal;

/** The capability of flight software to take patches as release 0.1.0 did, so that the runs of that release can be repeated. */
public interface SinglePatchMode {
    /** Before cycle 0: a patch is refused while another runs, until a {@code set-spare-memory} telecommand comes. */
    void keepToOnePatch();
}
