-- Renames the key under the cursor through typath-lsp, and saves. Runs on Neovim 0.7 and later.
local function rename()
  local root = vim.fn.getcwd()
  local id = vim.lsp.start_client({ name = "typath", cmd = { "node_modules/.bin/typath-lsp", "--stdio" }, root_dir = root })
  vim.lsp.buf_attach_client(0, id)
  assert(vim.wait(60000, function()
    local client = vim.lsp.get_client_by_id(id)
    return client ~= nil and client.initialized == true
  end), "the server did not start")

  assert(vim.fn.search([[\.\zsport]]) > 0, "no path is in the file")
  vim.lsp.buf.rename("listen")
  assert(vim.wait(60000, function()
    return vim.bo.modified
  end), "nothing was renamed")
  vim.cmd("wall")
end

local ok, fault = pcall(rename)
if not ok then
  io.stderr:write(tostring(fault), "\n")
end
vim.cmd(ok and "qall" or "cquit")
