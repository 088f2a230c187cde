"""Configures lit. docs/testing.md describes the substitutions."""
import os
import sys

import lit.formats

config, lit_config = globals()["config"], globals()["lit_config"]
lit_config.load_config(config, lit_config.params["site_config"])

config.name = "slangsim"
config.test_format = lit.formats.ShTest(execute_external=True)
config.suffixes = [".sl", ".cal", ".tbsl", ".fumurt", ".test"]
config.excludes = ["Inputs", "support", "unit"]
config.test_source_root = os.path.dirname(__file__)
config.test_exec_root = os.path.join(config.build_dir, "test", "lit")

support = os.path.join(config.test_source_root, "support")
tools = os.path.join(config.build_dir, "bin")
config.environment["PATH"] = os.pathsep.join([tools, config.llvm_tools_dir, os.environ["PATH"]])
config.environment["PYTHONPATH"] = support
config.environment["PYTHONDONTWRITEBYTECODE"] = "1"
config.environment["LC_ALL"] = "C.UTF-8"
config.environment["XDG_CACHE_HOME"] = os.path.join(config.build_dir, "test", "cache")
config.environment.pop("DISPLAY", None)

config.substitutions += [
    ("%simulate", f"{sys.executable} {support}/simulate.py"),
    ("%transcript", f"{support}/transcript"),
    ("%check-all", "FileCheck %s --match-full-lines --implicit-check-not='{{.*:[0-9]+: (error|warning): .*}}'"),
    ("%check", "FileCheck %s --match-full-lines"),
    ("%python", sys.executable),
    ("%root", os.path.dirname(config.test_source_root)),
    ("%build", config.build_dir),
    ("%cxx", config.cxx_compiler),
    ("%cc", config.c_compiler),
]
