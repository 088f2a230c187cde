// Runs the VS Code extension against stand-ins for the editor and its client library. Usage: extension.js FOLDER
/* eslint-env node */
"use strict";

const assert = require("assert");
const fs = require("fs");
const Module = require("module");
const path = require("path");

const manifest = require(path.join(process.argv[2], "package.json"));
const events = [];
const listeners = {};
let setting = manifest.contributes.configuration.properties["slangsim.server"].default;

const workspace = {
  isTrusted: false,
  workspaceFolders: [{ uri: { fsPath: process.cwd() } }],
  getConfiguration: (section) => ({ get: (key) => `${section}.${key}` === "slangsim.server" && setting }),
  createFileSystemWatcher: () => ({}),
  onDidGrantWorkspaceTrust: (listener) => (listeners.trust = listener),
  onDidChangeConfiguration: (listener) => (listeners.setting = listener),
};
class LanguageClient {
  constructor(id, name, server, options) {
    assert.strictEqual(options.documentSelector[0].language, manifest.contributes.languages[0].id);
    this.command = path.relative(".", server.command);
  }
  isRunning() { return this.running; }
  async start() {
    this.running = true;
    events.push(`start ${this.command}`);
  }
  async stop() {
    this.running = false;
    events.push("stop");
  }
}
const standIns = {
  "vscode": { workspace, window: { showWarningMessage: (text) => events.push(text.split(",")[0]) } },
  "vscode-languageclient/node": { LanguageClient },
};
const load = Module._load;
Module._load = (name, ...rest) => standIns[name] || load(name, ...rest);

async function main() {
  for (const folder of [".venv/bin", "on-path", "own"]) {
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(`${folder}/slang-lsp`, "", { mode: 0o755 });
  }
  process.env.PATH = `own:${path.resolve("on-path")}`;
  const extension = require(path.join(process.argv[2], manifest.main));
  await extension.activate({ subscriptions: [] });
  workspace.isTrusted = true;
  await listeners.trust();
  for (setting of ["absent", "own/slang-lsp"]) await listeners.setting({ affectsConfiguration: () => true });
  await extension.deactivate();
  assert.deepStrictEqual(events, ["start on-path/slang-lsp", "stop", "start .venv/bin/slang-lsp", "stop",
                                  "Cannot find absent", "start own/slang-lsp", "stop"]);
}

main();
