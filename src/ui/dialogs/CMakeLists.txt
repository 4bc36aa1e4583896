octant_add_module(ui/dialogs
    SOURCES
        atlaspages.cpp
        colourbox.cpp
        colourmodedialog.cpp
        commandlist.cpp
        exportchoice.cpp
        exportdialog.cpp
        exportoutlook.cpp
        exportpreview.cpp
        livedialog.cpp
        preferencesdialog.cpp
        propertiesdialog.cpp
        sizedialogs.cpp
        slicedialog.cpp
        tagdialog.cpp
        userdataeditor.cpp
        viewdialogs.cpp
    PUBLIC Octant::ui_base
    PRECOMPILED widgets
)
set_target_properties(octant_ui_dialogs PROPERTIES AUTOUIC ON)
octant_optimise_lightly(octant_ui_dialogs)
