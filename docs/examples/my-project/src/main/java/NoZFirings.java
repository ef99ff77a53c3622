import org.hiprig.obsw.Controller;
import org.hiprig.obsw.Estimate;
import org.hiprig.obsw.Inputs;
import org.hiprig.obsw.OnTimes;

/** Leaves band control about x and y as it is, and never fires about z. */
public final class NoZFirings implements Controller {
    @Override
    public void control(Inputs inputs, Estimate estimate, OnTimes onTimes) {
        onTimes.set(2, 0);
    }
}
