# The pages that Help ▸ Manual shows, laid out as in the checkout so that their links hold.
#
# They are not under share/doc, which small systems leave out. The build folder gets links to the
# same files, so a program that is not installed finds them too.

set(manual_destination ${CMAKE_INSTALL_DATADIR}/octant/manual)

foreach(entry README.md CONTRIBUTING.md LICENSE docs translations/README.md)
    cmake_path(GET entry PARENT_PATH folder)
    if(IS_DIRECTORY ${PROJECT_SOURCE_DIR}/${entry})
        install(DIRECTORY ${entry} DESTINATION ${manual_destination}/${folder})
    else()
        install(FILES ${entry} DESTINATION ${manual_destination}/${folder})
    endif()

    set(link_folder ${PROJECT_BINARY_DIR}/manual/${folder})
    file(MAKE_DIRECTORY ${link_folder})
    file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${entry} ${PROJECT_BINARY_DIR}/manual/${entry}
        SYMBOLIC RESULT failure)
    if(failure)
        file(COPY ${entry} DESTINATION ${link_folder})
    endif()
endforeach()

# Both are relative to the program, so an installation can be moved.
file(RELATIVE_PATH installed_manual ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/octant/manual)
get_target_property(program_folder octant RUNTIME_OUTPUT_DIRECTORY)
if(NOT program_folder)
    get_target_property(program_folder octant BINARY_DIR)
endif()
file(RELATIVE_PATH built_manual ${program_folder} ${PROJECT_BINARY_DIR}/manual)
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/include/ui_manual/manualfolders.h CONTENT [[
#pragma once

namespace octant {

inline constexpr const char *InstalledManualFolder = "@installed_manual@";
inline constexpr const char *BuiltManualFolder = "@built_manual@";

} // namespace octant
]] @ONLY)
target_include_directories(octant_ui_manual PRIVATE ${PROJECT_BINARY_DIR}/include/ui_manual)
