# The top level is for every command.
store: tasks.jsonl

# Keys under a command's name are for that command.
list:
  all: true
watch:
  interval: 50
export:
  format: csv
backup:
  dir: copies
