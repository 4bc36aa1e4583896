octant_add_tests(
    NAMES
        batch
        commandline
        export
        inputs
        teaching
        textbooks
        versioning
    LINK Octant::formats Octant::lesson
)
