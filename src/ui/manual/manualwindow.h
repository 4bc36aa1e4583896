#pragma once

#include "ui/manual/manual.h"

#include <QWidget>

class QLineEdit;
class QToolBar;

namespace octant {

class ManualContents;
class ManualView;

/// The manual in a window of its own, beside which the editor stays usable.
class ManualWindow : public QWidget
{
    Q_OBJECT

public:
    ManualWindow(Manual manual, QWidget *parent);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void addCommands(QToolBar &bar);
    void showTitle();
    void leave();

    Manual m_manual;
    QLineEdit *m_search;
    ManualContents *m_contents;
    ManualView *m_view;
};

/// Brings up the manual of \a editor, where it was left. Nothing is read before the first call.
void showManual(QWidget &editor);

} // namespace octant
