octant_add_tests(
    NAMES
        commandline
        export
        inputs
        teaching
        textbooks
        versioning
    LINK Octant::formats Octant::lesson
)
