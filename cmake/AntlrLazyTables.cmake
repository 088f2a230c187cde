# cmake -DSTEM=generated/Name -P AntlrLazyTables.cmake
# Before 4.10, ANTLR's lexers and parsers unpack their tables when the program starts, so every run would pay for
# every language. This moves the work to their first use. Later versions do so themselves, and are left alone.
foreach(file "${STEM}Lexer.cpp" "${STEM}Parser.cpp")
  file(READ "${file}" code)
  set(eager "[A-Za-z0-9_]+::Initializer [A-Za-z0-9_]+::_init;")
  if(code MATCHES "${eager}")
    string(REGEX REPLACE "${eager}" "" code "${code}")
    string(REPLACE "  _interpreter = new " "  static Initializer tables;\n  _interpreter = new " code "${code}")
    file(WRITE "${file}" "${code}")
  endif()
endforeach()
