# What `cmake --install` adds to the engine package, and the .deb that CPack makes of it all.

set(resources ${PROJECT_SOURCE_DIR}/resources)
set(id org.octant.Octant)

install(TARGETS octant)
install(FILES ${resources}/${id}.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ${resources}/${id}.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES ${resources}/${id}.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES ${resources}/octant.svg RENAME ${id}.svg
    DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES ${resources}/octant.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES LICENSE RENAME copyright DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/octant)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME octant)
set(CPACK_PACKAGE_CONTACT "The Octant authors")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Draws and animates sprites with an exact integer rasteriser, and compares\nBresenham's algorithm with DDA step by step.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Plugins, translations and fonts are loaded at run time, so dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, qt6-image-formats-plugins, qt6-translations-l10n, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-wqy-microhei, qt6-wayland, shared-mime-info")
include(CPack)
