include(EmbedText)
slangsim_add_stage(analysis DEPENDS slangsim_sema slangsim_slang USES slangsim_effects slangsim_format slangsim_support)
set(docs "${PROJECT_SOURCE_DIR}/docs")
slangsim_embed_text(slangsim_analysis editor/analysis/manual.h slangsim::analysis::pages
  library "${docs}/library.md" modelling "${docs}/modelling.md" operations "${docs}/operations.md"
  statistics "${docs}/statistics.md" data "${docs}/data.md" language "${docs}/language.md")
