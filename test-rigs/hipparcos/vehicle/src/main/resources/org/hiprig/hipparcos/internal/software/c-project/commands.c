/* Checks telecommands, holds the time-tagged ones until their cycle, and answers each with an event. One that is refused
 * changes nothing. */
#include "flight.h"

enum { HEADER_BYTES = 10, CRC_BYTES = 2 };

/* CRC-16/CCITT-FALSE, a byte at a time. It is zero over a packet that ends in its own CRC. */
static uint16_t crc16(const uint8_t *bytes, size_t count) {
    uint16_t crc = 0xFFFF;
    for (size_t i = 0; i < count; i++) {
        uint8_t top = (uint8_t)(crc >> 8 ^ bytes[i]);
        top ^= top >> 4;
        crc = (uint16_t)(crc << 8 ^ top << 12 ^ top << 5 ^ top);
    }
    return crc;
}

static unsigned word_at(const uint8_t *packet, int offset) { return (unsigned)packet[offset] << 8 | packet[offset + 1]; }

static enum hiprig_refusal check_packet(const uint8_t *packet, size_t bytes) {
    if (bytes <= HEADER_BYTES + CRC_BYTES || bytes > HIPRIG_MAX_PACKET_BYTES || word_at(packet, 4) + 7 != bytes) {
        return HIPRIG_REFUSAL_BAD_LENGTH;
    }
    if (crc16(packet, bytes) != 0) return HIPRIG_REFUSAL_BAD_CRC;
    return word_at(packet, 0) == HIPRIG_TELECOMMAND_ID ? HIPRIG_REFUSAL_NONE : HIPRIG_REFUSAL_NOT_A_TELECOMMAND;
}

static struct hiprig_reader arguments_of(const uint8_t *packet, size_t bytes) {
    return (struct hiprig_reader){.at = packet + HEADER_BYTES + 1, .end = packet + bytes - CRC_BYTES};
}

static enum hiprig_refusal set_state(struct flight *f, struct hiprig_set_state c) {
    struct filter *k = filter_running(f, c.filter);
    if (!k) return HIPRIG_REFUSAL_FILTER_NOT_RUNNING;
    double angle[AXES] = {c.phi_arcsec * ARCSEC, c.theta_arcsec * ARCSEC, c.psi_arcsec * ARCSEC};
    filter_restart(f, k, angle, c.dx_arcsec_s * ARCSEC, c.dy_arcsec_s * ARCSEC, c.dz_arcsec_s * ARCSEC);
    return HIPRIG_REFUSAL_NONE;
}

static enum hiprig_refusal set_gains(struct flight *f, struct hiprig_reader *in) {
    struct hiprig_set_gains c = hiprig_get_set_gains(in);
    struct filter *k = filter_named(f, c.filter);
    if (!k || c.rows != GAIN_ROWS) return HIPRIG_REFUSAL_OUT_OF_RANGE;
    for (int row = 0; row < GAIN_ROWS; row++) k->gains[c.set][row] = hiprig_get_set_gains_row(in);
    return HIPRIG_REFUSAL_NONE;
}

static enum hiprig_refusal set_parameter(struct flight *f, struct hiprig_set_parameter c) {
    struct hiprig_range range = hiprig_parameter_range(c.name);
    if (c.value < range.min || c.value > range.max || (range.whole && c.value != rounded(c.value))) {
        return HIPRIG_REFUSAL_OUT_OF_RANGE;
    }
    f->parameter[c.name] = c.value;
    return HIPRIG_REFUSAL_NONE;
}

static enum hiprig_refusal select_gyros(struct flight *f, struct hiprig_select_gyros c) {
    if (f->in_control == &f->three_gyro && !(c.gyros & Z_GYROS)) return HIPRIG_REFUSAL_NEEDS_Z_GYRO;
    return gyros_select(&f->gyros, c.gyros);
}

static enum hiprig_refusal set_estimator(struct flight *f, struct hiprig_set_estimator c) {
    if (c.estimator == HIPRIG_FILTER_GYROLESS || c.monitor == HIPRIG_FILTER_GYROLESS) return HIPRIG_REFUSAL_NOT_IMPLEMENTED;
    if (c.estimator == c.monitor && c.estimator != HIPRIG_FILTER_NONE) return HIPRIG_REFUSAL_MONITOR_IN_CONTROL;
    if (c.estimator == HIPRIG_FILTER_THREE_GYRO && !(f->gyros.selected & Z_GYROS)) return HIPRIG_REFUSAL_NEEDS_Z_GYRO;
    filters_choose(f, c.estimator, c.monitor);
    return HIPRIG_REFUSAL_NONE;
}

