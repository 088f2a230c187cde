// Starts slang-lsp for Slang files.
/* eslint-env node */
"use strict";

const fs = require("fs");
const path = require("path");
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client = null;

function isProgram(file) {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch (error) {
    return false;
  }
}

// Where the server may be, the likeliest first. An extension does not see the PATH of a virtual environment.
function candidates(setting) {
  const folders = vscode.workspace.isTrusted ? vscode.workspace.workspaceFolders || [] : [];
  const inFolders = (file) => folders.map((folder) => path.resolve(folder.uri.fsPath, file));
  const onPath = (name) =>
    (process.env.PATH || "").split(path.delimiter).filter(path.isAbsolute).map((folder) => path.join(folder, name));
  if (!setting) return [".venv/bin/slang-lsp", "venv/bin/slang-lsp"].flatMap(inFolders).concat(onPath("slang-lsp"));
  return path.isAbsolute(setting) ? [setting] : [...inFolders(setting), ...onPath(setting)];
}

async function stop() {
  if (client && client.isRunning()) await client.stop();
}

async function restart(watcher) {
  await stop();
  const setting = vscode.workspace.getConfiguration("slangsim").get("server");
  const command = candidates(setting).find(isProgram);
  if (!command) {
    vscode.window.showWarningMessage(`Cannot find ${setting || "slang-lsp"}, so Slang files have only their colours. ` +
                                     "Install slangsim, or give the server's path in the setting slangsim.server.");
    return;
  }
  client = new LanguageClient("slangsim", "Slang", { command }, {
    documentSelector: ["file", "untitled"].map((scheme) => ({ language: "slangsim", scheme })),
    synchronize: { fileEvents: watcher },
  });
  await client.start();
}

exports.activate = (context) => {
  const watcher = vscode.workspace.createFileSystemWatcher("**/*.sl");
  // One start waits for the last, however that ended. The client shows its own failures.
  let latest = Promise.resolve();
  const start = () => (latest = latest.then(() => restart(watcher)).catch(console.error));
  context.subscriptions.push(
    watcher,
    vscode.workspace.onDidGrantWorkspaceTrust(start),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("slangsim.server") && start()));
  return start();
};

exports.deactivate = stop;
