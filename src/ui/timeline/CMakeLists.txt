octant_add_module(ui/timeline
    SOURCES
        celdelegate.cpp
        celinput.cpp
        frameheader.cpp
        layerdelegate.cpp
        layerinput.cpp
        tableinput.cpp
        timelinemodel.cpp
        timelinepanel.cpp
    PUBLIC Octant::ui_base
    PRECOMPILED widgets
)
set_target_properties(octant_ui_timeline PROPERTIES AUTOUIC ON)
octant_optimise_lightly(octant_ui_timeline)
