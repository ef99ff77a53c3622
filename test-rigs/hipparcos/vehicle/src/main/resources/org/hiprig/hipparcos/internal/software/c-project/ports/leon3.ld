/* The stack lies at the bottom of the RAM, so that an overflow spoils nothing. hiprig fails a run that reaches its last kilobyte. */
ENTRY(_start)

PHDRS {
    code PT_LOAD FLAGS(5);
    data PT_LOAD FLAGS(6);
}

SECTIONS {
    hiprig_stack_bottom = 0x40000000;
    hiprig_stack_top = 0x40010000;
    . = hiprig_stack_top;
    .text : { *(.text.start) *(.text*) *(.rodata*) } :code
    . = ALIGN(4096);
    .data : { *(.data*) } :data
    .bss : { *(.bss*) *(COMMON) } :data
    /DISCARD/ : { *(.comment) *(.note*) *(.eh_frame*) }
}
