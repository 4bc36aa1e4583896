octant_add_module(ui
    SOURCES
        actions.cpp
        actiontable.cpp
        application.cpp
        autosaver.cpp
        clipboard.cpp
        framepacer.cpp
        icons.cpp
        keyrouting.cpp
        mainwindow.cpp
        preferences.cpp
        statusbar.cpp
        taborder.cpp
        theme.cpp
        workspace.cpp
        canvas/canvasbuffer.cpp
        canvas/canvasinput.cpp
        canvas/canvasview.cpp
        canvas/onionskin.cpp
        canvas/overlay.cpp
        canvas/viewtransform.cpp
        commands/colourcommands.cpp
        commands/dockcommands.cpp
        commands/drawingcommands.cpp
        commands/exportcommands.cpp
        commands/filecommands.cpp
        commands/framecommands.cpp
        commands/layercommands.cpp
        commands/recentfiles.cpp
        commands/saving.cpp
        commands/selectioncommands.cpp
        commands/settingscommands.cpp
        commands/spritecommands.cpp
        commands/viewcommands.cpp
        compare/caption.cpp
        compare/checkpage.cpp
        compare/choicepainter.cpp
        compare/comparepanel.cpp
        compare/errorchart.cpp
        compare/errorpage.cpp
        compare/figureeditor.cpp
        compare/lesson.cpp
        compare/methodeditor.cpp
        compare/octantwheel.cpp
        compare/parallelpage.cpp
        compare/plot.cpp
        compare/plotframe.cpp
        compare/plotview.cpp
        compare/practicepage.cpp
        compare/projector.cpp
        compare/solutionexport.cpp
        compare/steppage.cpp
        compare/tablepage.cpp
        dialogs/background.cpp
        dialogs/commandlist.cpp
        dialogs/exportdialog.cpp
        dialogs/messages.cpp
        dialogs/preferencesdialog.cpp
        dialogs/sizedialogs.cpp
        dialogs/tagdialog.cpp
        panels/colourpanel.cpp
        panels/coloursquare.cpp
        panels/gradientslider.cpp
        panels/historylist.cpp
        panels/paletteview.cpp
        panels/previewview.cpp
        panels/spritetabs.cpp
        panels/swatch.cpp
        panels/tooloptions.cpp
        timeline/celdelegate.cpp
        timeline/celinput.cpp
        timeline/frameheader.cpp
        timeline/player.cpp
        timeline/timelinemodel.cpp
        timeline/timelinepanel.cpp
    PUBLIC Octant::formats Octant::lesson Octant::tools Qt6::Widgets
    PRIVATE Qt6::Svg Qt6::Concurrent
    PRECOMPILE <QtWidgets>
)
set_target_properties(octant_ui PROPERTIES AUTOUIC ON)

qt_add_resources(icons ${PROJECT_SOURCE_DIR}/resources/icons.qrc)
target_sources(octant_ui PRIVATE ${icons})
set_source_files_properties(${icons} PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
