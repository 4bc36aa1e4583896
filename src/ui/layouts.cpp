#include "ui/layouts.h"

#include "ui/base/actions.h"
#include "ui/compare/comparepanel.h"

#include <QActionGroup>
#include <QDockWidget>
#include <QHBoxLayout>
#include <QMainWindow>
#include <QMenuBar>
#include <QScreen>
#include <QSettings>
#include <QToolButton>

namespace octant {
namespace {

constexpr auto GeometryKey = "window/geometry";
constexpr auto DrawingKey = "window/drawing";
constexpr int ColourWidth = 196;
constexpr int SideWidth = 480; // of the panels beside the canvas in a low window

QString stateKeyOf(Layouts::Kind kind)
{
    return kind == Layouts::Kind::Draw ? "window/drawLayout" : "window/layout";
}

QString actionIdOf(Layouts::Kind kind)
{
    return kind == Layouts::Kind::Draw ? "layout.draw" : "layout.learn";
}

} // namespace

Layouts::Layouts(QMainWindow &window, const Actions &actions)
    : QObject(&window), m_window(window), m_actions(actions)
{
    // Its fields can be narrower than they ask to be.
    dock("timelineDock")->widget()->setMinimumWidth(SideWidth);

    const QSettings settings;
    if (!window.restoreGeometry(settings.value(GeometryKey).toByteArray())) {
        window.resize(window.screen()->availableSize().expandedTo(window.minimumSizeHint()));
        window.setWindowState(Qt::WindowMaximized);
    }
    arrangeForLearning();
    m_learningState = window.saveState();

    addSwitch();
    actions.on("view.resetLayout", [this] {
        leaveProjector();
        arrange({});
    });
    m_kind = settings.value(DrawingKey).toBool() ? Kind::Draw : Kind::Learn;
    arrange(settings.value(stateKeyOf(m_kind)).toByteArray());
}

void Layouts::suggest(Kind kind)
{
    if (!QSettings().contains(DrawingKey))
        switchTo(kind);
}

void Layouts::save() const
{
    leaveProjector();
    QSettings settings;
    settings.setValue(GeometryKey, m_window.saveGeometry());
    settings.setValue(DrawingKey, m_kind == Kind::Draw);
    settings.setValue(stateKeyOf(m_kind), m_window.saveState());
}

QDockWidget *Layouts::dock(const char *name) const
{
    return m_window.findChild<QDockWidget *>(name);
}

void Layouts::addSwitch()
{
    auto *group = new QActionGroup(this);
    auto *buttons = new QWidget(m_window.menuBar());
    auto *row = new QHBoxLayout(buttons);
    row->setContentsMargins(0, 0, 4, 0);
    row->setSpacing(0);
    for (const Kind kind : {Kind::Draw, Kind::Learn}) {
        auto *button = new QToolButton;
        button->setObjectName(actionIdOf(kind));
        button->setDefaultAction(group->addAction(m_actions[actionIdOf(kind)]));
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::NoFocus);
        row->addWidget(button);
        m_actions.on(actionIdOf(kind), [this, kind] { switchTo(kind); });
    }
    m_window.menuBar()->setCornerWidget(buttons);
}

void Layouts::switchTo(Kind kind)
{
    if (kind == m_kind)
        return;
    leaveProjector();
    QSettings settings;
    settings.setValue(stateKeyOf(m_kind), m_window.saveState());
    m_kind = kind;
    arrange(settings.value(stateKeyOf(kind)).toByteArray());
}

void Layouts::arrange(const QByteArray &remembered)
{
    // Whether this one shows depends on the sprite, not on the layout.
    QDockWidget *tileset = dock("tilesetDock");
    const bool hidesTileset = tileset->isHidden();

    m_actions[actionIdOf(m_kind)]->setChecked(true);
    auto *compare = m_window.findChild<ComparePanel *>();
    // It stays compact until it has left its wide place in Draw, where the whole comparison would
    // be set side by side and then insist on that width.
    if (m_kind == Kind::Draw)
        compare->setCompact(true);
    if (!m_window.restoreState(remembered)) {
        m_window.restoreState(m_learningState);
        if (m_kind == Kind::Draw)
            arrangeForDrawing();
        else
            arrangeForLearning();
    }
    compare->setCompact(m_kind == Kind::Draw);
    tileset->setHidden(hidesTileset);
}

void Layouts::arrangeForLearning()
{
    QDockWidget *colours = dock("colourDock");
    QDockWidget *compare = dock("compareDock");
    QDockWidget *timeline = dock("timelineDock");
    m_window.setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    m_window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    dock("historyDock")->hide();
    m_window.tabifyDockWidget(compare, dock("tilesetDock"));
    const int compareWidth = std::clamp(m_window.width() * 32 / 100, 410, 560);
    m_window.resizeDocks({colours, compare}, {ColourWidth, compareWidth}, Qt::Horizontal);
    m_window.resizeDocks({colours, dock("previewDock")}, {400, 110}, Qt::Vertical);
    m_window.resizeDocks({timeline}, {std::max(m_window.height() / 5, 170)}, Qt::Vertical);
}

void Layouts::arrangeForDrawing()
{
    constexpr int EightLayersHigh = 256;
    constexpr int CompareWidth = 280;
    constexpr int TilesetWidth = 300;
    QDockWidget *colours = dock("colourDock");
    QDockWidget *compare = dock("compareDock");
    QDockWidget *preview = dock("previewDock");
    QDockWidget *timeline = dock("timelineDock");

    // In a low window, a timeline under the canvas would leave it less than half.
    constexpr int LeastHeightForStrip = 900;
    if (m_window.height() >= LeastHeightForStrip) {
        m_window.splitDockWidget(timeline, compare, Qt::Horizontal);
        m_window.resizeDocks({timeline, compare}, {m_window.width(), CompareWidth * 3 / 2},
                             Qt::Horizontal);
        m_window.resizeDocks({colours, dock("tilesetDock")}, {ColourWidth * 5 / 4, TilesetWidth},
                             Qt::Horizontal);
        m_window.resizeDocks({timeline}, {EightLayersHigh}, Qt::Vertical);
        m_window.resizeDocks({colours, preview},
                             {m_window.height() - EightLayersHigh, EightLayersHigh}, Qt::Vertical);
        return;
    }
    m_window.addDockWidget(Qt::RightDockWidgetArea, colours);
    m_window.addDockWidget(Qt::RightDockWidgetArea, timeline);
    m_window.splitDockWidget(colours, preview, Qt::Horizontal);
    m_window.splitDockWidget(preview, compare, Qt::Vertical);
    m_window.tabifyDockWidget(compare, dock("tilesetDock"));
    m_window.resizeDocks({timeline}, {SideWidth}, Qt::Horizontal);
    m_window.resizeDocks({colours, preview}, {ColourWidth, SideWidth - ColourWidth},
                         Qt::Horizontal);
    const int above = m_window.centralWidget()->y() + EightLayersHigh + 30;
    m_window.resizeDocks({colours, timeline}, {m_window.height() - above, EightLayersHigh},
                         Qt::Vertical);
}

void Layouts::leaveProjector() const
{
    if (QAction *projector = m_actions["learn.projector"]; projector->isChecked())
        projector->trigger();
}

} // namespace octant
