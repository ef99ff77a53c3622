package org.hiprig.hipparcos.internal.keys;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hiprig.scenario.internal.BenchMetric;
import org.hiprig.scenario.internal.Metric;

/** The figures of a run of Hipparcos. Time is usable while the star mapper is neither blinded nor shuttered. */
public enum HipparcosMetric implements Metric {
    KNOWLEDGE_RMS_PHI_ARCSEC(
            "rms of estimate less truth about x, over usable time after the first 20 min, in lock or not"),
    KNOWLEDGE_RMS_THETA_ARCSEC(
            "rms of estimate less truth about y, over usable time after the first 20 min, in lock or not"),
    KNOWLEDGE_RMS_PSI_ARCSEC(
            "rms of estimate less truth about z, over usable time after the first 20 min, in lock or not"),
    KNOWLEDGE_MAX_ACROSS_ARCSEC(
            "largest knowledge error about the body's x or y, over usable time after the first 20 min"),
    KNOWLEDGE_MAX_PSI_ARCSEC("largest knowledge error about the body's z, over usable time after the first 20 min"),
    RATE_ERROR_MAX_ACROSS_ARCSEC_S(
            "the gyroless filter's largest rate error about x or y, over usable time after the first 20 min"),
    RATE_ERROR_MAX_Z_ARCSEC_S(
            "the gyroless filter's largest rate error about z, over usable time after the first 20 min"),
    MONITOR_RMS_PHI_ARCSEC("rms of the monitor's estimate less truth about x, over usable time after the first 20 min"),
    MONITOR_RMS_THETA_ARCSEC(
            "rms of the monitor's estimate less truth about y, over usable time after the first 20 min"),
    MONITOR_RMS_PSI_ARCSEC("rms of the monitor's estimate less truth about z, over usable time after the first 20 min"),
    LOCK_FRACTION("share of usable time with all three knowledge errors under 10 arcsec"),
    LOCKED_AT_END("1 if all three knowledge errors are under 10 arcsec in the last cycle, else 0"),
    POINTING_MAX_ARCMIN("largest true error angle"),
    SCAN_RATE_ERROR_MAX_PERCENT("largest departure of the true z rate from 168.75 arcsec/s"),
    SPIN_CHANGE_ARCSEC_S("true z rate one hour after the first perigee, less one hour before"),
    RECOVERY_S("time from the first usable, ground-covered cycle after the first perigee to a lock that holds 10 min"),
    TRANSITS_USED("transits with which the filter in control was corrected"),
    INNOVATION_RMS_ARCSEC("rms innovation of the transits that were used, after the first 20 min"),
    OCCULTATIONS("times that the shutters closed"),
    Z_FIRINGS_IN_OCCULTATION("cycles with a z firing while the shutters were closed"),
    FIRINGS("cycles in which any thruster was commanded"),
    THRUSTER_TOTAL_RTC("all on-times together: a measure of the gas used"),
    THRUSTER_PLUS_Z_RTC("+z on-time over the run, as the flight software counted it"),
    THRUSTER_MINUS_Z_RTC("-z on-time over the run, as the flight software counted it"),
    PERIGEE_NET_Z_MAX_RTC("largest size of +z less -z on-time from an hour before a perigee to an hour after"),
    APOGEE_NET_Z_MAX_RTC("largest size of +z less -z on-time from an hour before an apogee to an hour after"),
    COMMANDS_REFUSED("telecommands that the flight software refused"),
    SPIN_AXIS_ERROR_DEG(
            "angle between the axis that the ground finds from Sun and Earth sensors and the true z at the middle of the frames"),
    SPIN_AXIS_WANDER_DEG(
            "how far the true z came from where it stood at the middle of the Sun and Earth sensor frames"),
    SPIN_BIAS_ERROR_SIGMAS("largest error of a sensor bias that the spin-axis fit solved for, in that bias's sigmas"),
    SPIN_BIASES_HELD("sensor biases that the geometry of the spin-axis fit could not show"),
    OCCULTATIONS_JUDGED(
            "occultations that began in lock and were followed by two minutes of observing; closer ones count as one"),
    OCCULTATIONS_ADRIFT("judged occultations that ended with a knowledge error of 10 arcsec or more"),
    OCCULTATIONS_LOST(
            "judged occultations with a knowledge error of 10 arcsec or more at any time in the second minute of observing after them"),
    OCCULTATIONS_JUDGED_OVER_400_S("judged occultations with over 400 s of dark"),
    OCCULTATIONS_LOST_OVER_400_S("lost occultations with over 400 s of dark"),
    OCCULTATIONS_JUDGED_OVER_800_S("judged occultations with over 800 s of dark"),
    OCCULTATIONS_LOST_OVER_800_S("lost occultations with over 800 s of dark"),
    OCCULTATION_LOSS_FRACTION("lost occultations over judged ones"),
    LOCKED_RMS_PHI_ARCSEC("rms of estimate less truth about x, over usable time in lock after the first 20 min"),
    LOCKED_RMS_THETA_ARCSEC("rms of estimate less truth about y, over usable time in lock after the first 20 min"),
    LOCKED_RMS_PSI_ARCSEC("rms of estimate less truth about z, over usable time in lock after the first 20 min"),
    GOOD_DATA_FRACTION(
            "share of ground-covered time that is usable and in lock; blind and shuttered time under cover counts against it"),
    PERIGEES("perigees passed, less a last one whose blindness did not end 40 min or more before the run did"),
    PERIGEES_RELOCKED("perigees after which a lock that holds 10 min began within 30 min of the end of blindness"),
    RELOCK_MEDIAN_S(
            "median over the perigees of the time from the end of blindness to a lock that holds 10 min; a perigee with no such lock counts as infinitely long"),
    LOCK_CONFIRMATIONS("times that the ground reported lock-confirmed, or a patch reported patch-lock"),
    FALSE_LOCKS(
            "times that the ground reported lock-confirmed, or a patch reported patch-lock, while a knowledge error was 10 arcsec or more"),
    PERIGEE_SPIN_CHANGE_ARCSEC_S(
            "change of the true z rate through a perigee's blindness, before any correction by the ground; of several perigees, the largest in size"),
    SOLAR_ASPECT_ERROR_MAX_DEG(
            "largest departure of the true spin axis from 43 deg to the Sun, or from the Sun if it is to point there");

