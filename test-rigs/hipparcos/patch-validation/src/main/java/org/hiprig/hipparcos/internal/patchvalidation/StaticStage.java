package org.hiprig.hipparcos.internal.patchvalidation;

import java.util.ArrayList;
import java.util.List;
import org.hiprig.gains.internal.GainCheck;
import org.hiprig.gains.internal.GainFile;
import org.hiprig.gains.internal.GainTable;
import org.hiprig.hipparcos.internal.patch.Patch;
import org.hiprig.hipparcos.internal.patch.linking.CodeLinker;
import org.hiprig.hipparcos.internal.patch.linking.CodeRules;
import org.hiprig.input.internal.Words;
import org.hiprig.obsw.internal.hipparcos.HipparcosSoftware;
import org.hiprig.validation.internal.Stage;

/** What can be told of a patch without flying it. Reading it has checked names and ranges. */
public final class StaticStage {
    static final String NAME = "static";

    private StaticStage() {}

    /** With nothing else on board, in the spare memory that it asks for. */
    public static Stage of(Patch patch) {
        return of(patch, List.of(), Patch.spareBytesFor(List.of(patch)));
    }

    public static Stage of(Patch patch, List<Patch> onBoard, int spareBytes) {
        List<String> faults = new ArrayList<>(CodeRules.check(patch.code()));
        List<String> evidence = new ArrayList<>(List.of("names and ranges hold"));
        if (faults.isEmpty()) {
            CodeLinker linker = new CodeLinker(code -> HipparcosSoftware.Trust.FULL, faults::add);
            linker.link(patch.code().bytes());
            int image = patch.image().bytes().length;
            long state = linker.stateBytes();
            onBoard.forEach(flying -> linker.link(flying.code().bytes()));
            long taken = linker.stateBytes()
                    - state
                    + onBoard.stream()
                            .mapToLong(flying -> flying.image().bytes().length)
                            .sum();
            String size = image + " bytes of tables and code and " + state + " of state, in " + spareBytes + " spare"
                    + (taken == 0 ? "" : ", of which the patches on board take " + taken);
            if (image + state + taken > spareBytes) {
                faults.add("it does not fit the memory: " + size);
            }
            evidence.add(size);
        }
        for (GainTable table : patch.tables()) {
            // The stars come as often as they do, whatever the table says that it was designed for.
            GainCheck check = GainCheck.of(
                    table, GainFile.shipped(table.filter(), table.set()).noise());
            (check.isStable() ? evidence : faults)
                    .add("the " + GainTable.shippedName(table.filter(), table.set()) + " gains are "
                            + (check.isStable() ? "stable" : "unstable") + " in mean square: spectral radius "
                            + Words.rounded(check.spectralRadius(), 7));
        }
        if (!patch.code().classes().isEmpty()) {
            evidence.add("the code uses no clock, I/O, thread or random number");
        }
        return Stage.of(NAME, faults, evidence);
    }
}
