/* Frames on standard input and output, for --software exec:. A board speaks the same frames on its link. */
#include <stdio.h>

#include "hiprig.h"

enum { SYNC_BYTES = 4, HEAD_BYTES = 14, CRC_BYTES = 4 };

static uint8_t in[HEAD_BYTES + 65536 + CRC_BYTES];
static uint8_t out[HEAD_BYTES + HIPRIG_MAX_ANSWER_BYTES + CRC_BYTES];

/* As zlib computes it. */
static uint32_t crc32(const uint8_t *bytes, size_t count) {
    uint32_t crc = 0xFFFFFFFF;
    for (size_t i = 0; i < count; i++) {
        crc ^= bytes[i];
        for (int bit = 0; bit < 8; bit++) crc = crc >> 1 ^ (crc & 1 ? 0xEDB88320 : 0);
    }
    return ~crc;
}

/* Reads the next frame into `in`, passing over any bytes before its marker. False at the end of the input. */
static bool read_frame(uint16_t *identifier, uint32_t *cycle, size_t *payload_bytes) {
    for (uint32_t last = 0; last != HIPRIG_SYNC;) {
        int byte = getchar();
        if (byte == EOF) return false;
        last = last << 8 | (uint32_t)byte;
    }
    if (fread(in + SYNC_BYTES, HEAD_BYTES - SYNC_BYTES, 1, stdin) != 1) return false;
    struct hiprig_reader frame = {.at = in + SYNC_BYTES, .end = in + sizeof in};
    *identifier = hiprig_get_u16(&frame);
    hiprig_get_u16(&frame);
    *payload_bytes = (uint16_t)(hiprig_get_u16(&frame) - 7);
    *cycle = hiprig_get_u32(&frame);
    if (fread(in + HEAD_BYTES, *payload_bytes + CRC_BYTES, 1, stdin) != 1) return false;
    frame.at += *payload_bytes;
    if (hiprig_get_u32(&frame) != crc32(in + SYNC_BYTES, HEAD_BYTES - SYNC_BYTES + *payload_bytes)) *identifier = 0;
    return true;
}

static size_t frame_answer(uint32_t cycle, size_t payload_bytes) {
    struct hiprig_writer frame = {out};
    hiprig_put_u32(&frame, HIPRIG_SYNC);
    hiprig_put_u16(&frame, HIPRIG_FRAME_ANSWER);
    hiprig_put_u16(&frame, (uint16_t)(0xC000 | (cycle & 0x3FFF)));
    hiprig_put_u16(&frame, (uint16_t)(payload_bytes + 7));
    hiprig_put_u32(&frame, cycle);
    frame.at += payload_bytes;
    hiprig_put_u32(&frame, crc32(out + SYNC_BYTES, HEAD_BYTES - SYNC_BYTES + payload_bytes));
    return (size_t)(frame.at - out);
}

int main(void) {
    uint16_t identifier;
    uint32_t cycle, answered = 0;
    size_t request_bytes, answer_bytes = 0;
    while (read_frame(&identifier, &cycle, &request_bytes) && identifier != HIPRIG_FRAME_END) {
        if (identifier != HIPRIG_FRAME_REQUEST || (cycle != 0 && cycle < answered)) continue;
        /* A request that comes again gets the same answer, and must not run the cycle twice. */
        if (cycle == 0 || cycle != answered) answer_bytes = frame_answer(cycle, flight_step(in + HEAD_BYTES, request_bytes, out + HEAD_BYTES));
        answered = cycle;
        if (fwrite(out, answer_bytes, 1, stdout) != 1 || fflush(stdout) != 0) return 1;
    }
    return 0;
}
