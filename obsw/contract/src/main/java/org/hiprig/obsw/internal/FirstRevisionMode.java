package org.hiprig.obsw.internal;

/** The capability of flight software to take patches as release 0.1.0 did, so that the runs of that release can be repeated. */
public interface FirstRevisionMode {
    /** Before cycle 0: a patch is refused while another runs, until a {@code set-spare-memory} telecommand comes; and band control follows a patch's estimate even while the filter beneath it has not settled. */
    void keepToFirstRevision();
}
