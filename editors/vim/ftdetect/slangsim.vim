" Vim gives *.sl to S-Lang, another language, so this overrides where :setfiletype would yield.
autocmd BufNewFile,BufRead *.sl setlocal filetype=slangsim
