#include "ui/returnkey.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>

namespace octant {
namespace {

// Fields leave Enter unaccepted, so both of its events travel up to the window.
class ReturnKeyFilter : public QObject
{
public:
    explicit ReturnKeyFilter(QWidget &canvas) : QObject(&canvas), m_canvas(canvas) {}

    bool eventFilter(QObject *, QEvent *event) override
    {
        if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
            return false;
        const int key = static_cast<QKeyEvent *>(event)->key();
        QWidget *focus = QApplication::focusWidget();
        if ((key != Qt::Key_Return && key != Qt::Key_Enter)
            || (!qobject_cast<QLineEdit *>(focus) && !qobject_cast<QAbstractSpinBox *>(focus)))
            return false;
        if (event->type() == QEvent::KeyPress)
            m_canvas.setFocus();
        event->accept();
        return true;
    }

private:
    QWidget &m_canvas;
};

} // namespace

void routeReturnKey(QWidget &window, QWidget &canvas)
{
    window.installEventFilter(new ReturnKeyFilter(canvas));
}

} // namespace octant
