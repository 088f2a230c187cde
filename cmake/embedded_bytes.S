/* For EmbedBytes.cmake. */
  .section .rodata
  .balign 8
  .globl START, END
START:
  .incbin PATH
END:
  .section .note.GNU-stack, "", %progbits
