/* Start-up. Traps stay off, so that any fault halts the processor and hiprig can say where. The code is built with -mflat,
 * and so needs no register windows. QEMU's memory starts as zeros; a real board must also clear .bss here. */
    .section .text.start, "ax"
    .global _start
_start:
    set     0x10C0, %g1                 ! supervisor mode, with the floating-point unit on
    wr      %g1, %psr
    nop
    nop
    nop
    set     hiprig_stack_bottom, %g1    ! paint the stack, so that hiprig can see how deep it has been
    set     hiprig_stack_top, %g2
    set     0xA5A5A5A5, %g3
1:  st      %g3, [%g1]
    add     %g1, 4, %g1
    cmp     %g1, %g2
    bne     1b
    nop
    sub     %g2, 96, %sp
    call    main
    nop
