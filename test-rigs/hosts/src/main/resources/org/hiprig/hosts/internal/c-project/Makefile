# make          flight.wasm, for campaigns and validation
# make leon3    flight.elf, for the emulated LEON3
# make native   flight, for exec: and a debugger

SOURCES = flight.c commands.c gyros.c filters.c stars.c control.c
HEADERS = flight.h series.h hiprig.h

# With no fused multiply-add, every build gives the same bits.
FLAGS = -std=c11 -O2 -Wall -Wextra -Werror -ffp-contract=off -I. $(EXTRA_FLAGS)
BARE = -ffreestanding -fno-math-errno -nostdlib

CLANG ?= clang
SPARC_CC ?= sparc64-linux-gnu-gcc

flight.wasm: $(SOURCES) ports/wasm.c ports/memory.c $(HEADERS)
	$(CLANG) --target=wasm32 $(FLAGS) $(BARE) -Wl,--no-entry -Wl,--stack-first $(filter %.c,$^) -o $@

flight.elf: ports/leon3-start.S $(SOURCES) ports/leon3.c ports/memory.c ports/leon3.ld $(HEADERS)
	$(SPARC_CC) -m32 -mcpu=leon3 -mflat -fno-pic -no-pie -static -fno-tree-loop-distribute-patterns $(FLAGS) $(BARE) \
	    -Wl,--build-id=none -Wl,-z,noexecstack -T ports/leon3.ld $(filter %.c %.S,$^) -o $@

flight: $(SOURCES) ports/native.c $(HEADERS)
	$(CC) -g $(FLAGS) $(filter %.c,$^) -o $@

leon3: flight.elf
native: flight

clean:
	rm -f flight.wasm flight.elf flight

.PHONY: leon3 native clean
