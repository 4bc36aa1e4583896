octant_add_module(examples
    SOURCES
        examples.cpp
        islands.cpp
        islandtiles.cpp
        lantern.cpp
        sketch.cpp
        slime.cpp
        sword.cpp
    PUBLIC Octant::document
    PRECOMPILED core
)
octant_optimise_lightly(octant_examples)
