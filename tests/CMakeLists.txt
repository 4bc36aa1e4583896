find_package(Qt6 REQUIRED COMPONENTS Test)

# Each test is one file, for which AUTOMOC would compile a second, empty one.
set(CMAKE_AUTOMOC OFF)

add_library(octant_test_helpers STATIC helpers/editor.cpp helpers/program.cpp)
target_include_directories(octant_test_helpers PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(octant_test_helpers PUBLIC Octant::ui Qt6::Test)
target_compile_definitions(octant_test_helpers PUBLIC
    OCTANT_PROGRAM="$<TARGET_FILE_NAME:octant>" OCTANT_TESTS="${CMAKE_CURRENT_SOURCE_DIR}")
target_precompile_headers(octant_test_helpers PRIVATE <QtWidgets> <QTest> <random> <ranges> <span>)
# Tests spend their time in the libraries, so optimising them would only slow the build.
if(NOT MSVC)
    target_compile_options(octant_test_helpers PUBLIC -O0)
endif()

set(tests
    cli/commandline
    cli/export
    cli/textbooks
    document/bitmap
    document/edits
    formats/corpus
    formats/files
    formats/nativewriter
    formats/palettes
    formats/pictures
    fuzz/mutations
    lesson/check
    lesson/trace
    raster/draw
    raster/line
    raster/parallel
    raster/paths
    raster/region
    raster/shapes
    ui/canvas
    ui/comparepanel
    ui/drawing
    ui/filecommands
    ui/frameranges
    ui/preferences
    ui/randomedits
    ui/recovery
    ui/selection
    ui/shapetools
    ui/timeline
)
foreach(name ${tests})
    string(REPLACE "/" "/tst_" source ${name}.cpp)
    cmake_path(GET source STEM target)
    qt_generate_moc(${source} ${target}.moc TARGET ${target})
    add_executable(${target} ${source} ${CMAKE_CURRENT_BINARY_DIR}/${target}.moc)
    target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(${target} PRIVATE octant_test_helpers)
    target_precompile_headers(${target} REUSE_FROM octant_test_helpers)
    add_dependencies(${target} octant)
    add_test(NAME ${name} COMMAND ${target})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8;LANGUAGE=en")
endforeach()

foreach(scale 1.25 1.5 2)
    add_test(NAME ui/canvas@${scale} COMMAND tst_canvas)
    set_tests_properties(ui/canvas@${scale} PROPERTIES
        ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8;QT_SCALE_FACTOR=${scale}")
endforeach()

foreach(way installed fetched)
    add_test(NAME package/${way} COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DWAY=${way}
        -DWORK=${CMAKE_CURRENT_BINARY_DIR}/package-${way} -P ${CMAKE_CURRENT_SOURCE_DIR}/package/check.cmake)
endforeach()
# Compiled here too, so that it is linted with the rest.
add_library(octant_package_example OBJECT package/main.cpp)
target_link_libraries(octant_package_example PRIVATE Octant::raster)

add_subdirectory(benchmarks)
add_subdirectory(fuzz)
