octant_add_module(handouts
    SOURCES
        choicepainter.cpp
        diagrampainter.cpp
        formulapainter.cpp
        marking.cpp
        numberwriter.cpp
        pdfpages.cpp
        plot.cpp
        plotframe.cpp
        solutionfile.cpp
        worksheetfiles.cpp
    PUBLIC Octant::lesson Qt6::Gui
    PRIVATE Octant::formats Qt6::Concurrent Qt6::Svg
    PRECOMPILED core
)
