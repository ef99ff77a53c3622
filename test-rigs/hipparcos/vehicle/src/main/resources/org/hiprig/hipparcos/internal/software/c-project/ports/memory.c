/* A compiler may call these two even in freestanding code. */
#include <stddef.h>

void *memset(void *to, int value, size_t bytes) {
    for (unsigned char *at = to; bytes > 0; bytes--) *at++ = (unsigned char)value;
    return to;
}

void *memcpy(void *restrict to, const void *restrict from, size_t bytes) {
    const unsigned char *source = from;
    for (unsigned char *at = to; bytes > 0; bytes--) *at++ = *source++;
    return to;
}
