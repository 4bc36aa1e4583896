foreach(module support lesson document tools formats cli ui)
    add_subdirectory(${module})
endforeach()

add_executable(octant main.cpp)
target_link_libraries(octant PRIVATE Octant::cli Octant::ui)
target_compile_definitions(octant PRIVATE OCTANT_VERSION="${PROJECT_VERSION}")
octant_strict_warnings(octant)
