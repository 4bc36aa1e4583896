#include "ui/mainwindow.h"

#include "ui/base/actions.h"
#include "ui/base/canvaskeys.h"
#include "ui/base/framepacer.h"
#include "ui/base/icons.h"
#include "ui/base/keyrouting.h"
#include "ui/base/obstacles.h"
#include "ui/base/taborder.h"
#include "ui/canvas/canvasview.h"
#include "ui/commands/commands.h"
#include "ui/commands/filecommands.h"
#include "ui/compare/comparepanel.h"
#include "ui/panels/colourpanel.h"
#include "ui/panels/historylist.h"
#include "ui/panels/previewview.h"
#include "ui/panels/spritetabs.h"
#include "ui/panels/tilesetpanel.h"
#include "ui/panels/toolbuttons.h"
#include "ui/panels/tooloptions.h"
#include "ui/panels/transformoptions.h"
#include "ui/statusbar.h"
#include "ui/timeline/timelinepanel.h"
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
    addToolButtons(*form.toolBar, *m_actions);
    addToolOptions(*form.optionsBar, m_workspace, *m_actions);
    addTransformOptions(*form.optionsBar, m_workspace, *m_actions);
    new FramePacer(this);

    auto *tabs = new SpriteTabs(m_workspace);
    auto *canvas = new CanvasView(m_workspace);
    auto *colours = new ColourPanel(m_workspace, *m_actions);
    auto *compare = new ComparePanel(m_workspace, *m_actions);
    form.centreLayout->addWidget(tabs);
    form.centreLayout->addWidget(canvas);
    form.colourDock->setWidget(colours);
    form.compareDock->setWidget(compare);
    form.timelineDock->setWidget(createTimeline(m_workspace, *m_actions));
    form.previewDock->setWidget(new PreviewView(m_workspace));
    form.historyDock->setWidget(createHistoryList(m_workspace));
    form.tilesetDock->setWidget(createTilesetPanel(m_workspace, *m_actions));
    setStatusBar(new StatusBar(m_workspace, *canvas));

    addDrawingCommands(m_workspace, *m_actions, *canvas);
    addSelectionCommands(m_workspace, *m_actions, *canvas);
    addColourCommands(m_workspace, *m_actions, colours->paletteView());
    addRampCommands(m_workspace, *m_actions);
    addFilterCommands(m_workspace, *m_actions, *this);
    addSelectionShapeCommands(m_workspace, *m_actions, *this);
    addSpriteCommands(m_workspace, *m_actions, *this);
    addExampleCommands(m_workspace, *m_actions);
    addExportCommands(m_workspace, *m_actions, *this);
    addLayerCommands(m_workspace, *m_actions);
    addFrameCommands(m_workspace, *m_actions, *this);
    addViewCommands(m_workspace, *m_actions, *canvas);
    addGuideCommands(m_workspace, *m_actions, *canvas);
    addSettingsCommands(*m_actions, *canvas, *this);
    addShapeCommands(m_workspace, *m_actions, *this);
    addSliceCommands(m_workspace, *m_actions, *this);
    addDockCommands(*m_actions, *this);
    addTileCommands(m_workspace, *m_actions, *form.tilesetDock);
    m_layouts = new Layouts(*this, *m_actions);
    setTabOrderByLayout({form.optionsBar, form.centre, form.timelineDock->widget(), compare,
                         form.colourDock->widget()});
    explainObstacles(*this, [this](const QString &reason) { emit m_workspace.notice(reason); });
    routeReturnKey(*this, *canvas);
    keepKeysOnCanvas(*this, *canvas);
    for (QDockWidget *dock :
         {form.colourDock, form.previewDock, form.historyDock, form.tilesetDock})
        leaveKeysOnClick(*dock);
    withholdErasingKeys(*compare);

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
    while (auto *part = findChild<QWidget *>(QString(), Qt::FindDirectChildrenOnly))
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
    if (event->isAccepted())
        m_layouts->save();
}

} // namespace octant
