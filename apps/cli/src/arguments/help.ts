/** One screen: at most 24 lines of 80 columns. */
export const HELP = `Usage: blockwise '<chain>' [files]   Run a JavaScript chain over files or stdin
  blockwise 'lines.flatMap(l => l.split(" ")).tally().maxBy(5, e => e[1])' a.txt
  blockwise 'rows.tallyBy(r => r.city, r => num(r.amount))' --output bars b.csv
  blockwise describe b.csv                                     How it is read
  blockwise trace 'range(1).lazy().map(n => n * n).first(3)'   Draw what it did
  blockwise demo [name] [--list]                               Ruby's idioms
In scope: lines; rows (CSV, TSV, JSON Lines, a JSON array); json; text;
num("1,234.50"); and every export of the libraries, such as from and range.
  -f <file>            read the chain from a file
  --output <format>    lines, json, jsonl, csv, table or bars
  --input <format>     csv, tsv, json or jsonl (default: extension, or content)
  --encoding <name>    such as utf-8 or windows-1252 (default: detected)
  --delimiter <char>   such as ";", tab or spaces (default: detected)
  --quote <char>       or none; likewise --escape <char>, --comment <prefix>
  --skip <lines>       so many lines stand above the header (default: detected)
  --no-header          the first row is data, and rows are arrays
  --ragged             pad short rows, and keep extra cells as column_N
  --decimal <mark>     "." or "," for num (default: the file's own evidence)
  --max-record <size>  refuse a longer line or record (default: 64MiB)
  --svg <file>         trace: draw to an SVG file
  --limit <n>          trace: stop after n events (default: 200)
  --debug              show an error's stack (also: --help, --version)`;
