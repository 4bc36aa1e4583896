#pragma once

#include <QTabBar>

namespace octant {

class Document;
class Workspace;

/// A tab for each open document.
class SpriteTabs : public QTabBar
{
    Q_OBJECT

public:
    explicit SpriteTabs(Workspace &workspace);

signals:
    void closeRequested(octant::Document &document);

private:
    void refresh();

    Workspace &m_workspace;
};

} // namespace octant
