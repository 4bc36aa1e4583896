octant_add_module(tools
    SOURCES
        freehandgesture.cpp
        shapegesture.cpp
        stroke.cpp
        toolbox.cpp
    PUBLIC Octant::document
    PRECOMPILE <QCoreApplication> <QImage> <QObject>
)
