slangsim_add_stage(experiment DEPENDS slangsim_host slangsim_results slangsim_report USES slangsim_support)
if(TARGET slangsim_csv)
  target_link_libraries(slangsim_experiment PRIVATE slangsim_csv)
endif()
