octant_add_module(lesson
    SOURCES
        comparison.cpp
        conictrace.cpp
        facts.cpp
        figure.cpp
        json.cpp
        linetrace.cpp
        method.cpp
        notation.cpp
        report.cpp
        steptable.cpp
        trace.cpp
    PUBLIC Octant::raster Octant::support
    PRECOMPILE <QCoreApplication> <QStringList>
)
