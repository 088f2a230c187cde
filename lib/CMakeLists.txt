slangsim_check_layers(ORDER support)
add_subdirectory(support)

# slangsim_add_wing(NAME STAGES folder... SEES folder...)
# A stage may include the headers of the stages before it, and of what its wing SEES.
function(slangsim_add_wing wing)
  cmake_parse_arguments(PARSE_ARGV 1 wing "" "" "STAGES;SEES")
  list(TRANSFORM wing_STAGES PREPEND ${wing}/)
  slangsim_check_layers(ORDER ${wing_STAGES} SEES ${wing_SEES})
  foreach(stage IN LISTS wing_STAGES)
    add_subdirectory(${stage})
  endforeach()
endfunction()

slangsim_add_wing(frontend STAGES source ast parsing slang translation cal tbsl fumurt SEES support abi)
slangsim_add_wing(compiler STAGES hir sema effects codegen optimise driver tool SEES support frontend abi)
slangsim_add_wing(editor STAGES format analysis server SEES support frontend compiler)
slangsim_add_wing(runner STAGES execution csv results report experiment journeys trace animation races frames observer command
                  SEES support)
slangsim_add_wing(browser STAGES port module linker page SEES support frontend compiler runner)
