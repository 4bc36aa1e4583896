# The English catalogue holds only the plural forms. The others are machine-translated.
set(compiled "")
foreach(language de en es zh_CN)
    set(qm ${CMAKE_CURRENT_BINARY_DIR}/octant_${language}.qm)
    set(ts ${CMAKE_CURRENT_SOURCE_DIR}/octant_${language}.ts)
    add_custom_command(OUTPUT ${qm} DEPENDS ${ts} COMMAND Qt6::lrelease -silent ${ts} -qm ${qm} VERBATIM)
    list(APPEND compiled ${qm})
endforeach()

add_library(octant_translations STATIC)
target_link_libraries(octant_translations PRIVATE Qt6::Core)
qt_add_resources(octant_translations translations
    PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
