import org.hiprig.obsw.Estimate;
import org.hiprig.obsw.Estimator;
import org.hiprig.obsw.Inputs;

public final class Unchanged implements Estimator {
    @Override
    public void estimate(Inputs inputs, Estimate estimate) {}
}
