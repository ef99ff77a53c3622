/* Turns the five gyros' accumulated angles into one cycle's rotation about the body's axes. */
#include "flight.h"

#define SIN_120 0.8660254037844386
#define NOMINAL_Z (SCAN_RATE * T)

/* Gyros 1 to 3 lie 120 deg apart in the x-y plane; 4 and 5 lie on z. */
static const double axis_x[3] = {1, -0.5, -0.5};
static const double axis_y[3] = {0, SIN_120, -SIN_120};

void gyros_power_up(struct gyros *g) {
    g->last_valid = TRANSVERSE_GYROS | Z_GYROS;
    g->coasting[3] = g->coasting[4] = NOMINAL_Z;
    gyros_select(g, 0x13);
}

/* The least-squares projection of the gyros whose bits are set. */
enum hiprig_refusal gyros_select(struct gyros *g, uint8_t selected) {
    int weight[HIPRIG_GYROS];
    for (int i = 0; i < HIPRIG_GYROS; i++) weight[i] = selected >> i & 1;
    if (weight[0] + weight[1] + weight[2] < 2) return HIPRIG_REFUSAL_NEEDS_TWO_TRANSVERSE_GYROS;
    double xx = 0, xy = 0, yy = 0;
    for (int i = 0; i < 3; i++) {
        xx += weight[i] * axis_x[i] * axis_x[i];
        xy += weight[i] * axis_x[i] * axis_y[i];
        yy += weight[i] * axis_y[i] * axis_y[i];
    }
    double determinant = xx * yy - xy * xy;
    for (int i = 0; i < 3; i++) {
        g->to_body[X][i] = weight[i] * (yy * axis_x[i] - xy * axis_y[i]) / determinant;
        g->to_body[Y][i] = weight[i] * (xx * axis_y[i] - xy * axis_x[i]) / determinant;
    }
    for (int i = 3; i < HIPRIG_GYROS; i++) g->to_body[Z][i] = weight[i] / (weight[3] && weight[4] ? 2.0 : 1.0);
    g->selected = selected;
    return HIPRIG_REFUSAL_NONE;
}

/* A missing gyro coasts at its last rate, and its next sample makes up the difference. */
void gyros_project(struct flight *f, const struct hiprig_samples *samples) {
    struct gyros *g = &f->gyros;
    uint8_t valid = samples->gyros_valid;
    double x = 0, y = 0, z = g->selected & Z_GYROS ? 0 : NOMINAL_Z;
    for (int i = 0; i < HIPRIG_GYROS; i++) {
        uint8_t bit = (uint8_t)(1 << i);
        double increment = valid & g->ever_valid & bit ? samples->gyro_rad[i] - g->accounted[i] : g->coasting[i];
        g->accounted[i] = valid & bit ? samples->gyro_rad[i] : g->accounted[i] + increment;
        g->increment[i] = increment;
        if (valid & g->last_valid & bit) g->coasting[i] = increment;
        if ((valid ^ g->last_valid) & g->selected & bit) {
            report(f, valid & bit ? HIPRIG_EVENT_GYRO_BACK : HIPRIG_EVENT_GYRO_MISSING, i + 1);
        }
        x += g->to_body[X][i] * increment;
        y += g->to_body[Y][i] * increment;
        z += g->to_body[Z][i] * increment;
    }
    g->turned[X] = x;
    g->turned[Y] = y;
    g->turned[Z] = z;
    g->ever_valid |= valid;
    g->last_valid = valid;
}
