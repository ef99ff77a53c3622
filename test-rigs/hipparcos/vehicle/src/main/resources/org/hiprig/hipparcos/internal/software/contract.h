/* hiprig's contract with flight software, version 1. 'hiprig software header' writes this file: do not edit it.
 *
 * In each cycle the software is given a request and fills an answer. Every number in them is big-endian. Only freestanding
 * headers are used, and nothing here allocates. */
#ifndef HIPRIG_H
#define HIPRIG_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* You write this. It runs one cycle, and returns the length of its answer. A request for cycle 0 means power-up. */
size_t flight_step(const uint8_t *request, size_t request_bytes, uint8_t *answer);

#define HIPRIG_CYCLE_S (16.0 / 15.0)
#define HIPRIG_RTC_S (1.0 / 75.0)
#define HIPRIG_PI 3.141592653589793
#define HIPRIG_ARCSEC (HIPRIG_PI / 648000)
#define HIPRIG_DEGREE (HIPRIG_PI / 180)
#define HIPRIG_SCAN_RATE (168.75 * HIPRIG_ARCSEC)

/* In telemetry, a real field that does not apply. */
#define HIPRIG_NONE __builtin_nan("")

@CONSTANTS@
/* Reading past the end gives zeros and sets `overrun`. A value outside its field's range sets `out_of_range`. */
struct hiprig_reader {
    const uint8_t *at;
    const uint8_t *end;
    bool overrun;
    bool out_of_range;
};

/* `at` must have room; an answer has it for HIPRIG_MAX_ANSWER_BYTES. */
struct hiprig_writer {
    uint8_t *at;
};

static inline const uint8_t *hiprig_take(struct hiprig_reader *in, size_t bytes) {
    static const uint8_t zeros[8];
    if ((size_t)(in->end - in->at) < bytes) {
        in->overrun = true;
        return zeros;
    }
    in->at += bytes;
    return in->at - bytes;
}

static inline uint8_t hiprig_get_u8(struct hiprig_reader *in) { return *hiprig_take(in, 1); }

static inline uint16_t hiprig_get_u16(struct hiprig_reader *in) {
    const uint8_t *b = hiprig_take(in, 2);
    return (uint16_t)(b[0] << 8 | b[1]);
}

static inline int16_t hiprig_get_i16(struct hiprig_reader *in) { return (int16_t)hiprig_get_u16(in); }

static inline uint32_t hiprig_get_u32(struct hiprig_reader *in) {
    const uint8_t *b = hiprig_take(in, 4);
    return (uint32_t)b[0] << 24 | (uint32_t)b[1] << 16 | (uint32_t)b[2] << 8 | b[3];
}

static inline double hiprig_get_f32(struct hiprig_reader *in) {
    union { uint32_t bits; float value; } pun = {hiprig_get_u32(in)};
    return pun.value;
}

static inline double hiprig_get_f64(struct hiprig_reader *in) {
    uint64_t high = hiprig_get_u32(in);
    union { uint64_t bits; double value; } pun = {high << 32 | hiprig_get_u32(in)};
    return pun.value;
}

static inline void hiprig_check(struct hiprig_reader *in, double value, double min, double max) {
    in->out_of_range |= !in->overrun && !(value >= min && value <= max);
}

static inline void hiprig_put_u8(struct hiprig_writer *out, uint8_t value) { *out->at++ = value; }

static inline void hiprig_put_u16(struct hiprig_writer *out, uint16_t value) {
    hiprig_put_u8(out, (uint8_t)(value >> 8));
    hiprig_put_u8(out, (uint8_t)value);
}

static inline void hiprig_put_i16(struct hiprig_writer *out, int16_t value) { hiprig_put_u16(out, (uint16_t)value); }

static inline void hiprig_put_u32(struct hiprig_writer *out, uint32_t value) {
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    value = __builtin_bswap32(value);
#endif
    uint8_t *at = out->at;
    out->at += 4;
    __builtin_memcpy(at, &value, 4);
}

static inline void hiprig_put_f32(struct hiprig_writer *out, double value) {
    union { float value; uint32_t bits; } pun = {(float)value};
    hiprig_put_u32(out, pun.bits);
}

static inline void hiprig_put_f64(struct hiprig_writer *out, double value) {
    union { double value; uint64_t bits; } pun = {value};
    hiprig_put_u32(out, (uint32_t)(pun.bits >> 32));
    hiprig_put_u32(out, (uint32_t)pun.bits);
}

/* The start of a request. Each age counts back from the start of the cycle. */
struct hiprig_samples {
    uint32_t cycle;
    uint8_t gyros_valid; /* bit i is set if gyro i + 1 gave a sample */
    bool mapper_observing;
    bool has_tracker;
    bool has_instrument;
    uint8_t transits;
    double gyro_rad[HIPRIG_GYROS]; /* accumulated, from any origin */
    struct { double age_s, vt_mag, bt_mag; } transit[HIPRIG_MAX_TRANSITS];
    struct { double age_s, quaternion[4]; } tracker; /* x, y, z, w; tracker to J2000 */
    struct { double age_s, star[3], azimuth_rad, height_rad; } instrument;
};

static inline void hiprig_get_samples(struct hiprig_reader *in, struct hiprig_samples *to) {
    to->cycle = hiprig_get_u32(in);
    to->gyros_valid = hiprig_get_u8(in);
    uint8_t flags = hiprig_get_u8(in);
    to->mapper_observing = flags & 1;
    to->has_tracker = flags & 2;
    to->has_instrument = flags & 4;
    to->transits = hiprig_get_u8(in);
    for (int i = 0; i < HIPRIG_GYROS; i++) to->gyro_rad[i] = hiprig_get_f64(in);
    for (int i = 0; i < to->transits && i < HIPRIG_MAX_TRANSITS; i++) {
        to->transit[i].age_s = hiprig_get_f64(in);
        to->transit[i].vt_mag = hiprig_get_f64(in);
        to->transit[i].bt_mag = hiprig_get_f64(in);
    }
    if (to->has_tracker) {
        to->tracker.age_s = hiprig_get_f64(in);
        for (int i = 0; i < 4; i++) to->tracker.quaternion[i] = hiprig_get_f64(in);
    }
    if (to->has_instrument) {
        to->instrument.age_s = hiprig_get_f64(in);
        for (int i = 0; i < 3; i++) to->instrument.star[i] = hiprig_get_f64(in);
        to->instrument.azimuth_rad = hiprig_get_f64(in);
        to->instrument.height_rad = hiprig_get_f64(in);
    }
}

/* The rest of a request: takes its next telecommand, a whole CCSDS packet. False when there is none left. */
static inline bool hiprig_next_telecommand(struct hiprig_reader *in, const uint8_t **packet, size_t *bytes) {
    if (in->at == in->end) return false;
    *bytes = hiprig_get_u16(in);
    *packet = hiprig_take(in, *bytes);
    return !in->overrun;
}

/* The start of an answer; the telemetry follows it. `steps` counts the cycles since power-up, this one included. */
static inline void hiprig_put_head(uint8_t *answer, uint32_t steps, const int on_time_rtc[3]) {
    struct hiprig_writer out = {answer};
    hiprig_put_u32(&out, steps);
    for (int axis = 0; axis < 3; axis++) hiprig_put_i16(&out, (int16_t)on_time_rtc[axis]);
}

@DICTIONARY@
#endif
