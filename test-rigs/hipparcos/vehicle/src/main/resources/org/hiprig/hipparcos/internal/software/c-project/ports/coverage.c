/* Stands in for clang's gcov library in flight.coverage.wasm. It writes no file, and tells hiprig where the counters are. */
#include <stdint.h>

enum { MOST_OBJECTS = 1024, MOST_FUNCTIONS = 16384 };

struct row {
    const char *object;
    uint32_t function;
    uint32_t count;
    const uint64_t *counters;
};

static struct {
    uint32_t rows;
    struct row row[MOST_FUNCTIONS];
} table;

static struct row next;
static void (*writers[MOST_OBJECTS])(void);
static int objects;

void __wasm_call_ctors(void);

/* Each object file's constructor calls this, with the function that goes through its counters. */
void llvm_gcov_init(void (*write)(void), void (*reset)(void)) {
    (void)reset;
    if (objects == MOST_OBJECTS) __builtin_trap();
    writers[objects++] = write;
}

void llvm_gcda_start_file(const char *object, uint32_t version, uint32_t checksum) {
    (void)version, (void)checksum;
    next.object = object;
}

void llvm_gcda_emit_function(uint32_t function, uint32_t checksum, uint32_t graph_checksum) {
    (void)checksum, (void)graph_checksum;
    next.function = function;
}

void llvm_gcda_emit_arcs(uint32_t count, const uint64_t *counters) {
    if (table.rows == MOST_FUNCTIONS) __builtin_trap();
    next.count = count;
    next.counters = counters;
    table.row[table.rows++] = next;
}

void llvm_gcda_summary_info(void) {}

void llvm_gcda_end_file(void) {}

/* hiprig calls this when a flight has ended. */
__attribute__((export_name("hiprig_counters"))) const void *hiprig_counters(void) {
    if (table.rows == 0) {
        __wasm_call_ctors();
        for (int i = 0; i < objects; i++) writers[i]();
    }
    return &table;
}
