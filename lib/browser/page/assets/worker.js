// A worker with one instance of the module, whose calls module/calls.cpp describes. The module sees the world through
// WASI, so this is as much of that as it uses: streams, and the page's files to read.
/* eslint-env worker */
"use strict";

const [SUCCESS, BAD_DESCRIPTOR, NO_SUCH_FILE, UNSUPPORTED] = [0, 8, 44, 52];
const [REGULAR_FILE, ROOT] = [4, 3];
let instance, files, reading, written, missing;

const memory = () => new DataView(instance.exports.memory.buffer);
const bytesAt = (address, size) => new Uint8Array(instance.exports.memory.buffer, address, size);
// The C library has taken these off the names that it asks for.
const plain = (path) => path.replace(/^(\.?\/)+/, "");

function fileAt(address, size) {
  const path = new TextDecoder().decode(bytesAt(address, size));
  if (!files.has(plain(path))) missing.add(path);
  return files.get(plain(path));
}

// `move` is given each buffer of a list, and gives how many bytes it took or filled.
function transfer(list, count, result, move) {
  let total = 0;
  for (let at = list; at < list + 8 * count; at += 8) {
    total += move(bytesAt(memory().getUint32(at, true), memory().getUint32(at + 4, true)));
  }
  memory().setUint32(result, total, true);
  return SUCCESS;
}

const wasi = {
  fd_write: (descriptor, list, count, result) => transfer(list, count, result, (buffer) => {
    written[descriptor].push(buffer.slice());
    return buffer.length;
  }),
  fd_read: (descriptor, list, count, result) => transfer(list, count, result, (buffer) => {
    const part = reading[descriptor].subarray(0, buffer.length);
    buffer.set(part);
    reading[descriptor] = reading[descriptor].subarray(part.length);
    return part.length;
  }),
  fd_close: () => SUCCESS,
  fd_fdstat_get(descriptor, result) {
    // Every right, for it and for what is opened through it.
    bytesAt(result, 24).fill(0).fill(0xff, 8);
    return SUCCESS;
  },
  fd_prestat_get(descriptor, result) {
    bytesAt(result, 8).set([0, 0, 0, 0, 1, 0, 0, 0]);
    return descriptor === ROOT ? SUCCESS : BAD_DESCRIPTOR;
  },
  fd_prestat_dir_name(descriptor, result) {
    memory().setUint8(result, "/".charCodeAt(0));
    return SUCCESS;
  },
  path_filestat_get(folder, flags, path, size, result) {
    bytesAt(result, 64).fill(0)[16] = REGULAR_FILE;
    return fileAt(path, size) ? SUCCESS : NO_SUCH_FILE;
  },
  path_open(folder, flags, path, size, ...rest) {
    const file = fileAt(path, size);
    if (file) memory().setUint32(rest.pop(), reading.push(file) - 1, true);
    return file ? SUCCESS : NO_SUCH_FILE;
  },
  environ_sizes_get(count, size) {
    for (const result of [count, size]) memory().setUint32(result, 0, true);
    return SUCCESS;
  },
};

async function start(message) {
  files = new Map(message.files.map(([path, bytes]) => [plain(path), bytes]));
  const calls = new Proxy(wasi, { get: (_, name) => wasi[name] || (() => UNSUPPORTED) });
  ({ instance } = await WebAssembly.instantiate(message.module, { wasi_snapshot_preview1: calls }));
  instance.exports._initialize();
  return {};
}

async function call({ name, numbers, input }) {
  reading = [new TextEncoder().encode(input), null, null, null];
  written = [[], [], [], []];
  missing = new Set();
  const began = performance.now();
  const status = instance.exports[name](...numbers);
  const milliseconds = performance.now() - began;
  const [, output, complaint, cells] = written.map(joined);
  const text = (bytes) => new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  return { status, milliseconds, output: text(output), complaint: text(complaint), cells, missing: [...missing] };
}

function joined(parts) {
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  parts.reduce((at, part) => {
    whole.set(part, at);
    return at + part.length;
  }, 0);
  return whole;
}

// Chromium and Safari throw a RangeError when the stack is full, and Firefox an InternalError.
function crashText(error) {
  if (/call stack|too much recursion/.test(error.message)) return "recursion too deep for this browser's stack";
  if (!instance) return `this browser cannot run the model: ${error.message}`;
  return `internal error: ${error.message}; this is a fault of Slang's runtime, not of the model`;
}

onmessage = ({ data }) => (data.module ? start : call)(data).then(
  (answer) => postMessage(answer),
  (error) => postMessage({ status: -1, complaint: `error: ${crashText(error)}`, missing: [] }));
