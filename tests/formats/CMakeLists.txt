octant_add_tests(
    NAMES
        asepritecorpus
        corpus
        files
        flatfiles
        layered
        losses
        nativewriter
        palettes
        pictures
        png
        recoveryfolder
        shapefiles
        sheets
        tiled
    LINK Octant::formats
)
