# Turns on the strict warnings that serve as the project's type check.
function(octant_strict_warnings target)
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8)
    else()
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion
            -Wno-sign-conversion -Wold-style-cast -Wnon-virtual-dtor -Woverloaded-virtual)
    endif()
    set_target_properties(${target} PROPERTIES COMPILE_WARNING_AS_ERROR ${OCTANT_WERROR})
endfunction()

# octant_add_module(<name> SOURCES <file>... [PUBLIC <lib>...] [PRIVATE <lib>...] [PRECOMPILE <header>...])
#
# Makes src/<name> the library octant_<name>.
# A module's include directory holds only a link to its own folder, so including a module that
# is not linked fails to compile.
function(octant_add_module name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;PUBLIC;PRIVATE;PRECOMPILE")
    set(target octant_${name})
    add_library(${target} STATIC ${arg_SOURCES})
    add_library(Octant::${name} ALIAS ${target})

    # Listed so that moc and IDEs see them.
    file(GLOB_RECURSE headers ${CMAKE_CURRENT_SOURCE_DIR}/*.h)
    target_sources(${target} PRIVATE ${headers})

    set(include_dir ${PROJECT_BINARY_DIR}/include/${name})
    file(MAKE_DIRECTORY ${include_dir})
    file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${include_dir}/${name} SYMBOLIC RESULT failure)
    if(failure)
        set(include_dir ${PROJECT_SOURCE_DIR}/src)
    endif()

    target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${include_dir}>)
    target_compile_features(${target} PUBLIC cxx_std_20)
    target_link_libraries(${target} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
    if(arg_PRECOMPILE)
        target_precompile_headers(${target} PRIVATE ${arg_PRECOMPILE} <ranges> <span>)
    endif()
    octant_strict_warnings(${target})
endfunction()
