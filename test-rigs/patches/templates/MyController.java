import org.hiprig.obsw.Controller;
import org.hiprig.obsw.Estimate;
import org.hiprig.obsw.Inputs;
import org.hiprig.obsw.OnTimes;

/** Starts from what band control asks for, and shortens long firings. */
public final class MyController implements Controller {
    private static final double LONGEST_RTC = 36;

    @Override
    public void control(Inputs inputs, Estimate estimate, OnTimes onTimes) {
        for (int axis = 0; axis < 3; axis++) {
            onTimes.set(axis, Math.max(-LONGEST_RTC, Math.min(LONGEST_RTC, onTimes.rtc(axis))));
        }
    }
}
