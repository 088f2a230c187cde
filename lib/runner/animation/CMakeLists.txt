slangsim_add_stage(animation DEPENDS slangsim slangsim_journeys USES slangsim_report slangsim_results slangsim_support)

include(EmbedText)
include(Player)
slangsim_embed_text(slangsim_animation runner/animation/assets.h slangsim::animation::assets
  player "${SLANGSIM_PLAYER_JS}"
  style "${SLANGSIM_PLAYER_CSS}")
