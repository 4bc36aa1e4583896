#include "ui/manual/manualwindow.h"

#include "support/tr.h"
#include "ui/base/icons.h"
#include "ui/base/messages.h"
#include "ui/base/obstacles.h"
#include "ui/manual/manualcontents.h"
#include "ui/manual/manualview.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QScreen>
#include <QShortcut>
#include <QSplitter>
#include <QToolBar>

namespace octant {

ManualWindow::ManualWindow(Manual manual, QWidget *parent)
    : QWidget(parent, Qt::Window), m_manual(std::move(manual)), m_search(new QLineEdit),
      m_contents(new ManualContents(m_manual)), m_view(new ManualView(m_manual))
{
    setAttribute(Qt::WA_QuitOnClose, false);
    m_search->setPlaceholderText(Tr::tr("Search the manual"));
    m_search->setAccessibleName(m_search->placeholderText());
    m_search->setClearButtonEnabled(true);
    m_search->installEventFilter(this);
    m_view->setAccessibleName(Tr::tr("Page of the manual"));

    auto *bar = new QToolBar;
    bar->setIconSize({20, 20});
    addCommands(*bar);
    bar->addWidget(m_search);
    auto *side = new QWidget;
    auto *sideLayout = new QVBoxLayout(side);
    sideLayout->setContentsMargins(4, 4, 0, 0);
    sideLayout->addWidget(bar);
    sideLayout->addWidget(m_contents);
    auto *splitter = new QSplitter;
    splitter->addWidget(side);
    splitter->addWidget(m_view);
    splitter->setChildrenCollapsible(false);
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({290, 830});
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(splitter);
    resize(QSize(1120, 820).boundedTo(screen()->availableSize() * 0.9));

    connect(m_search, &QLineEdit::textChanged, m_contents, [this](const QString &text) {
        m_contents->search(text.simplified().split(' ', Qt::SkipEmptyParts));
        m_view->clearMarks();
    });
    connect(m_search, &QLineEdit::returnPressed, m_contents, &ManualContents::chooseCurrent);
    connect(m_contents, &ManualContents::chosen, m_view, &ManualView::visit);
    connect(m_contents, &ManualContents::itemClicked, m_view, [this] { m_view->setFocus(); });
    connect(m_view, &ManualView::placeChanged, m_contents, &ManualContents::showPlace);
    connect(m_view, &ManualView::placeChanged, this, &ManualWindow::showTitle);
    connect(m_view, &ManualView::failed, this,
            [this](const Error &error) { showError(this, error); });
    showTitle();
    m_view->setFocus();
}

bool ManualWindow::eventFilter(QObject *, QEvent *event)
{
    // The results are stepped through without leaving the search field.
    if (event->type() != QEvent::KeyPress)
        return false;
    const int key = static_cast<QKeyEvent *>(event)->key();
    if (key != Qt::Key_Up && key != Qt::Key_Down)
        return false;
    QCoreApplication::sendEvent(m_contents, event);
    return true;
}

void ManualWindow::addCommands(QToolBar &bar)
{
    const auto addButton = [&](const QString &iconName, const QString &text,
                               const QKeySequence &key, void (ManualView::*go)(),
                               void (ManualView::*available)(bool), const QString &obstacle) {
        QAction *action = bar.addAction(icon(iconName), text, key, m_view, go);
        action->setToolTip(QString("%1 (%2)").arg(text, key.toString(QKeySequence::NativeText)));
        setObstacle(action, obstacle);
        connect(m_view, available, action,
                [action, obstacle](bool isAvailable) { enableIf(action, isAvailable, obstacle); });
    };
    addButton("back", Tr::tr("Back"), QKeySequence::Back, &ManualView::backward,
              &ManualView::backwardAvailable, Tr::tr("This is the first page that you opened."));
    addButton("forward", Tr::tr("Forward", "to the next page"), QKeySequence::Forward,
              &ManualView::forward, &ManualView::forwardAvailable,
              Tr::tr("You have not gone back from any page."));

    const auto onKey = [this](const char *keys, const std::function<void()> &run) {
        auto *shortcut = new QShortcut(this);
        shortcut->setKeys(QKeySequence::listFromString(keys));
        connect(shortcut, &QShortcut::activated, this, run);
    };
    onKey("Ctrl+F", [this] {
        m_search->setFocus();
        m_search->selectAll();
    });
    onKey("F6", [this] {
        if (m_view->hasFocus())
            m_contents->setFocus();
        else
            m_view->setFocus();
    });
    onKey("F3", [this] { m_view->showNextMark(); });
    onKey("Alt+Home", [this] { m_view->home(); });
    onKey("Ctrl++; Ctrl+=", [this] { m_view->zoomIn(); });
    onKey("Ctrl+-", [this] { m_view->zoomOut(); });
    onKey("Ctrl+W", [this] { close(); });
    onKey("Esc", [this] { leave(); });
}

void ManualWindow::showTitle()
{
    const QString &path = m_view->place().page;
    const QString title = m_manual.pages().value(path, {path, path, {}}).title;
    setWindowTitle(path == Manual::FrontPage ? Tr::tr("Manual") : Tr::tr("Manual: %1").arg(title));
}

// Leaves the search, or if there is none, the window.
void ManualWindow::leave()
{
    if (m_search->text().isEmpty()) {
        close();
        return;
    }
    m_search->clear();
    m_view->setFocus();
}

void showManual(QWidget &editor)
{
    auto *window = editor.findChild<ManualWindow *>();
    if (!window) {
        const Result<Manual> manual = Manual::ofThisProgram();
        if (!manual)
            return showError(&editor, manual.error());
        window = new ManualWindow(*manual, &editor);
    }
    window->setWindowState(window->windowState() & ~Qt::WindowMinimized);
    window->show();
    window->raise();
    window->activateWindow();
}

} // namespace octant
