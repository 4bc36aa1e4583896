octant_add_module(ui/base
    SOURCES
        actions.cpp
        actiontable.cpp
        background.cpp
        binding.cpp
        canvaskeys.cpp
        clipboard.cpp
        framepacer.cpp
        icons.cpp
        keyrouting.cpp
        messages.cpp
        obstacles.cpp
        player.cpp
        preferences.cpp
        swatch.cpp
        taborder.cpp
        theme.cpp
        workspace.cpp
    PUBLIC Octant::formats Octant::tools Qt6::Widgets
    PRIVATE Qt6::Svg
    PRECOMPILED widgets
)
octant_optimise_lightly(octant_ui_base)

qt_add_resources(icons ${PROJECT_SOURCE_DIR}/resources/icons.qrc)
target_sources(octant_ui_base PRIVATE ${icons})
set_source_files_properties(${icons} PROPERTIES
    SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)
