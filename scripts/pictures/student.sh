# shellcheck shell=bash
# Follows docs/for-students.md.

# Chooses a topic by its place in the list, from 0, and types its numbers.
set_exercise() {
    click_place "$first_number_in_learn" && press shift+Tab
    for ((place = 0; place < $1; ++place)); do press Down; done
    for number in "${@:2}"; do
        press Tab && write "$number"
    done
}

check_answer() {
    click_place "$check_tab_in_learn" && click_place "$answer_in_learn"
    press ctrl+a && write "$1" && press Tab Tab Tab space && sleep 1
}

start
find_canvas 64
set_exercise 0 2 1 5 8
keep_panel steep-line
check_answer $'k p x y\n0 -1 2 2\n1 5 3 3\n2 -3 3 4\n3 -11 3 5\n4 -5 3 6\n5 1 4 7\n6 -7 4 8'
keep_panel steep-line-checked

start
set_exercise 1 0 0 10
click_place "$steps_tab_in_learn" && press Right Right Right Right
keep_panel circle

start
set_exercise 5 2 2 12 8 -1 5 15 11
keep_panel clipping
