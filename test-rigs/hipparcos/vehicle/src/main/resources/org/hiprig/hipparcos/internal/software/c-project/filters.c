/* The three-gyro and two-gyro fixed-gain filters. They estimate the error angles phi, theta and psi, and differ about z. */
#include "flight.h"

/* W, the mean rate of the spin phase from the Sun; and the cosine and sine of W T. */
#define SPIN_RATE (168.56 * ARCSEC)
#define COS_STEP 0.9999996200852083
#define SIN_STEP 0.0008716819598818093

static void turn(struct oscillator *o, double cos, double sin) {
    double turned_cos = o->cos * cos - o->sin * sin;
    o->sin = o->sin * cos + o->cos * sin;
    o->cos = turned_cos;
}

/* wX and wY, the scanning law's rate across z. */
double law_rate_x(const struct oscillator *o) { return o->precession_x * o->cos + o->precession_y * o->sin; }
double law_rate_y(const struct oscillator *o) { return o->precession_y * o->cos - o->precession_x * o->sin; }

/* The swing about z that sunlight causes at three times the spin: psid = Ad cos 3Wt + Bd sin 3Wt. */
static void read_torque_model(const struct oscillator *o, struct filter *k) {
    double cos3 = o->cos * (4 * o->cos * o->cos - 3);
    double sin3 = o->sin * (3 - 4 * o->sin * o->sin);
    k->psid = o->ad * cos3 + o->bd * sin3;
    k->psid_rate = 3 * SPIN_RATE * (o->bd * cos3 - o->ad * sin3);
}

static bool has_z_gyro(const struct filter *k) { return k->kind == HIPRIG_FILTER_THREE_GYRO; }

double filter_angle(const struct filter *k, int axis) {
    return axis == X ? k->phi : axis == Y ? k->theta : k->psi1 + k->psi2 + k->psid;
}

double filter_dz(const struct filter *k) { return k->dz + k->psid_rate; }

/* Shares psi and its rate out between the torque model and the rest. */
static void split(const struct flight *f, struct filter *k, double psi, double dz) {
    if (!has_z_gyro(k)) read_torque_model(&f->oscillator, k);
    k->psi1 = psi - k->psi2 - k->psid;
    k->dz = dz - k->psid_rate;
}

/* After a change of the model or of its oscillator, neither psi nor its rate may jump. */
void filters_follow_torque_model(struct flight *f) {
    split(f, &f->two_gyro, filter_angle(&f->two_gyro, Z), filter_dz(&f->two_gyro));
}

void filter_restart(struct flight *f, struct filter *k, const double angle[AXES], double dx, double dy, double dz) {
    k->phi = angle[X];
    k->theta = angle[Y];
    k->dx = dx;
    k->dy = dy;
    k->psi2 = k->gamma = 0;
    split(f, k, angle[Z], dz);
}

/* With no z gyro, psi follows from the firings and the torque model. */
static void propagate_without_z_gyro(struct flight *f, struct filter *k, double coupling) {
    double on_time_s = f->control.fired_rtc[Z] * HIPRIG_RTC_S;
    double rate_gained = f->parameter[HIPRIG_PARAMETER_THRUSTER_Z_ARCSEC_S2] * ARCSEC * on_time_s;
    k->psi1 += T * k->dz + coupling + rate_gained * (T - magnitude(on_time_s) / 2);
    k->psi2 += k->gamma * T * T / 2;
    k->dz += k->gamma * T + rate_gained;
    read_torque_model(&f->oscillator, k);
}