static enum hiprig_refusal set_gate(struct flight *f, struct hiprig_set_gate c) {
    struct filter *k = filter_running(f, c.filter);
    if (!k) return HIPRIG_REFUSAL_FILTER_NOT_RUNNING;
    k->gate = c.gate;
    return HIPRIG_REFUSAL_NONE;
}

static void set_torque_model(struct flight *f, struct hiprig_set_torque_model c) {
    f->oscillator.ad = c.ad_arcsec * ARCSEC;
    f->oscillator.bd = c.bd_arcsec * ARCSEC;
    filters_follow_torque_model(f);
}

static void set_oscillator(struct flight *f, struct hiprig_set_oscillator c) {
    struct oscillator *o = &f->oscillator;
    double phase = (o->omega0_deg + c.phase_deg) * HIPRIG_DEGREE;
    o->cos = any_cos(phase);
    o->sin = any_sin(phase);
    o->precession_x = c.precession_x_arcsec_s * ARCSEC;
    o->precession_y = c.precession_y_arcsec_s * ARCSEC;
    filters_follow_torque_model(f);
}

static void set_alignment(struct stars *s, struct hiprig_set_alignment c) {
    s->basic_angle_error = c.basic_angle_error_arcsec * ARCSEC;
    s->grid_rotation = 60 * (c.grid_rotation_arcmin * ARCSEC);
}

static enum hiprig_refusal load_stars(struct stars *s, struct hiprig_reader *in) {
    int before = s->size;
    for (int left = hiprig_get_load_stars(in).rows; left > 0; left--) {
        struct hiprig_load_stars_row row = hiprig_get_load_stars_row(in);
        enum hiprig_refusal refusal = stars_append(s, (struct star){row.time_s, row.zeta_arcsec * ARCSEC, row.vt_mag, row.field});
        if (refusal) {
            s->size = before;
            return refusal;
        }
    }
    return HIPRIG_REFUSAL_NONE;
}

static enum hiprig_refusal fire_thruster(struct flight *f, struct hiprig_fire_thruster c) {
    return thrusters_command(f, c.axis, c.on_time_rtc);
}

/* The slots become free when the next waiting command is due. */
static enum hiprig_refusal cancel_commands(struct flight *f, struct hiprig_cancel_commands c) {
    enum hiprig_refusal refusal = HIPRIG_REFUSAL_NOT_WAITING;
    for (struct waiting_command *w = f->queue; w < f->queue + f->waiting; w++) {
        if (w->due == c.cycle && w->packet[HEADER_BYTES] == c.opcode) {
            w->cancelled = true;
            refusal = HIPRIG_REFUSAL_NONE;
        }
    }
    return refusal;
}

static enum hiprig_refusal execute(struct flight *f, const uint8_t *packet, size_t bytes) {
    struct hiprig_reader in = arguments_of(packet, bytes);
    switch (packet[HEADER_BYTES]) {
    case HIPRIG_COMMAND_SET_STATE: return set_state(f, hiprig_get_set_state(&in));
    case HIPRIG_COMMAND_SET_GAINS: return set_gains(f, &in);
    case HIPRIG_COMMAND_SET_PARAMETER: return set_parameter(f, hiprig_get_set_parameter(&in));
    case HIPRIG_COMMAND_SELECT_GYROS: return select_gyros(f, hiprig_get_select_gyros(&in));
    case HIPRIG_COMMAND_SET_ESTIMATOR: return set_estimator(f, hiprig_get_set_estimator(&in));
    case HIPRIG_COMMAND_SET_GATE: return set_gate(f, hiprig_get_set_gate(&in));
    case HIPRIG_COMMAND_LOAD_STARS: return load_stars(&f->stars, &in);
    case HIPRIG_COMMAND_FIRE_THRUSTER: return fire_thruster(f, hiprig_get_fire_thruster(&in));
    case HIPRIG_COMMAND_CANCEL_COMMANDS: return cancel_commands(f, hiprig_get_cancel_commands(&in));
    case HIPRIG_COMMAND_SET_OMEGA0: filters_set_omega0(f, hiprig_get_set_omega0(&in).omega0_deg); break;
    case HIPRIG_COMMAND_SET_TORQUE_MODEL: set_torque_model(f, hiprig_get_set_torque_model(&in)); break;
    case HIPRIG_COMMAND_SET_OSCILLATOR: set_oscillator(f, hiprig_get_set_oscillator(&in)); break;
    case HIPRIG_COMMAND_SET_ALIGNMENT: set_alignment(&f->stars, hiprig_get_set_alignment(&in)); break;
    case HIPRIG_COMMAND_CLEAR_STARS: f->stars.size = 0; break;
    case HIPRIG_COMMAND_INHIBIT_Z_THRUSTERS: f->control.z_inhibit_commanded = true; break;
    case HIPRIG_COMMAND_ENABLE_Z_THRUSTERS: f->control.z_inhibit_commanded = false; break;
    case HIPRIG_COMMAND_RESET_ON_TIME_SUMS: thrusters_reset_sums(f); break;
    case HIPRIG_COMMAND_SET_CONTROL: f->control.enabled = hiprig_get_set_control(&in).control; break;
    case HIPRIG_COMMAND_SET_RAW_MAPPER: f->raw_mapper = hiprig_get_set_raw_mapper(&in).raw; break;
    /* The ground always sends these two, and only the gyroless filter would use them. */
    case HIPRIG_COMMAND_SET_LAW:
    case HIPRIG_COMMAND_SET_TRACKER_MOUNTING: break;
    default: return HIPRIG_REFUSAL_NOT_IMPLEMENTED;
    }
    return HIPRIG_REFUSAL_NONE;
}

