package org.hiprig.hipparcos.internal.oldrevisions;

import org.hiprig.hipparcos.internal.keys.Parts;
import org.hiprig.obsw.internal.hipparcos.patching.PatchRules;

/** The shipped patches are those of the release 46b4433, and a patch's controller misses a restart that came while control was off. */
class Revision3 extends Parts {
    static class Rules extends PatchRules {
        @Override
        public boolean holdsRestart(boolean controlOn) {
            return false;
        }
    }

    @Override
    public PatchRules patchRules() {
        return new Rules();
    }

    @Override
    public String shippedFile(String path) {
        return Revisions.frozenFile(3, path).orElseGet(() -> super.shippedFile(path));
    }
}
