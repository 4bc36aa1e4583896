find_package(Threads REQUIRED)

octant_add_module(document
    SOURCES
        bitmap.cpp
        blend.cpp
        blendmodes.cpp
        cels.cpp
        colourmode.cpp
        compositor.cpp
        content.cpp
        dithering.cpp
        document.cpp
        framepicture.cpp
        frames.cpp
        grid.cpp
        history.cpp
        limits.cpp
        mappedregion.cpp
        paint.cpp
        palette.cpp
        pixelops.cpp
        pixelvalues.cpp
        placement.cpp
        quantise.cpp
        resampling.cpp
        shape.cpp
        shapecel.cpp
        shapecoverage.cpp
        shapelayer.cpp
        slice.cpp
        sprite.cpp
        state.cpp
        symmetry.cpp
        tag.cpp
        tilemap.cpp
        tiling.cpp
        transform.cpp
        tween.cpp
    PUBLIC Octant::raster Octant::support Qt6::Gui
    PRIVATE Threads::Threads
    PRECOMPILED core
)

octant_vectorise(blend.cpp)
