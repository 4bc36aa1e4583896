octant_add_module(cli
    SOURCES
        arguments.cpp
        batch/batch.cpp
        batch/choosing.cpp
        batch/input.cpp
        batch/options.cpp
        batch/outputs.cpp
        batch/request.cpp
        batch/values.cpp
        checkcommand.cpp
        commandline.cpp
        comparecommand.cpp
        diffcommand.cpp
        exportcommand.cpp
        infocommand.cpp
        lessonarguments.cpp
        markcommand.cpp
        palettecommand.cpp
        sheetarguments.cpp
        terminalprogress.cpp
        tileexport.cpp
        tracecommand.cpp
        worksheetcommand.cpp
    PUBLIC Octant::support
    PRIVATE Octant::edits Octant::formats Octant::handouts Octant::lesson
    PRECOMPILED core
)
octant_optimise_lightly(octant_cli)
