slangsim_add_stage(page
  DEPENDS slangsim_tool slangsim_command slangsim_experiment
  USES slangsim_csv slangsim_linker slangsim_llvm_headers)

include(Player)
set(assets "${CMAKE_CURRENT_SOURCE_DIR}/assets")
set(scripts "")
foreach(name worker element engine settings pictures views page)
  list(APPEND scripts ${name}Script "${assets}/${name}.js")
endforeach()
slangsim_embed_text(slangsim_page browser/page/assets.h slangsim::browser::assets ${scripts}
  body "${assets}/body.html"
  style "${assets}/page.css"
  playerScript "${SLANGSIM_PLAYER_JS}"
  playerStyle "${SLANGSIM_PLAYER_CSS}")
