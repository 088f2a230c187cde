include(Antlr)
slangsim_add_grammar(slangsim_tbsl_grammar Tbsl.g4)
slangsim_add_stage(tbsl DEPENDS slangsim_ast slangsim_source USES slangsim_tbsl_grammar slangsim_parsing slangsim_translation)

include(EmbedText)
slangsim_embed_text(slangsim_tbsl frontend/tbsl/support.h slangsim::tbsl supportCode "${CMAKE_CURRENT_SOURCE_DIR}/support.sl")
