# shellcheck shell=bash
# What the scenes use to work the window. They press keys where they can, and the canvas is found by
# its look, so only these few places depend on the layout. They count from the top right corner of the
# grey area around the sprite.
readonly first_number_in_learn="160 8" steps_tab_in_learn="112 378" check_tab_in_learn="290 378"
readonly answer_in_learn="200 440" hex_field_in_draw="90 318"
readonly surround_colour='rgb(123,124,132)'

# Starts the editor afresh, with the files given.
start() {
    [[ ! -v editor ]] || { kill -KILL "$editor" && wait "$editor" 2>/dev/null || true; }
    local -r settings=$(mktemp -d -p "$scratch")
    XDG_CONFIG_HOME=$settings XDG_DATA_HOME=$settings "$OCTANT" "$@" &
    editor=$!
    window=$(timeout 30 xdotool search --sync --onlyvisible --pid "$editor" | head -1)
    entry=0
    sleep 2
    xdotool windowactivate --sync "$window"
    # Once the command search has come and gone, the window is taking keys.
    press_for_window ctrl+k
    press_for_window Escape
}

press() { xdotool key --delay 120 "$@" sleep 0.2; }
write() { xdotool type --delay 30 -- "${1//$'\n'/$'\r'}" && sleep 0.2; }

# Presses keys that open or close a dialog, and waits until another window has the focus.
press_for_window() {
    local -r before=$(xdotool getwindowfocus -f)
    press "$@"
    for _ in {1..100}; do
        if [[ $(xdotool getwindowfocus -f) != "$before" ]]; then
            sleep 0.7
            return
        fi
        sleep 0.1
    done
    echo "No window opened or closed after: $*" >&2
    exit 1
}

# Runs a command by its name, through the command search.
run() { press_for_window ctrl+k && write "$1" && press_for_window Return; }

# Makes this entry of the palette the primary colour.
colour() {
    for (( ; entry < $1; ++entry)); do xdotool key bracketright; done
    for (( ; entry > $1; --entry)); do xdotool key bracketleft; done
    sleep 0.2
}

# Finds the canvas of a sprite that is this many pixels wide. Call it again when the layout changes.
find_canvas() {
    local width height x y
    xdotool mousemove 0 0 sleep 0.5
    import -window root "$scratch/screen.png"
    convert "$scratch/screen.png" -fill black +opaque "$surround_colour" -fill white -opaque "$surround_colour" \
        -morphology Open Square:1 "$scratch/surround.png"
    IFS=x+ read -r width height x y <<<"$(convert "$scratch/surround.png" -format %@ info:)"
    surround_right=$((x + width)) surround_top=$y
    IFS=x+ read -r width _ canvas_x canvas_y \
        <<<"$(convert "$scratch/surround.png" -crop "${width}x$height+$x+$y" +repage -format %@ info:)"
    canvas_x=$((canvas_x + x)) canvas_y=$((canvas_y + y)) zoom=$((width / $1))
}

# These take pixels of the sprite.
at() { xdotool mousemove $((canvas_x + zoom * $1 + zoom / 2)) $((canvas_y + zoom * $2 + zoom / 2)) sleep 0.08; }
tap() { at "$1" "$2" && xdotool click 1 sleep 0.2; }
hold() { at "$1" "$2" && xdotool mousedown 1 sleep 0.08; }
release() { xdotool mouseup 1 sleep 0.2; }
drag() { hold "$1" "$2" && at $((($1 + $3) / 2)) $((($2 + $4) / 2)) && at "$3" "$4" && release; }

# Clicks one of the places at the top of this file.
click_place() {
    local x y
    read -r x y <<<"$1"
    xdotool mousemove $((surround_right + x)) $((surround_top + y)) click 1 sleep 0.3
}

# Writes the picture on standard input as docs/pictures/NAME.png, after any options for convert.
keep() { convert - "${@:2}" +repage +dither -colors 255 -strip "PNG8:$pictures/$1.png"; }

capture() { xdotool mousemove 0 0 sleep 0.8 && import -window "$1" miff:-; }
keep_window() { capture "$window" | keep "$1"; }
keep_dialog() { capture "$(xdotool getactivewindow)" | keep "$1" -bordercolor gray60 -border 1; }
# The panels to the right of the canvas, without the bars above and below them.
keep_panel() {
    capture root | keep "$1" -crop "+$((surround_right + 18))+$((surround_top - 32))" +repage \
        -gravity south -chop 0x22 -bordercolor gray60 -border 1
}

# Adds a frame that lasts this many hundredths of a second. A capture has no pointer, so one is drawn.
film() {
    local X Y
    sleep 0.25
    eval "$(xdotool getmouselocation --shell | grep '^[XY]=')"
    import -window root miff:- | convert -delay "$1" - -fill white -stroke black \
        -draw "translate $((X + 3)),$((Y + 3)) polygon 0,0 0,17 4,13 7,20 10,19 7,12 12,12" \
        -crop +0+20 +repage miff:- >>"$scratch/film.miff"
}

keep_film() {
    convert "$scratch/film.miff" +dither +remap -layers OptimizeFrame -layers OptimizeTransparency -loop 0 \
        "$pictures/$1.gif"
    rm "$scratch/film.miff"
}
