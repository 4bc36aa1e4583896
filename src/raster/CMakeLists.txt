octant_add_module(raster
    SOURCES
        line.cpp
        region.cpp
)
