# shellcheck shell=bash
# The README's animation: a line is compared with DDA, and then a clean curve is edited.

start
find_canvas 64
colour 27 && press g && tap 2 2
colour 1 && press l

# The first frame already has a line that differs from DDA's, for viewers that do not animate.
hold 6 18 && at 20 10 && at 30 8 && film 200
for end in "33 7" "36 6" "39 6" "42 5" "44 4"; do
    # shellcheck disable=SC2086 # two numbers
    at $end && film 30
done
at 46 3 && release && film 200

colour 9 && press shift+l
drag 6 56 58 40 && film 40
tap 12 26 && film 40
tap 46 30 && film 120
# A handle sits beside its point.
hold 48 29
for handle in "50 26" "53 22" "56 18" "54 28" "50 38" "46 48" "42 58"; do
    # shellcheck disable=SC2086 # two numbers
    at $handle && film 30
done
release && film 300
keep_film tour
