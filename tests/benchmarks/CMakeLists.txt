option(OCTANT_BENCH_PEERS "Build the line benchmark (needs OpenCV, libgd, SDL2, CImg and AGG)" OFF)

# The part that needs no peer is always built, so that CI compiles and lints it.
add_library(bench_lines_harness OBJECT lines/main.cpp lines/contenders.cpp lines/workloads.cpp)
target_include_directories(bench_lines_harness PUBLIC .)
target_link_libraries(bench_lines_harness PUBLIC Octant::raster Qt6::Gui)

if(OCTANT_BENCH_PEERS)
    # OpenCV's CMake package comes only with all of its modules, so its two are found directly.
    find_path(OPENCV_INCLUDE opencv2/imgproc.hpp PATH_SUFFIXES opencv4 REQUIRED)
    find_library(OPENCV_CORE opencv_core REQUIRED)
    find_library(OPENCV_IMGPROC opencv_imgproc REQUIRED)
    find_library(GD gd REQUIRED)
    find_package(SDL2 REQUIRED)
    find_path(CIMG_INCLUDE CImg.h REQUIRED)
    find_path(AGG_INCLUDE agg_renderer_primitives.h PATH_SUFFIXES agg2 REQUIRED)

    add_executable(bench_lines lines/libraries.cpp)
    target_include_directories(bench_lines SYSTEM PRIVATE ${OPENCV_INCLUDE} ${CIMG_INCLUDE} ${AGG_INCLUDE})
    target_link_libraries(bench_lines PRIVATE
        bench_lines_harness ${OPENCV_IMGPROC} ${OPENCV_CORE} ${GD} SDL2::SDL2)
endif()

add_executable(bench_atlas atlas.cpp)
target_link_libraries(bench_atlas PRIVATE Octant::formats)

# It asks glibc how much memory is in use.
if(LINUX)
    add_executable(bench_editor editor.cpp)
    target_link_libraries(bench_editor PRIVATE octant_window_helpers)
endif()
