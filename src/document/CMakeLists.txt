octant_add_module(document
    SOURCES
        bitmap.cpp
        blend.cpp
        compositor.cpp
        document.cpp
        history.cpp
        limits.cpp
        palette.cpp
        sprite.cpp
    PUBLIC Octant::raster Octant::support Qt6::Gui
    PRECOMPILE <QCoreApplication> <QImage> <QColor>
)
