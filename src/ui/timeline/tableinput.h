#pragma once

#include <QObject>

class QMouseEvent;
class QRubberBand;
class QTableView;

namespace octant {

class TimelineModel;
class Workspace;

/// Takes the mouse from one of the timeline's tables, which owns it.
class TableInput : public QObject
{
public:
    TableInput(Workspace &workspace, QTableView &view, const TimelineModel &model);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

    /// A double click is a press too.
    virtual void press(const QMouseEvent &event) = 0;
    virtual void move(const QMouseEvent &event) = 0;
    virtual void release(const QMouseEvent &event) = 0;

    Workspace &workspace() const { return m_workspace; }
    QTableView &view() const { return m_view; }
    const TimelineModel &model() const { return m_model; }

    /// Shows where what is carried would land, until the next press or release.
    void showDropMark(const QRect &box);

private:
    Workspace &m_workspace;
    QTableView &m_view;
    const TimelineModel &m_model;
    QRubberBand *m_dropMark;
};

} // namespace octant