static void answer(struct flight *f, enum hiprig_flight_event outcome, double sequence, uint8_t opcode, enum hiprig_refusal refusal) {
    hiprig_put_event(&f->telemetry, &(struct hiprig_event){refusal ? HIPRIG_EVENT_COMMAND_REFUSED : outcome, sequence, opcode, refusal});
}

static double sequence_of(const uint8_t *packet, size_t bytes) { return bytes < HEADER_BYTES ? -1.0 : word_at(packet, 2) & 0x3FFF; }

static enum hiprig_refusal keep(struct flight *f, const uint8_t *packet, size_t bytes, uint32_t due) {
    if (due < f->cycle) return HIPRIG_REFUSAL_TOO_LATE;
    if (f->waiting == QUEUE_SLOTS) return HIPRIG_REFUSAL_QUEUE_FULL;
    if (f->waiting == 0 || due < f->next_due) f->next_due = due;
    struct waiting_command *w = &f->queue[f->waiting++];
    __builtin_memcpy(w->packet, packet, bytes);
    w->bytes = bytes;
    w->due = due;
    w->cancelled = false;
    return HIPRIG_REFUSAL_NONE;
}

static void receive(struct flight *f, const uint8_t *packet, size_t bytes) {
    enum hiprig_refusal refusal = check_packet(packet, bytes);
    if (refusal) {
        answer(f, HIPRIG_EVENT_COMMAND_REFUSED, sequence_of(packet, bytes), HIPRIG_NO_OPCODE, refusal);
        return;
    }
    uint32_t due = (uint32_t)word_at(packet, 6) << 16 | word_at(packet, 8); /* 0 for at once */
    refusal = hiprig_check_arguments(packet[HEADER_BYTES], arguments_of(packet, bytes));
    if (!refusal) refusal = due ? keep(f, packet, bytes, due) : execute(f, packet, bytes);
    answer(f, due ? HIPRIG_EVENT_COMMAND_QUEUED : HIPRIG_EVENT_COMMAND_EXECUTED, sequence_of(packet, bytes), packet[HEADER_BYTES], refusal);
}

static void execute_waiting(struct flight *f) {
    for (struct waiting_command *w = f->queue; w < f->queue + f->waiting; w++) {
        if (w->cancelled || w->due != f->cycle) continue;
        enum hiprig_refusal refusal = execute(f, w->packet, w->bytes);
        answer(f, HIPRIG_EVENT_COMMAND_EXECUTED, sequence_of(w->packet, w->bytes), w->packet[HEADER_BYTES], refusal);
    }
    int before = f->waiting;
    f->waiting = 0;
    for (struct waiting_command *w = f->queue; w < f->queue + before; w++) {
        if (w->cancelled || w->due == f->cycle) continue;
        if (w == &f->queue[f->waiting]) {
            if (f->waiting++ == 0 || w->due < f->next_due) f->next_due = w->due;
        } else {
            keep(f, w->packet, w->bytes, w->due);
        }
    }
}

void commands_execute_due(struct flight *f, struct hiprig_reader *request) {
    const uint8_t *packet;
    size_t bytes;
    while (hiprig_next_telecommand(request, &packet, &bytes)) receive(f, packet, bytes);
    if (f->waiting > 0 && f->cycle == f->next_due) execute_waiting(f);
}
