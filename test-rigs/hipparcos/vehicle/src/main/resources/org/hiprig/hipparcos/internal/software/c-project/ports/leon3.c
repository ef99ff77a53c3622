/* Serves hiprig through a mailbox in the emulated LEON3's memory, and times each cycle. */
#include "hiprig.h"

struct {
    volatile uint32_t asked;    /* hiprig adds one when a request is ready */
    volatile uint32_t answered; /* one more than `asked` when this side is ready for the next */
    volatile uint32_t request_bytes;
    volatile uint32_t answer_bytes;
    volatile uint32_t ticks; /* of the 40 MHz timer, around flight_step */
    uint8_t request[HIPRIG_MAX_REQUEST_BYTES];
    uint8_t answer[HIPRIG_MAX_ANSWER_BYTES];
} hiprig_mailbox;

/* The GPTIMER's prescaler, and its first timer, which counts down. */
#define TIMER ((volatile uint32_t *)0x80000300)
enum { SCALER_RELOAD = 1, COUNTER = 4, RELOAD = 5, CONTROL = 6 };
enum { ENABLE = 1, RESTART = 2, LOAD = 4 };

#define BARRIER() __asm__ volatile("" ::: "memory")

int main(void) {
    TIMER[SCALER_RELOAD] = 0;
    TIMER[RELOAD] = 0xFFFFFFFF;
    for (uint32_t served = 0;; served++) {
        BARRIER();
        hiprig_mailbox.answered = served + 1;
        while (hiprig_mailbox.asked == served) BARRIER();
        uint32_t request_bytes = hiprig_mailbox.request_bytes;
        TIMER[CONTROL] = ENABLE | RESTART | LOAD;
        uint32_t start = TIMER[COUNTER];
        size_t answer_bytes = flight_step(hiprig_mailbox.request, request_bytes, hiprig_mailbox.answer);
        hiprig_mailbox.ticks = start - TIMER[COUNTER];
        hiprig_mailbox.answer_bytes = answer_bytes;
    }
}
