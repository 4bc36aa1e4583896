find_package(Threads REQUIRED)

octant_add_module(raster
    SOURCES
        bands.cpp
        bezier.cpp
        brush.cpp
        clean.cpp
        clip.cpp
        corridor.cpp
        draw.cpp
        floodfill.cpp
        line.cpp
        parallel.cpp
        path.cpp
        pieces.cpp
        pixelperfect.cpp
        polygonfill.cpp
        polyline.cpp
        region.cpp
        runorder.cpp
        runsearch.cpp
        shapes.cpp
        strands.cpp
        tidy.cpp
    PRIVATE Threads::Threads
)
set_target_properties(octant_raster PROPERTIES EXPORT_NAME raster POSITION_INDEPENDENT_CODE ON)
target_include_directories(octant_raster PUBLIC $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/octant>)

if(PROJECT_IS_TOP_LEVEL)
    include(CMakePackageConfigHelpers)
    set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/OctantRaster)
    write_basic_package_version_file(OctantRasterConfigVersion.cmake COMPATIBILITY AnyNewerVersion)

    install(TARGETS octant_raster EXPORT OctantRasterTargets)
    install(EXPORT OctantRasterTargets NAMESPACE Octant:: DESTINATION ${package_dir})
    install(FILES OctantRasterConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/OctantRasterConfigVersion.cmake
        DESTINATION ${package_dir})
    install(FILES bezier.h brush.h circle.h clean.h clip.h draw.h ellipse.h floodfill.h geometry.h line.h
        parallel.h path.h pixelperfect.h polygonfill.h polyline.h region.h shapes.h strands.h tidy.h wuline.h
        DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/octant/raster)
endif()
