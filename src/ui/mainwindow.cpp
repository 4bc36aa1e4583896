#include "ui/mainwindow.h"

#include "ui/actions.h"
#include "ui/canvas/canvasview.h"
#include "ui/commands/commands.h"
#include "ui/commands/filecommands.h"
#include "ui/compare/comparepanel.h"
#include "ui/icons.h"
#include "ui/panels/colourpanel.h"
#include "ui/panels/spritetabs.h"
#include "ui/statusbar.h"
#include "ui_mainwindow.h"

#include <QCloseEvent>

namespace octant {

MainWindow::MainWindow()
    : m_actions(new Actions(this)), m_files(new FileCommands(m_workspace, *m_actions, this))
{
    Ui::MainWindow form;
    form.setupUi(this);
    setWindowIcon(applicationIcon());
    m_actions->fill(*menuBar());
    form.toolBar->addActions(m_actions->inMenu("tool"));

    auto *tabs = new SpriteTabs(m_workspace);
    auto *canvas = new CanvasView(m_workspace);
    auto *compare = new ComparePanel(m_workspace, *m_actions);
    form.centreLayout->addWidget(tabs);
    form.centreLayout->addWidget(canvas);
    form.colourDock->setWidget(new ColourPanel(m_workspace, *m_actions));
    form.compareDock->setWidget(compare);
    setStatusBar(new StatusBar(m_workspace, *canvas));
    resizeDocks({form.colourDock, form.compareDock}, {196, 410}, Qt::Horizontal);

    addDrawingCommands(m_workspace, *m_actions);
    addViewCommands(m_workspace, *m_actions, *canvas);
    addDockCommands(*m_actions, *this);

    connect(tabs, &SpriteTabs::closeRequested, m_files, &FileCommands::close);

    connect(compare, &ComparePanel::marksChanged, canvas, &CanvasView::setMarks);

    const auto showTitle = [this] {
        setWindowTitle(displayName(m_workspace.document()).replace("[*]", "[*][*]") + "[*]");
        setWindowModified(m_workspace.document().isModified());
    };
    connect(&m_workspace, &Workspace::changed, this, showTitle);
    showTitle();
    canvas->setFocus();
}

MainWindow::~MainWindow()
{
    // The parts refer to the workspace, which as a member would otherwise go before them.
    hide();
    while (QWidget *part = findChild<QWidget *>(QString(), Qt::FindDirectChildrenOnly))
        delete part;
}

void MainWindow::open(const QStringList &paths)
{
    for (const QString &path : paths)
        m_files->open(path);
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    event->setAccepted(m_files->confirmClosingAll());
}

} // namespace octant