    private static final double LOCK_ARCSEC = 10;

    /** The mission's limits on the error angles and on the scan rate. */
    private static final double BAND_ARCMIN = 10;

    private static final double BAND_PERCENT = 2;

    private final String meaning;

    HipparcosMetric(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String meaning() {
        return meaning;
    }

    @Override
    public Optional<String> failureExpectedBy(double min, double max) {
        return switch (this) {
            case LOCKED_AT_END -> expects(max < 1, "lock lost at the end");
            case LOCK_FRACTION -> expects(max < 1, "a loss of lock");
            case KNOWLEDGE_RMS_PHI_ARCSEC, KNOWLEDGE_RMS_THETA_ARCSEC, KNOWLEDGE_RMS_PSI_ARCSEC ->
                expects(min >= LOCK_ARCSEC, "a loss of lock");
            case KNOWLEDGE_MAX_ACROSS_ARCSEC, KNOWLEDGE_MAX_PSI_ARCSEC -> expects(min >= LOCK_ARCSEC, "a loss of lock");
            case OCCULTATIONS_ADRIFT,
                    OCCULTATIONS_LOST,
                    OCCULTATIONS_LOST_OVER_400_S,
                    OCCULTATIONS_LOST_OVER_800_S,
                    OCCULTATION_LOSS_FRACTION -> expects(min > 0, "lock lost in an occultation");
            case POINTING_MAX_ARCMIN -> expects(min > BAND_ARCMIN, "pointing out of its band");
            case SCAN_RATE_ERROR_MAX_PERCENT -> expects(min > BAND_PERCENT, "a spin out of its band");
            case FALSE_LOCKS -> expects(min > 0, "a false lock");
            case COMMANDS_REFUSED -> expects(min > 0, "a refused command");

            default -> Optional.empty();
        };
    }

    private static Optional<String> expects(boolean demanded, String failure) {
        return demanded ? Optional.of(failure) : Optional.empty();
    }

    /** These and the bench's, in the order that summaries have always had. */
    public static List<Metric> withTheBenchs() {
        return Stream.of(
                        EnumSet.range(KNOWLEDGE_RMS_PHI_ARCSEC, SPIN_BIASES_HELD),
                        EnumSet.range(BenchMetric.PATCH_DROPS, BenchMetric.SAMPLES_MISSED),
                        EnumSet.allOf(HipparcosMetric.class),
                        EnumSet.allOf(BenchMetric.class))
                .<Metric>flatMap(Set::stream)
                .distinct()
                .toList();
    }
}
