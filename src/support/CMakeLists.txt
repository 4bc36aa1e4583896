octant_add_module(support
    SOURCES
        translations.cpp
    PUBLIC Qt6::Core octant_translations
)
