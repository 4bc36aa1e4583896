# Turns on the strict warnings that serve as the project's type check.
function(octant_strict_warnings target)
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8)
    else()
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion
            -Wno-sign-conversion -Wold-style-cast -Wnon-virtual-dtor -Woverloaded-virtual)
        # Clang 19 reports what GCC 12's own library does inside std::stable_sort().
        target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>)
    endif()
    set_target_properties(${target} PROPERTIES COMPILE_WARNING_AS_ERROR ${OCTANT_WERROR})
endfunction()

# octant_precompile(<name> <library> <header>...)
#
# Makes headers of Qt that modules share, so that each is parsed once in a whole build.
function(octant_precompile name library)
    set(target octant_pch_${name})
    set(source ${CMAKE_CURRENT_BINARY_DIR}/${target}.cpp)
    file(CONFIGURE OUTPUT ${source} CONTENT "")
    add_library(${target} OBJECT ${source})
    set_target_properties(${target} PROPERTIES AUTOMOC OFF)
    target_compile_features(${target} PRIVATE cxx_std_20)
    target_link_libraries(${target} PRIVATE ${library})
    target_precompile_headers(${target} PRIVATE ${ARGN} <deque> <ranges> <span>)
    octant_strict_warnings(${target})
endfunction()

# octant_add_module(<folder> SOURCES <file>... [PUBLIC <lib>...] [PRIVATE <lib>...] [PRECOMPILED <name>])
#
# Makes src/<folder> a library: src/ui/base becomes Octant::ui_base.
# A module's include directory holds only a link to its own folder, so including a module that
# is not linked fails to compile.
function(octant_add_module folder)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "PRECOMPILED" "SOURCES;PUBLIC;PRIVATE")
    string(REPLACE "/" "_" name ${folder})
    set(target octant_${name})
    add_library(${target} STATIC ${arg_SOURCES})
    add_library(Octant::${name} ALIAS ${target})

    # The headers beside the sources are listed so that moc and IDEs see them.
    list(TRANSFORM arg_SOURCES REPLACE "[^/]+$" "*.h" OUTPUT_VARIABLE patterns)
    list(REMOVE_DUPLICATES patterns)
    file(GLOB headers ${patterns})
    target_sources(${target} PRIVATE ${headers})

    set(include_dir ${PROJECT_BINARY_DIR}/include/${name})
    cmake_path(APPEND include_dir ${folder} OUTPUT_VARIABLE link)
    cmake_path(GET link PARENT_PATH link_parent)
    file(MAKE_DIRECTORY ${link_parent})
    file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${link} SYMBOLIC RESULT failure)
    if(failure)
        set(include_dir ${PROJECT_SOURCE_DIR}/src)
    endif()

    target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${include_dir}>)
    target_compile_features(${target} PUBLIC cxx_std_20)
    target_link_libraries(${target} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
    if(arg_PRECOMPILED)
        target_precompile_headers(${target} REUSE_FROM octant_pch_${arg_PRECOMPILED})
        # Most of a Qt source's time goes on the templates that it shares with its neighbours.
        set_target_properties(${target} PROPERTIES UNITY_BUILD ${OCTANT_UNITY} UNITY_BUILD_BATCH_SIZE 16)
    endif()
    octant_strict_warnings(${target})
endfunction()

# Trades a module's speed for a quicker build. For code that waits for the user, or for Qt.
function(octant_optimise_lightly target)
    if(NOT MSVC)
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-Og>)
    endif()
    # At that level GCC takes the moving of an empty std::optional for a read of its value.
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-Wno-maybe-uninitialized>)
    endif()
endfunction()

# For a file whose loops are written to be vectorised, which GCC does in earnest only at this level.
function(octant_vectorise file)
    if(NOT MSVC)
        set_source_files_properties(${file} PROPERTIES
            COMPILE_OPTIONS $<$<NOT:$<CONFIG:Debug>>:-O3> SKIP_PRECOMPILE_HEADERS ON
            SKIP_UNITY_BUILD_INCLUSION ON)
    endif()
endfunction()
