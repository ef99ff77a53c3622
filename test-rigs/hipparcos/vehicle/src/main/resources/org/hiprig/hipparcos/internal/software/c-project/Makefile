# make          flight.wasm, for campaigns and validation; flight.coverage.wasm, in which validation counts what ran;
#               and flight.sanitised, a program that stops at a memory error
# make leon3    flight.elf, for the emulated LEON3
# make native   flight, for exec: and a debugger

SOURCES = flight.c commands.c gyros.c filters.c stars.c control.c
HEADERS = flight.h series.h hiprig.h

# With no fused multiply-add, every build gives the same bits.
FLAGS = -std=c11 -O2 -Wall -Wextra -Werror -ffp-contract=off -I. $(EXTRA_FLAGS)
BARE = -ffreestanding -fno-math-errno -nostdlib

CLANG ?= clang
SPARC_CC ?= sparc64-linux-gnu-gcc

WASM_CC = $(CLANG) --target=wasm32 $(FLAGS) $(BARE)
WASM_LINK = -Wl,--no-entry -Wl,--stack-first

all: flight.wasm flight.coverage.wasm flight.sanitised

flight.wasm: $(SOURCES) ports/wasm.c ports/memory.c $(HEADERS)
	$(WASM_CC) $(WASM_LINK) $(filter %.c,$^) -o $@

# Lifetime markers would add branches that the source does not have. hiprig reads notes of this version alone.
coverage/%.o: %.c $(HEADERS)
	@mkdir -p $(@D)
	$(WASM_CC) --coverage -Xclang -disable-lifetime-markers -Xclang '-coverage-version=408*' -c $< -o $@

# The module carries its notes, its sources and flight.wasm, so that a copy of the two modules is all that a baseline needs.
CARRIED = $(SOURCES:%.c=coverage/%.gcno) $(SOURCES) $(HEADERS) flight.wasm

flight.coverage.wasm: $(SOURCES:%.c=coverage/%.o) ports/wasm.c ports/memory.c ports/coverage.c flight.wasm
	for file in $(CARRIED); do printf '.section ".custom_section.hiprig/%s","",@\n.incbin "%s"\n' $$file $$file; done >coverage/files.s
	$(CLANG) --target=wasm32 -c coverage/files.s -o coverage/files.o
	$(WASM_CC) $(WASM_LINK) $(filter %.c %.o,$^) coverage/files.o -o $@

# Not every compiler comes with the sanitisers' libraries, and the modules are of use without this program.
# It ends with a copy of flight.wasm, by which validation knows that the two belong together.
flight.sanitised: $(SOURCES) ports/native.c $(HEADERS) flight.wasm
	$(CC) -g $(FLAGS) -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all $(filter %.c,$^) -o $@ \
	    && cat flight.wasm >>$@ || { rm -f $@; echo "$@ was NOT built: it needs a CC with the address and undefined-behaviour sanitisers" >&2; }

flight.elf: ports/leon3-start.S $(SOURCES) ports/leon3.c ports/memory.c ports/leon3.ld $(HEADERS)
	$(SPARC_CC) -m32 -mcpu=leon3 -mflat -fno-pic -no-pie -static -fno-tree-loop-distribute-patterns $(FLAGS) $(BARE) \
	    -Wl,--build-id=none -Wl,-z,noexecstack -T ports/leon3.ld $(filter %.c %.S,$^) -o $@

flight: $(SOURCES) ports/native.c $(HEADERS)
	$(CC) -g $(FLAGS) $(filter %.c,$^) -o $@

leon3: flight.elf
native: flight

clean:
	rm -rf flight.wasm flight.coverage.wasm flight.sanitised flight.elf flight coverage

.PHONY: all leon3 native clean
