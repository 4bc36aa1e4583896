# shellcheck shell=bash
# Follows docs/for-lecturers.md.

printf '%s\n' "Ada Lovelace" "Alan Turing" "Grace Hopper" "Emmy Noether" >class.txt
start
run "Make Worksheets"
press alt+l Tab && write class.txt && press alt+f && write week3
keep_dialog worksheets
press_for_window Return && sleep 2
pdftoppm -r 70 -f 1 -l 1 week3/sheets.pdf | keep worksheet -trim +repage -bordercolor white -border 16 \
    -bordercolor gray60 -border 1

# The first student's table is right, the second's has a slip, and the third's stops early.
mkdir handed-in
python3 - <<'PYTHON'
import json

def table(exercise):
    return [[k, p, *exercise["pixels"][k + 1]] for k, p in enumerate(exercise["decisions"])]

right, slipped, short = map(table, json.load(open("week3/key.json"))["exercises"][:3])
slipped[3][1] += 2
for name, rows in {"Lovelace_Ada": right, "alan-turing": slipped, "Grace Hopper": short[:6]}.items():
    with open(f"handed-in/{name}.txt", "w") as file:
        for row in [["k", "p", "x", "y"], *rows]:
            print(*row, file=file)
PYTHON

start
run "Mark a Class"
press alt+k Tab && write week3/key.json
press alt+a && write handed-in
press alt+s ctrl+a && write marks.csv
press_for_window Return && sleep 2
xdotool getactivewindow windowsize 1000 240
keep_dialog marks
