include_guard(GLOBAL)

# slangsim_embed_bytes(TARGET SYMBOL FILE)
# Links FILE, which the build may make, into TARGET as the bytes from SYMBOL up to SYMBOL_end.
function(slangsim_embed_bytes target symbol path)
  # The assembler reads the file, which ccache cannot see, so it is assembled apart from all the rest.
  set(object "${CMAKE_CURRENT_BINARY_DIR}/${symbol}.o")
  set(source "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/embedded_bytes.S")
  add_custom_command(
    OUTPUT "${object}"
    COMMAND "${SLANGSIM_CLANG}" -DSTART=${symbol} -DEND=${symbol}_end "-DPATH=\"${path}\"" -c "${source}" -o "${object}"
    DEPENDS "${source}" "${path}"
    VERBATIM)
  target_sources(${target} PRIVATE "${object}")
endfunction()
