#include "ui/base/taborder.h"

#include <QLayout>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>

namespace octant {
namespace {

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
    if (const auto *tabs = qobject_cast<QTabWidget *>(widget)) {
        stops.append(tabs->tabBar());
        for (int i = 0; i < tabs->count(); ++i)
            collectStops(tabs->widget(i), stops);
    } else if (const auto *splitter = qobject_cast<QSplitter *>(widget)) {
        for (int i = 0; i < splitter->count(); ++i)
            collectStops(splitter->widget(i), stops);
    } else if ((widget->focusPolicy() & Qt::TabFocus) != 0) {
        stops.append(widget);
    } else if (widget->layout()) {
        collectStops(widget->layout(), stops);
    }
}

// Tab jumps from a container to its focus proxy. Anywhere but just before that proxy, the container
// would close a loop that the keyboard cannot leave. Qt moves only a widget that takes focus itself.
void putContainersAfter(QWidget *previous, QWidget *stop)
{
    for (QWidget *container = stop->parentWidget(); container; container = container->parentWidget()) {
        if (container->focusProxy() != stop)
            continue;
        const Qt::FocusPolicy policy = container->focusPolicy();
        container->setFocusProxy(nullptr);
        container->setFocusPolicy(Qt::TabFocus);
        QWidget::setTabOrder(previous, container);
        container->setFocusPolicy(policy);
        container->setFocusProxy(stop);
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
    for (qsizetype i = 1; i < stops.size(); ++i)
        putContainersAfter(stops[i - 1], stops[i]);
}

} // namespace octant
