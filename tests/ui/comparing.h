#pragma once

#include "helpers/editor.h"
#include "ui/compare/comparepanel.h"

#include <QtWidgets>

/// What the tests of the Compare panel share.
namespace octant {

inline void typeNumbers(Editor &editor, const QStringList &numbers)
{
    for (int i = 0; i < numbers.size(); ++i)
        editor.type(QString("number%1").arg(i), numbers[i]);
}

inline QString verdict(Editor &editor)
{
    return editor.find<QLabel>("verdict")->text();
}
inline Lesson &lessonOf(Editor &editor)
{
    return editor.find<ComparePanel>()->lesson();
}

template<typename Button = QAbstractButton>
inline void push(Editor &editor, const QString &name)
{
    QTest::mouseClick(editor.find<Button>(name), Qt::LeftButton);
}

inline void openPage(Editor &editor, int index)
{
    QTabBar *bar = editor.find<QTabWidget>("pages")->tabBar();
    QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(index).center());
}

inline QString label(Editor &editor, const QString &name)
{
    QApplication::processEvents();
    return editor.find<QLabel>(name)->text();
}

inline void drawCurve(Editor &editor, Point control)
{
    editor.key("Shift+L");
    editor.drag({{2, 30}, {40, 30}});
    editor.click(control);
    editor.click({30, 5});
}

} // namespace octant
