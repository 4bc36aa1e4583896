find_package(Qt6 REQUIRED COMPONENTS Test)

# Qt defines the folder of each test for it, which would keep folders from sharing a precompiled header.
set_target_properties(Qt6::Test PROPERTIES INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)

# Each test is one file, for which AUTOMOC would compile a second, empty one.
set(CMAKE_AUTOMOC OFF)

# Two sets of helpers, so that a test without a window is not linked again for every widget.
function(octant_add_test_helpers target source)
    add_library(${target} STATIC ${source})
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR}/tests)
    target_compile_features(${target} PUBLIC cxx_std_20)
    target_link_libraries(${target} PUBLIC Qt6::Gui Qt6::Test)
    # Tests spend their time in the libraries, so optimising them would only slow the build.
    if(NOT MSVC)
        target_compile_options(${target} PUBLIC -O0 -Werror=invalid-pch)
    endif()
endfunction()

octant_add_test_helpers(octant_test_helpers helpers/program.cpp)
target_compile_definitions(octant_test_helpers PUBLIC
    OCTANT_PROGRAM="$<TARGET_FILE_NAME:octant>" OCTANT_TESTS="${CMAKE_CURRENT_SOURCE_DIR}")
target_precompile_headers(octant_test_helpers PRIVATE
    <QImage> <QJsonObject> <QTemporaryDir> <QTest> <random> <ranges> <span>)

octant_add_test_helpers(octant_window_helpers helpers/editor.cpp)
target_link_libraries(octant_window_helpers PUBLIC Octant::ui octant_test_helpers)
# Qt 6.4 compares two empty lists of integers by handing memcmp() a null pointer. A test's copy of that
# inline function is the one that the linker keeps, so it is enough not to check it here.
if(OCTANT_SANITIZE MATCHES undefined)
    target_compile_options(octant_window_helpers PUBLIC -fno-sanitize=nonnull-attribute)
endif()
target_precompile_headers(octant_window_helpers PRIVATE <QtWidgets> <QTest> <random> <ranges> <span>)

set(test_environment QT_QPA_PLATFORM=offscreen LC_ALL=C.UTF-8 LANGUAGE=en
    TSAN_OPTIONS=ignore_noninstrumented_modules=1)

# octant_add_tests([WINDOW] NAMES <name>... [LINK <lib>...])
#
# Makes each tst_<name>.cpp of the current folder the test <folder>/<name>.
function(octant_add_tests)
    cmake_parse_arguments(PARSE_ARGV 0 arg "WINDOW" "" "NAMES;LINK")
    cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME folder)
    set(helpers octant_test_helpers)
    if(arg_WINDOW)
        set(helpers octant_window_helpers)
    endif()
    foreach(name ${arg_NAMES})
        set(target tst_${name})
        qt_generate_moc(${target}.cpp ${target}.moc TARGET ${target})
        add_executable(${target} ${target}.cpp ${CMAKE_CURRENT_BINARY_DIR}/${target}.moc)
        target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
        target_link_libraries(${target} PRIVATE ${helpers} ${arg_LINK})
        target_precompile_headers(${target} REUSE_FROM ${helpers})
        add_test(NAME ${folder}/${name} COMMAND ${target})
        # A test that was skipped as a whole must not show as passed.
        set_tests_properties(${folder}/${name} PROPERTIES ENVIRONMENT "${test_environment}"
            SKIP_REGULAR_EXPRESSION "SKIP +: [A-Za-z]+::initTestCase")
    endforeach()
endfunction()

foreach(folder benchmarks cli document edits formats fuzz handouts lesson raster tools ui)
    add_subdirectory(${folder})
endforeach()

foreach(way installed fetched)
    add_test(NAME package/${way} COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DWAY=${way}
        -DWORK=${CMAKE_CURRENT_BINARY_DIR}/package-${way} -P ${CMAKE_CURRENT_SOURCE_DIR}/package/check.cmake)
endforeach()
# Compiled here too, so that it is linted with the rest.
add_library(octant_package_example OBJECT package/main.cpp)
target_link_libraries(octant_package_example PRIVATE Octant::raster)
