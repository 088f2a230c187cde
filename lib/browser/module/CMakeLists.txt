file(GLOB sources CONFIGURE_DEPENDS *.cpp)
slangsim_add_wasm_stage(module OWN ${sources})
