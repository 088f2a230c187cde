/* Embeds the runtime's bitcode in the compiler. */
  .section .rodata
  .balign 8
  .globl slangsim_runtime_bitcode, slangsim_runtime_bitcode_end
slangsim_runtime_bitcode:
  .incbin BITCODE
slangsim_runtime_bitcode_end:
  .section .note.GNU-stack, "", %progbits
