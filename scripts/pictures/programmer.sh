# shellcheck shell=bash
# Follows docs/for-programmers.md: builds the project on that page, checks what it prints, and keeps what it draws.

code_in_page() { sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`\`\`/!p}" "$root/docs/for-programmers.md"; }

mkdir chart
ln -s "$root" octant
code_in_page cmake >chart/CMakeLists.txt
code_in_page cpp >chart/main.cpp
cmake -S chart -B chart/build -DCMAKE_BUILD_TYPE=Release >/dev/null
cmake --build chart/build >/dev/null
chart/build/chart | diff - <(code_in_page text)
keep chart -sample 400% <chart.pgm
