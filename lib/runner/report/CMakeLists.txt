find_file(SLANGSIM_CHART_JS chart.min.js PATHS /usr/share/javascript/chart.js DOC "Chart.js 3, from libjs-chart.js" REQUIRED)

slangsim_add_stage(report DEPENDS slangsim_results slangsim_support USES slangsim)

include(EmbedText)
slangsim_embed_text(slangsim_report runner/report/assets.h slangsim::report::assets
  chartLibrary "${SLANGSIM_CHART_JS}"
  script "${CMAKE_CURRENT_SOURCE_DIR}/assets/charts.js"
  tableScript "${CMAKE_CURRENT_SOURCE_DIR}/assets/tables.js"
  style "${CMAKE_CURRENT_SOURCE_DIR}/assets/report.css")
