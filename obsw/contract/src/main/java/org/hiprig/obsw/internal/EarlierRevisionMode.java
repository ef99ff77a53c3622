package org.hiprig.obsw.internal;

/** The capability of flight software to run patches as earlier releases did, so that their runs can be repeated. Call it before cycle 0. */
public interface EarlierRevisionMode {
    /** A patch is refused while another runs, until a {@code set-spare-memory} telecommand comes; and band control follows a patch's estimate even while the filter beneath it has not settled. */
    void keepToFirstRevision();

    /** A patch's controller is not told of a restart that came while control was off. */
    void forgetUnseenRestarts();
}
