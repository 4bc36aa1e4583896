octant_add_module(ui/canvas
    SOURCES
        canvasbuffer.cpp
        canvasinput.cpp
        canvasview.cpp
        guidepainting.cpp
        jaggymarks.cpp
        onionskin.cpp
        overlay.cpp
        shrinking.cpp
        tilegrid.cpp
        viewtransform.cpp
    PUBLIC Octant::ui_base
    PRIVATE Qt6::Concurrent
    PRECOMPILED widgets
)
octant_vectorise(shrinking.cpp)
