#pragma once

#include "document/document.h"

class QWidget;

namespace octant {

class Actions;
class Workspace;

/// New, Open, Save, Export and Close, with the questions that keep work from being lost.
class FileCommands : public QObject
{
public:
    FileCommands(Workspace &workspace, const Actions &actions, QWidget *window);

    void open(const QString &path);
    void close(Document &document);

    /// Offers to save each changed document. False if the user would rather stay.
    bool confirmClosingAll();

private:
    void create();
    void exportCurrent();
    bool save(Document &document);
    bool saveAs(Document &document);
    bool saveTo(Document &document, const QString &path);
    bool confirmClosing(Document &document);

    Workspace &m_workspace;
    QWidget *m_window;
};

} // namespace octant
