-- Edits a model in Neovim, through its own client of the protocol, and prints what a user would see.
local function say(...) io.stdout:write(table.concat({ ... }, " "), "\n") end
local function await(what, condition) assert(vim.wait(60000, condition, 10), "waited in vain for " .. what) end
local function line(number, buffer) return vim.api.nvim_buf_get_lines(buffer or 0, number - 1, number, true)[1] end

local function go_to(pattern)
  vim.api.nvim_win_set_cursor(0, { 1, 0 })
  assert(vim.fn.search(pattern, "c") > 0, pattern)
end

local function ask(method)
  local _, reply = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, vim.lsp.util.make_position_params(), 60000))
  return assert(reply.result, vim.inspect(reply))
end

local function popup()
  local function find()
    for _, window in ipairs(vim.api.nvim_list_wins()) do
      if vim.api.nvim_win_get_config(window).relative ~= "" then return window end
    end
  end
  await("a popup", function() return find() ~= nil end)
  local text = table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(find()), 0, -1, true), " ")
  vim.api.nvim_win_close(find(), true)
  return text
end

local function session()
  vim.cmd("edit model.sl")
  local model = vim.api.nvim_get_current_buf()
  await("a diagnostic", function() return #vim.diagnostic.get(0) == 1 end)
  local problem = vim.diagnostic.get(0)[1]
  say("diagnostic:", line(problem.lnum + 1):sub(problem.col + 1, problem.end_col), problem.message)

  go_to("nurces")
  vim.ui.select = function(actions, options, choose)
    say("fix:", (options.format_item(actions[1])))
    choose(actions[1])
  end
  vim.lsp.buf.code_action()
  await("the fix", function() return #vim.diagnostic.get(0) == 0 end)
  say("fixed:", line(4))

  go_to("nurses)")
  vim.lsp.buf.hover()
  say("hover:", popup())
  go_to("treat(\\zs")
  vim.lsp.buf.signature_help()
  say("signature:", popup())

  vim.api.nvim_buf_set_lines(0, 4, 4, true, { "visit. " })
  await("a syntax error", function() return #vim.diagnostic.get(0) == 1 end)
  vim.api.nvim_win_set_cursor(0, { 5, 6 })
  local offered = vim.lsp.util.text_document_completion_list_to_complete_items(ask("completion"), "")
  say("completion:", offered[1].word, offered[1].menu, "|", offered[2].word)
  say("outline:", unpack(vim.tbl_map(function(item) return item.text end, vim.lsp.util.symbols_to_items(ask("documentSymbol"), 0))))
  vim.api.nvim_buf_set_lines(0, 4, 5, true, {})

  go_to("treat(")
  vim.lsp.buf.definition()
  await("a jump", function() return vim.api.nvim_get_current_buf() ~= model end)
  say("definition:", vim.fn.expand("%:t"), vim.fn.line("."), vim.fn.expand("<cword>"))
  vim.api.nvim_buf_set_lines(0, -1, -1, true, { "func twice(Visit v) { treat(v); treat(v); }" })
  await("the server", function() return next(vim.lsp.buf_get_clients(0)) ~= nil end)
  say("references:", #ask("references"))
  vim.lsp.buf.rename("see")
  await("the rename", function() return line(4, model):find("see") ~= nil end)
  say("renamed:", line(4))

  vim.api.nvim_set_current_buf(model)
  vim.lsp.buf.formatting_sync(nil, 60000)
  vim.cmd("silent wall")
end

local succeeded, problem = xpcall(session, debug.traceback)
if not succeeded then say(problem) end
vim.cmd(succeeded and "qall!" or "cquit")
