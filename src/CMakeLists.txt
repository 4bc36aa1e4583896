octant_precompile(core Qt6::Core <QCoreApplication> <QHash> <QJsonArray> <QJsonDocument>
    <QJsonObject> <QMap> <QRect> <QRegularExpression> <QStringList>)
octant_precompile(widgets Qt6::Widgets <QAbstractItemView> <QApplication> <QBoxLayout> <QComboBox>
    <QDialog> <QLabel> <QMenu> <QMouseEvent> <QPainter> <QPushButton> <QSpinBox> <QToolButton>)

foreach(module support lesson document edits examples tools formats handouts cli ui)
    add_subdirectory(${module})
endforeach()

add_executable(octant main.cpp)
target_link_libraries(octant PRIVATE Octant::cli Octant::ui)
target_compile_definitions(octant PRIVATE OCTANT_VERSION="${PROJECT_VERSION}")
octant_strict_warnings(octant)
target_precompile_headers(octant REUSE_FROM octant_pch_core)
