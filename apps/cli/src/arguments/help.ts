/** One screen: at most 24 lines of 80 columns. */
export const HELP = `Usage: blockwise '<chain>' [files]   Run a JavaScript chain over files or stdin

  blockwise 'lines.flatMap(l => l.split(" ")).tally().maxBy(5, e => e[1])' a.txt
  blockwise 'rows.select(r => r.city == "Oslo").sum(r => num(r.amount))' b.csv
  blockwise 'rows.tallyBy(r => r.level)' --output bars log.jsonl
  tail -f app.log | blockwise 'lines.grep(/ERROR/).eachCons(2)'
  blockwise trace 'range(1).lazy().map(n => n * n).first(3)'   Draw what it did
  blockwise demo [name] [--list]                               Ruby's idioms

In scope: lines; rows (CSV, TSV, JSON Lines, a JSON array); json; text;
num("1,234.50"); and every export of the libraries, such as from and range.

  -f <file>            read the chain from a file
  --output <format>    lines, json, jsonl, csv, table or bars
  --input <format>     csv, tsv, json or jsonl (default: extension, or content)
  --encoding <name>    such as utf-8 or windows-1252 (default: detected)
  --delimiter <char>   such as ";" or tab (default: detected)
  --decimal <mark>     "." or "," for num (default: the file's own evidence)
  --no-header          the first row is data, and rows are arrays
  --max-record <size>  refuse a longer line or record (default: 64MiB)
  --svg <file>         trace: draw to an SVG file
  --limit <n>          trace: stop after n events (default: 200)
  --debug              show an error's stack (also: --help, --version)`;
