include(Antlr)
slangsim_add_grammar(slangsim_toy_grammar "${CMAKE_CURRENT_SOURCE_DIR}/Toy.g4")
target_compile_options(slangsim_toy_grammar PRIVATE -O0)
slangsim_add_unit_tests(parsing slangsim_parsing slangsim_toy_grammar)
