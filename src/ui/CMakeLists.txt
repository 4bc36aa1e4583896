foreach(module base canvas compare dialogs manual panels timeline commands)
    add_subdirectory(${module})
endforeach()

octant_add_module(ui
    SOURCES
        application.cpp
        autosaver.cpp
        layouts.cpp
        mainwindow.cpp
        statusbar.cpp
    PUBLIC Octant::ui_commands Octant::ui_compare
    PRECOMPILED widgets
)
set_target_properties(octant_ui PROPERTIES AUTOUIC ON)
octant_optimise_lightly(octant_ui)
