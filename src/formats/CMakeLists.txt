octant_add_module(formats
    SOURCES
        exporter.cpp
        files.cpp
        format.cpp
        opening.cpp
        qtimages.cpp
    PUBLIC Octant::document
    PRECOMPILE <QCoreApplication> <QImage> <QFileInfo>
)
