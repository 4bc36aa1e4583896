octant_add_module(ui/commands
    SOURCES
        celcommands.cpp
        colourcommands.cpp
        dockcommands.cpp
        drawingcommands.cpp
        examplecommands.cpp
        exportcommands.cpp
        exportmemory.cpp
        exportstore.cpp
        filecommands.cpp
        filtercommands.cpp
        framecommands.cpp
        guidecommands.cpp
        layercommands.cpp
        palettecommands.cpp
        recentfiles.cpp
        saving.cpp
        selectioncommands.cpp
        selectionshapecommands.cpp
        settingscommands.cpp
        shapecommands.cpp
        slicecommands.cpp
        spritecommands.cpp
        tilecommands.cpp
        viewcommands.cpp
    PUBLIC Octant::ui_canvas Octant::ui_dialogs Octant::ui_manual Octant::ui_panels Octant::ui_timeline
    PRIVATE Octant::examples
    PRECOMPILED widgets
)
octant_optimise_lightly(octant_ui_commands)
