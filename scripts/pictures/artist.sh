# shellcheck shell=bash
# Follows docs/for-artists.md.

# An indexed sprite
convert "$root/scripts/pictures/slime.xpm" -strip "PNG8:$pictures/slime.png"
cp "$pictures/slime.png" .
start slime.png
find_canvas 16
press i && tap 8 6
run "Edit Palette Entry"
click_place "$hex_field_in_draw" && press ctrl+a && write "#3fa0e8" && press Return
keep_window indexed
run "Edit Palette Entry"
press ctrl+s

# A sword
start
press ctrl+1 ctrl+shift+n
find_canvas 64
colour 1 && press shift+d
tap 13 42 && tap 13 15 && tap 16 9 && tap 19 15 && tap 19 42 && press Return
colour 13 && press l plus plus && drag 16 54 16 46
colour 18 && drag 9 44 23 44
colour 5 && press v && tap 13 30 && run "Fill Shape with Primary"
press ctrl+a && drag 16 32 16 51
keep_window sword-pivot
press_for_window y && write 4 && press_for_window Return
run "Type the Shape" && press ctrl+a && write 90 && press Return
press F3 comma comma
keep_window sword-tween
press_for_window ctrl+s && write "$scratch/sword.octant" && press_for_window Return
"$OCTANT" export sword.octant "$pictures/sword.gif" --scale 3 --background '#8fb4d9' 2>/dev/null

# An atlas
press_for_window ctrl+e
press alt+a End alt+e End alt+m Down Down
keep_dialog atlas

# A tilemap
start
press ctrl+1
run "New Tilemap Layer" && press_for_window Return
find_canvas 64
press m && drag 0 48 15 63
colour 13 && press f ctrl+d
drag 0 48 15 51
colour 22 && press f ctrl+d
press shift+t && drag 20 56 56 56 && drag 40 24 56 24
colour 12 && press b plus && tap 3 55 && tap 11 57 && tap 6 61
keep_window tilemap
