cmake_minimum_required(VERSION 3.25)
project(Octant VERSION 0.1.0 LANGUAGES C CXX
    DESCRIPTION "Pixel-art editor that shows how each pixel was chosen")

option(OCTANT_BUILD_APP "Build the editor as well as the engine (needs Qt)" ${PROJECT_IS_TOP_LEVEL})
option(OCTANT_BUILD_TESTS "Build the tests (needs the editor)" OFF)
option(OCTANT_UNITY "Compile the sources of a folder together" ON)
option(OCTANT_WERROR "Treat compiler warnings as errors" OFF)

include(GNUInstallDirs)
include(cmake/Modules.cmake)

if(PROJECT_IS_TOP_LEVEL)
    include(cmake/Toolchain.cmake)
endif()

add_subdirectory(src/raster)

if(OCTANT_BUILD_APP)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg Concurrent LinguistTools)
    set(CMAKE_AUTOMOC ON)
    # Otherwise no module is begun until all those that it uses have been compiled.
    set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
    set(CMAKE_OPTIMIZE_DEPENDENCIES ON)
    set(CMAKE_AUTOUIC_SEARCH_PATHS ${PROJECT_SOURCE_DIR}/forms)
    add_compile_definitions(QT_DISABLE_DEPRECATED_BEFORE=0x060400 QT_NO_FOREACH)
    add_subdirectory(translations)
    add_subdirectory(src)
    include(cmake/Manual.cmake)
    include(cmake/Packaging.cmake)

    if(OCTANT_BUILD_TESTS)
        enable_testing()
        add_subdirectory(tests)
    endif()
endif()
