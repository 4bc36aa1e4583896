octant_add_module(ui/manual
    SOURCES
        manual.cpp
        manualcontents.cpp
        manualpage.cpp
        manualstyle.cpp
        manualview.cpp
        manualwindow.cpp
    PUBLIC Octant::ui_base
    PRECOMPILED widgets
)
octant_optimise_lightly(octant_ui_manual)
