# The engine's tests for a system that has no Qt at hand, such as a cross-compiler's target.
# They are the files of tests/raster, built against the stand-in for Qt Test in this folder.
cmake_minimum_required(VERSION 3.25)
project(OctantPortableTests LANGUAGES C CXX)

set(OCTANT_WERROR ON CACHE BOOL "")
add_subdirectory(../.. octant)
enable_testing()

file(GLOB sources CONFIGURE_DEPENDS ../raster/tst_*.cpp)
set_property(DIRECTORY PROPERTY CMAKE_CONFIGURE_DEPENDS ${sources})
foreach(source ${sources})
    cmake_path(GET source STEM name)

    # In place of moc: every function without arguments after "private slots:" is a test.
    file(READ ${source} text)
    string(REGEX MATCH "QTEST_APPLESS_MAIN\\(([A-Za-z]+)\\)" main "${text}")
    set(class ${CMAKE_MATCH_1})
    string(REGEX REPLACE "^.*\nprivate slots:" "" text "${text}")
    string(REGEX MATCHALL "\n    void [A-Za-z0-9_]+\\(\\)" slots "${text}")
    list(TRANSFORM slots REPLACE "\n    void (.*)\\(\\)" "    {\"\\1\", [this] { \\1()\\\\; }},\n")
    list(JOIN slots "" rows)
    file(CONFIGURE OUTPUT ${name}.moc CONTENT "int ${class}::runSlots() { return QTest::run({\n${rows}}); }\n")

    add_executable(${name} ${source})
    target_include_directories(${name} PRIVATE . .. ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(${name} PRIVATE Octant::raster)
    add_test(NAME ${name} COMMAND ${name})
endforeach()
