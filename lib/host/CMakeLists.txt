find_package(Threads REQUIRED)
slangsim_add_stage(host DEPENDS slangsim slangsim_support USES Threads::Threads)
