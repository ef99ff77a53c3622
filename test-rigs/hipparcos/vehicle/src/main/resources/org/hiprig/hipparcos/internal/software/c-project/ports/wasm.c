/* The three functions that hiprig calls in a WebAssembly module. */
#include "hiprig.h"

#define EXPORT(name) __attribute__((export_name(name)))

static uint8_t request[HIPRIG_MAX_REQUEST_BYTES];
static uint8_t answer[HIPRIG_MAX_ANSWER_BYTES];

EXPORT("hiprig_request") uint8_t *hiprig_request(void) { return request; }

EXPORT("hiprig_answer") uint8_t *hiprig_answer(void) { return answer; }

EXPORT("hiprig_step") size_t hiprig_step(size_t request_bytes) { return flight_step(request, request_bytes, answer); }
