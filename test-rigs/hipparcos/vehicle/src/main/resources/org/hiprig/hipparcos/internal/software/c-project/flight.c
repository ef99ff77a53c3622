/* The cycle. */
#include "flight.h"

static struct flight flight;

static void power_up(struct flight *f) {
    __builtin_memset(f, 0, sizeof *f);
    for (int i = 0; i < HIPRIG_PARAMETERS; i++) f->parameter[i] = hiprig_parameter_range(i).initial;
    gyros_power_up(&f->gyros);
    f->oscillator.cos = 1;
    f->three_gyro.kind = HIPRIG_FILTER_THREE_GYRO;
    f->two_gyro.kind = HIPRIG_FILTER_TWO_GYRO;
}

void report(struct flight *f, enum hiprig_flight_event event, double value) {
    hiprig_put_event(&f->telemetry, &(struct hiprig_event){.event = event, .value = value, .opcode = HIPRIG_NO_OPCODE});
}

static void describe_filters(struct flight *f, struct hiprig_housekeeping *h) {
    const struct filter *k = f->in_control;
    if (k) {
        h->estimator = k->kind;
        h->gate = k->gate;
        h->est_phi_arcsec = k->phi / ARCSEC;
        h->est_theta_arcsec = k->theta / ARCSEC;
        h->est_psi_arcsec = filter_angle(k, Z) / ARCSEC;
        h->est_dx_arcsec_s = k->dx / ARCSEC;
        h->est_dy_arcsec_s = k->dy / ARCSEC;
        h->est_dz_arcsec_s = filter_dz(k) / ARCSEC;
    }
    if ((k = f->monitor)) {
        h->monitor = k->kind;
        h->monitor_phi_arcsec = k->phi / ARCSEC;
        h->monitor_theta_arcsec = k->theta / ARCSEC;
        h->monitor_psi_arcsec = filter_angle(k, Z) / ARCSEC;
    }
    if ((k = filter_running(f, HIPRIG_FILTER_TWO_GYRO))) {
        h->psi1_arcsec = k->psi1 / ARCSEC;
        h->psi2_arcsec = k->psi2 / ARCSEC;
        h->psid_arcsec = k->psid / ARCSEC;
        h->gamma_arcsec_s2 = k->gamma / ARCSEC;
    }
    h->stars_on_board = (uint16_t)f->stars.size;
    h->omega0_deg = f->oscillator.omega0_deg;
}

static void describe_sensors(const struct flight *f, const struct hiprig_samples *samples, struct hiprig_housekeeping *h) {
    h->gyros_selected = f->gyros.selected;
    h->gyros_valid = samples->gyros_valid;
    h->gyro_1_arcsec = f->gyros.increment[0] / ARCSEC;
    h->gyro_2_arcsec = f->gyros.increment[1] / ARCSEC;
    h->gyro_3_arcsec = f->gyros.increment[2] / ARCSEC;
    h->gyro_4_arcsec = f->gyros.increment[3] / ARCSEC;
    h->gyro_5_arcsec = f->gyros.increment[4] / ARCSEC;
    h->mapper_observing = samples->mapper_observing;
    h->raw_mapper = f->raw_mapper;
    if (samples->has_tracker) {
        h->tracker_qx = samples->tracker.quaternion[0];
        h->tracker_qy = samples->tracker.quaternion[1];
        h->tracker_qz = samples->tracker.quaternion[2];
        h->tracker_qw = samples->tracker.quaternion[3];
    }
}

/* hiprig fills in the on-times itself, from those that it fires. */
static void write_housekeeping(struct flight *f, const struct hiprig_samples *samples) {
    struct hiprig_housekeeping h;
    hiprig_clear_housekeeping(&h);
    describe_filters(f, &h);
    describe_sensors(f, samples, &h);
    h.control = f->control.enabled;
    h.plus_z_sum_rtc = (uint32_t)f->control.plus_z_rtc;
    h.minus_z_sum_rtc = (uint32_t)f->control.minus_z_rtc;
    h.z_inhibited = z_is_inhibited(f);
    hiprig_put_housekeeping(&f->telemetry, &h);
}

/* Commands act after the filters, so that an uplinked state holds at this cycle's start. */
size_t flight_step(const uint8_t *request, size_t request_bytes, uint8_t *answer) {
    struct flight *f = &flight;
    struct hiprig_reader in = {.at = request, .end = request + request_bytes};
    struct hiprig_samples samples;
    hiprig_get_samples(&in, &samples);
    if (samples.cycle == 0 || f->steps == 0) power_up(f);
    f->cycle = samples.cycle;
    f->telemetry.at = answer + HIPRIG_ANSWER_HEAD_BYTES;

    gyros_project(f, &samples);
    filters_propagate(f);
    stars_correct_filters(f, &samples);
    commands_execute_due(f, &in);
    control_fire(f);
    write_housekeeping(f, &samples);

    hiprig_put_head(answer, ++f->steps, f->control.fired_rtc);
    return (size_t)(f->telemetry.at - answer);
}
