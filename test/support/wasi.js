#!/usr/bin/env -S node --no-warnings
// Runs a module from slang-llc --emit=wasm, with the files of the working directory. Usage: wasi.js MODULE [OPTIONS]
/* eslint-env node */
"use strict";

const { WASI } = require("node:wasi");
const args = process.argv.slice(2);
const wasi = new WASI({ version: "preview1", args, preopens: { ".": "." }, returnOnExit: true });
const compiled = new WebAssembly.Module(require("node:fs").readFileSync(args[0]));
process.exitCode = wasi.start(new WebAssembly.Instance(compiled, { wasi_snapshot_preview1: wasi.wasiImport }));
