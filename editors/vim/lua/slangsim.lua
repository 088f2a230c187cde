-- Starts slang-lsp for Neovim, one for each project.
local clients = {}

local function attach()
  local server = vim.g.slangsim_server or "slang-lsp"
  local file = vim.api.nvim_buf_get_name(0)
  if server == "" or file == "" or vim.fn.executable(server) == 0 then return end
  local folder = vim.fn.fnamemodify(file, ":h")
  local root = folder
  while vim.fn.getftype(root .. "/.git") == "" and root ~= vim.fn.fnamemodify(root, ":h") do
    root = vim.fn.fnamemodify(root, ":h")
  end
  if vim.fn.getftype(root .. "/.git") == "" then root = folder end
  clients[root] = clients[root] or vim.lsp.start_client({
    name = "slang-lsp",
    cmd = { server },
    root_dir = root,
    on_exit = function() clients[root] = nil end,
  })
  if not clients[root] then return end
  vim.lsp.buf_attach_client(0, clients[root])
  vim.bo.omnifunc = "v:lua.vim.lsp.omnifunc"
end

return { attach = attach }
