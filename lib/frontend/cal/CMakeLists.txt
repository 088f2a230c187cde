include(Antlr)
slangsim_add_grammar(slangsim_cal_grammar Cal.g4)
slangsim_add_stage(cal DEPENDS slangsim_ast slangsim_source USES slangsim_cal_grammar slangsim_parsing slangsim_translation)

include(EmbedText)
slangsim_embed_text(slangsim_cal frontend/cal/automaton.h slangsim::cal supportCode "${CMAKE_CURRENT_SOURCE_DIR}/support.sl")
