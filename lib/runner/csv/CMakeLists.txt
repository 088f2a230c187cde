# Linked into users' executables, so it must not use LLVM.
slangsim_add_stage(csv DEPENDS slangsim USES slangsim_support)
