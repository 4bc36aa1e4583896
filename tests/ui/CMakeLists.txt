octant_add_tests(WINDOW
    NAMES
        access
        canvas
        colourmodecommands
        comparepanel
        drawing
        examples
        exportdialog
        filecommands
        filtercommands
        frameranges
        longedits
        manual
        preferences
        randomedits
        recovery
        seeing
        selection
        shapetools
        teachingpanel
        tilesandslices
        timeline
        workedpanel
    LINK Octant::examples
)

foreach(scale 1.25 1.5 2)
    add_test(NAME ui/canvas@${scale} COMMAND tst_canvas)
    set_tests_properties(ui/canvas@${scale} PROPERTIES
        ENVIRONMENT "${test_environment};QT_SCALE_FACTOR=${scale}")
endforeach()

# For ThreadSanitizer, which cannot follow a program that has started another, as the other tests do.
add_test(NAME ui/recovery@threads COMMAND tst_recovery drawingGoesOnWhileASnapshotIsWritten)
set_tests_properties(ui/recovery@threads PROPERTIES ENVIRONMENT "${test_environment}")
