#include "ui/base/taborder.h"

#include <QLayout>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>

namespace octant {
namespace {

// A container keeps its old place in the order. From there Tab would jump back to its focus proxy,
// in a loop that the keyboard cannot leave.
void passOver(QWidget &container)
{
    if (!container.focusProxy())
        return;
    container.setFocusProxy(nullptr);
    container.setFocusPolicy(Qt::NoFocus);
}

void collectStops(QWidget *widget, QList<QWidget *> &stops);

void collectStops(const QLayout *layout, QList<QWidget *> &stops)
{
    for (int i = 0; i < layout->count(); ++i) {
        if (QWidget *widget = layout->itemAt(i)->widget())
            collectStops(widget, stops);
        else if (const QLayout *inner = layout->itemAt(i)->layout())
            collectStops(inner, stops);
    }
}

void collectStops(QWidget *widget, QList<QWidget *> &stops)
{
    if (auto *tabs = qobject_cast<QTabWidget *>(widget)) {
        passOver(*tabs);
        stops.append(tabs->tabBar());
        for (int i = 0; i < tabs->count(); ++i)
            collectStops(tabs->widget(i), stops);
    } else if (const auto *splitter = qobject_cast<QSplitter *>(widget)) {
        for (int i = 0; i < splitter->count(); ++i)
            collectStops(splitter->widget(i), stops);
    } else if ((widget->focusPolicy() & Qt::TabFocus) != 0) {
        stops.append(widget);
    } else if (widget->layout()) {
        passOver(*widget);
        collectStops(widget->layout(), stops);
    }
}

} // namespace

void setTabOrderByLayout(const QList<QWidget *> &parts)
{
    QList<QWidget *> stops;
    for (QWidget *part : parts)
        collectStops(part, stops);
    for (qsizetype i = 1; i < stops.size(); ++i)
        QWidget::setTabOrder(stops[i - 1], stops[i]);
}

} // namespace octant
