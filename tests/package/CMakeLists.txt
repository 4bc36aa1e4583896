# A project outside Octant that uses the engine, built by check.cmake.
cmake_minimum_required(VERSION 3.25)
project(Outside LANGUAGES CXX)

if(OCTANT_URL)
    include(FetchContent)
    FetchContent_Declare(Octant GIT_REPOSITORY ${OCTANT_URL} GIT_TAG main)
    FetchContent_MakeAvailable(Octant)
else()
    find_package(OctantRaster 0.1 REQUIRED)
endif()

add_executable(outside main.cpp)
target_link_libraries(outside PRIVATE Octant::raster)
