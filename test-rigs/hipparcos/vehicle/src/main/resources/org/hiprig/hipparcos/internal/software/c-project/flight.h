/* The state of the flight software, and what its files offer each other. Angles are in radians and times in seconds. */
#ifndef FLIGHT_H
#define FLIGHT_H

#include "hiprig.h"
#include "series.h"

#define T HIPRIG_CYCLE_S
#define ARCSEC HIPRIG_ARCSEC
#define SCAN_RATE HIPRIG_SCAN_RATE

enum { X, Y, Z, AXES };
enum { GAIN_ROWS = 12, STAR_CAPACITY = 2048, KEPT_TRANSITS = 4 * HIPRIG_MAX_TRANSITS, QUEUE_SLOTS = 64 };
enum { TRANSVERSE_GYROS = 0x07, Z_GYROS = 0x18 };

struct gyros {
    uint8_t selected, ever_valid, last_valid;
    double to_body[AXES][HIPRIG_GYROS];
    double accounted[HIPRIG_GYROS]; /* the angle that the filters have been given so far */
    double increment[HIPRIG_GYROS];
    double coasting[HIPRIG_GYROS];
    double turned[AXES]; /* G: the last cycle's rotation about the body's axes */
};

/* The spin phase from the Sun, kept by recurrence, with all that turns with it. */
struct oscillator {
    double cos, sin;
    double precession_x, precession_y;
    double ad, bd;
    double omega0_deg;
};

struct filter {
    enum hiprig_filter kind;
    enum hiprig_gate gate;
    struct hiprig_set_gains_row gains[2][GAIN_ROWS];
    double phi, theta, dx, dy;
    double psi1; /* with three gyros, all of psi */
    double dz;   /* with three gyros the z drift; with two, the scan rate's offset less the torque model's part */
    double psi2, gamma, psid, psid_rate; /* with two gyros alone */
    double rate[AXES];
};

struct star {
    double time_s, zeta, vt_mag;
    enum hiprig_view_field field;
};

struct transit {
    double time_s, vt_mag, bt_mag;
    bool judged;
};

struct stars {
    struct star file[STAR_CAPACITY]; /* a ring, in time order */
    int first, size;
    int cursor; /* where the last search began */
    struct transit recent[KEPT_TRANSITS];
    int transits;
    double basic_angle_error, grid_rotation;
    double quiet_s; /* since the last firing */
};

struct control {
    bool enabled, z_inhibit_commanded;
    int quiet_cycles;
    double mean_rate[AXES];
    int fired_rtc[AXES];
    int commanded_rtc[AXES];
    int plus_z_rtc, minus_z_rtc;
    uint32_t cycles_since_reset;
};

struct waiting_command {
    uint8_t packet[HIPRIG_MAX_PACKET_BYTES];
    size_t bytes;
    uint32_t due;
    bool cancelled;
};

struct flight {
    uint32_t steps;
    uint32_t cycle;
    struct hiprig_writer telemetry;
    double parameter[HIPRIG_PARAMETERS];
    struct gyros gyros;
    struct oscillator oscillator;
    struct filter three_gyro, two_gyro;
    struct filter *in_control, *monitor; /* either may be NULL */
    struct stars stars;
    struct control control;
    struct waiting_command queue[QUEUE_SLOTS];
    int waiting;
    uint32_t next_due;
    bool raw_mapper;
};

/* flight.c */
void report(struct flight *f, enum hiprig_flight_event event, double value);

/* gyros.c */
void gyros_power_up(struct gyros *g);
enum hiprig_refusal gyros_select(struct gyros *g, uint8_t selected);
void gyros_project(struct flight *f, const struct hiprig_samples *samples);

/* filters.c */
double law_rate_x(const struct oscillator *o);
double law_rate_y(const struct oscillator *o);
double filter_angle(const struct filter *k, int axis);
double filter_dz(const struct filter *k);
void filter_restart(struct flight *f, struct filter *k, const double angle[AXES], double dx, double dy, double dz);
void filter_correct(struct filter *k, double innovation, int row);
void filters_propagate(struct flight *f);
struct filter *filter_named(struct flight *f, enum hiprig_filter kind);
struct filter *filter_running(struct flight *f, enum hiprig_filter kind);
void filters_choose(struct flight *f, enum hiprig_filter estimator, enum hiprig_filter monitor);
void filters_follow_torque_model(struct flight *f);
void filters_set_omega0(struct flight *f, double degrees);

/* stars.c */
enum hiprig_refusal stars_append(struct stars *s, struct star star);
void stars_correct_filters(struct flight *f, const struct hiprig_samples *samples);

/* control.c */
bool z_is_inhibited(const struct flight *f);
enum hiprig_refusal thrusters_command(struct flight *f, int axis, int on_time_rtc);
void thrusters_reset_sums(struct flight *f);
void control_fire(struct flight *f);

/* commands.c */
void commands_execute_due(struct flight *f, struct hiprig_reader *request);

#endif