/* Every right-hand side is from the cycle before. */
static void propagate(struct flight *f, struct filter *k, double wx, double wy) {
    const double *g = f->gyros.turned;
    double scan = SCAN_RATE * T;
    double psi = filter_angle(k, Z);
    /* Once lock is lost psi runs away. Unbounded, it would tumble the spacecraft through the x and y thrusters. */
    double small_psi = limited(psi, SMALL_ANGLE);
    double phi_step = scan * k->theta - T * k->dx + g[X] - wx * T - g[Y] * small_psi;
    double theta_step = -scan * k->phi - T * k->dy + g[Y] - wy * T + g[X] * small_psi;
    double coupling = -g[X] * k->theta;
    if (has_z_gyro(k)) {
        k->psi1 += g[Z] - scan - T * k->dz + coupling;
    } else {
        propagate_without_z_gyro(f, k, coupling);
    }
    k->phi += phi_step;
    k->theta += theta_step;
    k->rate[X] = phi_step / T;
    k->rate[Y] = theta_step / T;
    k->rate[Z] = (filter_angle(k, Z) - psi) / T;
}

void filters_propagate(struct flight *f) {
    double wx = law_rate_x(&f->oscillator), wy = law_rate_y(&f->oscillator);
    turn(&f->oscillator, COS_STEP, SIN_STEP);
    if (f->in_control) propagate(f, f->in_control, wx, wy);
    if (f->monitor) propagate(f, f->monitor, wx, wy);
}

void filter_correct(struct filter *k, double innovation, int row) {
    const struct hiprig_set_gains_row *gain = &k->gains[k->gate][row];
    k->phi += innovation * gain->phi;
    k->theta += innovation * gain->theta;
    k->psi1 += k->psi2 + innovation * gain->psi;
    k->psi2 = 0;
    k->dx += innovation * gain->dx_per_s;
    k->dy += innovation * gain->dy_per_s;
    k->dz += innovation * gain->dz_per_s;
    if (!has_z_gyro(k)) k->gamma += innovation * gain->gamma_per_s2;
}

struct filter *filter_named(struct flight *f, enum hiprig_filter kind) {
    return kind == HIPRIG_FILTER_THREE_GYRO ? &f->three_gyro : kind == HIPRIG_FILTER_TWO_GYRO ? &f->two_gyro : NULL;
}

struct filter *filter_running(struct flight *f, enum hiprig_filter kind) {
    struct filter *k = filter_named(f, kind);
    return k == f->in_control || k == f->monitor ? k : NULL;
}

/* A filter that was idle takes over the running one's estimate. Nothing is known of a z gyro's drift. */
static void start_if_idle(struct flight *f, enum hiprig_filter kind) {
    struct filter *k = filter_named(f, kind);
    const struct filter *from = f->in_control ? f->in_control : f->monitor;
    if (k && from && !filter_running(f, kind)) {
        double angle[AXES] = {from->phi, from->theta, filter_angle(from, Z)};
        filter_restart(f, k, angle, from->dx, from->dy, has_z_gyro(k) ? 0 : from->rate[Z]);
        for (int axis = X; axis < AXES; axis++) k->rate[axis] = from->rate[axis];
        k->gate = HIPRIG_GATE_EXTENDED;
    }
    filters_follow_torque_model(f);
}

void filters_choose(struct flight *f, enum hiprig_filter estimator, enum hiprig_filter monitor) {
    start_if_idle(f, estimator);
    start_if_idle(f, monitor);
    f->in_control = filter_named(f, estimator);
    f->monitor = filter_named(f, monitor);
}

/* The same attitudes, against a scanning law whose phase has moved on. The stars on file were for the old one. */
void filters_set_omega0(struct flight *f, double degrees) {
    double change = (degrees - f->oscillator.omega0_deg) * HIPRIG_DEGREE;
    double cos = any_cos(change), sin = any_sin(change);
    f->oscillator.omega0_deg = degrees;
    turn(&f->oscillator, cos, sin);
    struct filter *both[] = {&f->three_gyro, &f->two_gyro};
    for (int i = 0; i < 2; i++) {
        struct filter *k = both[i];
        double angle[AXES] = {
            cos * k->phi + sin * k->theta, cos * k->theta - sin * k->phi, wrapped(filter_angle(k, Z) - change)};
        filter_restart(f, k, angle, k->dx, k->dy, filter_dz(k));
    }
    f->stars.size = 0;
}
