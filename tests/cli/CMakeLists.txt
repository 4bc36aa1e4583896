octant_add_tests(
    NAMES
        batch
        batchfiles
        commandline
        export
        inputs
        teaching
        textbooks
        versioning
    LINK Octant::formats Octant::lesson
)
