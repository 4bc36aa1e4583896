#include "ui/compare/comparepanel.h"

#include "handouts/solutionfile.h"
#include "lesson/reportformats.h"
#include "lesson/topics/circle.h"
#include "lesson/topics/ellipse.h"
#include "lesson/topics/line.h"
#include "lesson/topics/topics.h"
#include "lesson/workedtrace.h"
#include "raster/shapes.h"
#include "support/tr.h"
#include "ui/base/actions.h"
#include "ui/base/icons.h"
#include "ui/base/obstacles.h"
#include "ui/base/workspace.h"
#include "ui/compare/curveview.h"
#include "ui/compare/figureeditor.h"
#include "ui/compare/markdialog.h"
#include "ui/compare/methodeditor.h"
#include "ui/compare/pages.h"
#include "ui/compare/plotview.h"
#include "ui/compare/projector.h"
#include "ui/compare/solutionexport.h"
#include "ui/compare/topicoffers.h"
#include "ui/compare/worksheetdialog.h"
#include "ui_comparepanel.h"

#include <QClipboard>
#include <QDockWidget>
#include <QMenu>
#include <QTabBar>

namespace octant {

ComparePanel::ComparePanel(Workspace &workspace, const Actions &actions)
    : m_form(std::make_unique<Ui::ComparePanel>()), m_lesson(new Lesson(this)),
      m_plot(new PlotView(*m_lesson)), m_curves(new CurveView), m_offers(new TopicOffers(*m_lesson))
{
    m_form->setupUi(this);
    // Being opaque spares the dock and the window a paint at each move of a rubber band.
    setAutoFillBackground(true);
    auto *editor = new FigureEditor(*m_lesson);
    m_form->figureRow->addWidget(editor);
    QWidget *methods = createMethodEditor(*m_lesson);
    m_form->methodColumn->addWidget(methods);
    m_controls = {
        editor,      methods,       m_form->pages, m_form->examples,     m_form->sideBySide,
        m_form->yUp, m_form->marks, m_form->stamp, m_form->exportButton, m_form->projector};
    m_form->plotColumn->insertWidget(1, m_plot);
    m_form->plotColumn->insertWidget(2, m_curves);
    m_form->plotColumn->addWidget(m_offers);
    m_curves->hide();
    m_form->curves->hide();
    connect(m_form->curves, &QToolButton::toggled, this, &ComparePanel::showCurves);
    m_form->splitter->setSizes({1000, 900});
    addPages();
    addCommands(workspace, actions);

    m_form->sideBySide->setIcon(icon("split"));
    m_form->yUp->setIcon(icon("y-up"));
    m_form->marks->setIcon(icon("mark"));
    connect(m_form->sideBySide, &QToolButton::toggled, m_plot, &PlotView::setSideBySide);
    const auto showWayUp = [this] { m_form->yUp->setChecked(m_lesson->view().yUp); };
    connect(m_lesson, &Lesson::viewChanged, this, showWayUp);
    showWayUp();
    connect(m_form->yUp, &QToolButton::toggled, this,
            [this](bool up) { m_lesson->set(&Lesson::View::yUp, up); });
    connect(m_form->marks, &QToolButton::toggled, this, &ComparePanel::refresh);

    connect(editor, &FigureEditor::accepted, this, &ComparePanel::refresh);
    connect(editor, &FigureEditor::refused, this,
            [this](const QString &message) { m_form->verdict->setText("⚠ " + message); });
    connect(m_lesson, &Lesson::aboutToChange, this, [this] { m_canvasRemark.clear(); });
    connect(m_lesson, &Lesson::changed, this, &ComparePanel::refresh);
    followCanvas(workspace);
    refresh();
}

ComparePanel::~ComparePanel()
{
    // The pages refer to the lesson, which is an older child.
    delete m_form->splitter;
}

void ComparePanel::addPages()
{
    using Mode = Lesson::View::Mode;
    QList<Mode> modes;
    QList<QWidget *> entrances; // what a click on each tab gives the focus to
    const auto add = [&](QWidget *page, const QString &title, Mode mode) {
        m_form->pages->addTab(page, title);
        modes.append(mode);
        entrances.append(page->focusProxy());

        return page;
    };
    add(createTablePage(*m_lesson), Tr::tr("Table"), Mode::Compare);
    add(createStepPage(*m_lesson), Tr::tr("Steps"), Mode::Step);
    m_linePages << add(createErrorPage(*m_lesson), Tr::tr("Error"), Mode::Compare);
    m_linePages << add(createParallelPage(*m_lesson), Tr::tr("Parallel"), Mode::Parallel);
    add(createCheckPage(*m_lesson), Tr::tr("Check"), Mode::Check);
    add(createPracticePage(*m_lesson, *m_plot), Tr::tr("Practice"), Mode::Practice);
    add(createDerivationPage(*m_lesson), Tr::tr("Why"), Mode::Compare);
    m_form->pages->setUsesScrollButtons(false);
    m_form->pages->setElideMode(Qt::ElideRight);
    m_form->pages->tabBar()->setExpanding(true);

    connect(m_form->pages, &QTabWidget::currentChanged, m_plot, [this, modes](int index) {
        m_lesson->set(&Lesson::View::wrongPixel, std::nullopt);
        m_lesson->set(&Lesson::View::mode, modes.value(index));
        refresh();
    });
    connect(
        m_form->pages, &QTabWidget::tabBarClicked, m_plot,
        [entrances](int index) {
            if (QWidget *entrance = entrances.value(index))
                entrance->setFocus();
        },
        Qt::QueuedConnection);
}

void ComparePanel::addExamples()
{
    auto *menu = new QMenu(this);
    m_form->examples->setIcon(icon("examples"));
    m_form->examples->setMenu(menu);
    for (const Topic *topic : allTopics()) {
        QMenu *own = topic == &defaultTopic() ? menu : menu->addMenu(topic->name());
        for (const Topic::Example &example : topic->examples())
            own->addAction(example.name, this, [this, example] {
                m_lesson->setSource(Lesson::Source::Textbook);
                m_lesson->setFigure(example.figure);
            });
        if (own == menu)
            menu->addSeparator();
    }
}

void ComparePanel::addCommands(Workspace &workspace, const Actions &actions)
{
    addExamples();
    m_form->exportButton->setIcon(icon("export"));
    m_form->exportButton->addActions({actions["learn.copyTable"], actions["learn.export"]});
    m_form->stamp->setDefaultAction(actions["learn.stamp"]);
    m_form->projector->setDefaultAction(actions["learn.projector"]);

    actions.on("learn.projector", [this, &actions](bool on) { setProjector(on, actions); });
    actions.on("learn.copyTable", [this, &workspace] {
        QGuiApplication::clipboard()->setText(toTabSeparated(m_lesson->report()));
        emit workspace.notice(Tr::tr("Copied the table."));
    });
    actions.on("learn.export", [this, &workspace] {
        const Plot whole{.trace = &m_lesson->trace(), .comparison = m_lesson->comparison()};
        const bool isStepping = m_lesson->view().mode == Lesson::View::Mode::Step;
        const Plot plot = isStepping ? plotOfStep(whole, std::max(m_lesson->current(), 0)) : whole;
        if (const QString path = exportSolution(this, m_lesson->report(), plot); !path.isEmpty())
            emit workspace.notice(Tr::tr("Exported “%1”.").arg(path));
    });
    actions.on("learn.worksheets", [this, &workspace] {
        if (WorksheetDialog dialog(this, m_lesson->trace()); dialog.exec() == QDialog::Accepted)
            emit workspace.notice(
                Tr::tr("The sheets and the key are in “%1”.").arg(dialog.folder()));
    });
    actions.on("learn.mark", [this] { MarkDialog(this, m_lesson->trace()).exec(); });
    actions.on("learn.stamp", [this, &workspace] {
        const Rect canvas = workspace.sprite().bounds();
        const Figure &figure = m_lesson->figure();
        // Textbooks centre a circle on the origin, which on the canvas is a corner.
        const bool recentres = figure.topic->centre(figure) == Point();
        const Point shift = recentres ? Point{canvas.right / 2, canvas.bottom / 2} : Point();
        if (const Rect box = figure.bounds().translated(shift); box.intersected(canvas) != box)
            emit workspace.notice(Tr::tr("Some or all of the shape lies outside the canvas."));
        const Region pixels = m_lesson->trace().outline(canvas.translated(Point() - shift));
        if (pixels.isEmpty() && figure.topic->isWorked())
            emit workspace.notice(Tr::tr("This result has no pixels on the canvas."));
        workspace.toolbox().stamp(pixels.translated(shift));
    });
}

void ComparePanel::followCanvas(Workspace &workspace)
{
    connect(&workspace.toolbox(), &Toolbox::shapeDrawn, this,
            [this, &workspace](const DrawnShape &drawn) {
                const Rect canvas = workspace.sprite().bounds();
                std::optional<CanvasGesture> gesture = gestureOf(drawn, workspace.state());
                if (gesture)
                    gesture->isAntialiased = workspace.toolbox().shapeEdges() == Edges::Antialiased;
                if (!m_offers->follow(gesture)) {
                    follow(drawn, canvas);
                    m_followed = m_lesson->figure();
                    return;
                }
                const bool isCurve = drawn.kind == DrawnShape::Kind::Curve;
                m_form->curves->setVisible(isCurve);
                if (isCurve)
                    m_curves->setCurve(drawn, canvas);
            });
    connect(&workspace.toolbox(), &Toolbox::aboutToFill, this, [this, &workspace](Point seed) {
        hideCurves();
        m_offers->follow(gestureOfFill(seed, workspace.state(), workspace.toolbox().settings()));
        m_followed = m_lesson->figure();
    });
    connect(m_offers, &TopicOffers::explained, this, [this](const QString &remark) {
        m_form->curves->setChecked(false);
        m_canvasRemark = remark;
        m_followed = m_lesson->figure();
        refresh();
    });

    // The buttons are about the last thing drawn. They go when it is undone or out of sight, and
    // when the lesson moves on to a figure from elsewhere.
    const auto withdraw = [this] {
        m_offers->follow({});
        hideCurves();
    };
    connect(&workspace, &Workspace::switched, this, withdraw);
    connect(&workspace, &Workspace::changed, this, [&workspace, withdraw] {
        if (workspace.document().history().canRedo())
            withdraw();
    });
    // Queued, as a figure from the canvas is noted only after the lesson has taken it.
    connect(
        m_lesson, &Lesson::changed, this,
        [this, withdraw] {
            if (m_followed != m_lesson->figure())
                withdraw();
        },
        Qt::QueuedConnection);
}

void ComparePanel::hideCurves()
{
    m_form->curves->setChecked(false);
    m_form->curves->hide();
}

void ComparePanel::follow(const DrawnShape &drawn, Rect canvas)
{
    using Kind = DrawnShape::Kind;
    const bool isCurve =
        drawn.kind == Kind::Curve || drawn.kind == Kind::Arc || drawn.kind == Kind::Path;
    if (isCurve || drawn.kind == Kind::Ellipse) {
        // An ellipse has a lesson, and shows it unless the user chose the other view for it.
        const bool wasCurve = std::exchange(m_followsCurve, isCurve);
        m_curves->setCurve(drawn, canvas);
        m_form->curves->show();
        if (isCurve || wasCurve)
            m_form->curves->setChecked(isCurve);
    } else {
        hideCurves();
    }

    QString remark;
    if (drawn.kind == DrawnShape::Kind::Line) {
        const Point from = drawn.points.front();
        const Point to = drawn.points.back();
        m_lesson->setSource(Lesson::Source::Canvas);
        m_lesson->setFigure(lineFigure(from, to));
        if (drawn.evenRuns && outline(EvenLine{from, to}) != Region::of(Line(from, to)))
            remark = Tr::tr("The canvas has even runs, unlike this textbook line.");
    } else if (drawn.kind == DrawnShape::Kind::Ellipse) {
        const Rect box = drawn.bounds();
        const Point radii{(box.right - box.left) / 2, (box.bottom - box.top) / 2};
        const Point centre = box.topLeft() + radii;
        m_lesson->setSource(Lesson::Source::Canvas);
        m_lesson->setFigure(box.width() == box.height() ? circleFigure(centre, radii.x)
                                                        : ellipseFigure(centre, radii));
        if (m_lesson->figure().bounds() != box)
            remark = Tr::tr(
                "The canvas has an even size, which no textbook method draws. This is the next smaller one.");
        else if (m_lesson->trace().outline()
                 != (drawn.fit == Fit::Clean ? cleanOutline(Ellipse{box}) : outline(Ellipse{box})))
            remark =
                drawn.fit == Fit::Clean
                    ? Tr::tr(
                          "The canvas has a clean curve, which differs a little from this textbook figure.")
                    : Tr::tr("The canvas differs a little from this textbook figure.");
    }
    if (std::exchange(m_canvasRemark, remark) != remark || m_form->curves->isChecked())
        refresh();
}

void ComparePanel::showCurves(bool shown)
{
    m_plot->setVisible(!shown);
    m_curves->setVisible(shown);
    showControls(!m_isCompact || qobject_cast<Projector *>(parentWidget()));
    refresh();
}

void ComparePanel::setProjector(bool on, const Actions &actions)
{
    QWidget *focus = QApplication::focusWidget();
    if (auto *dock = qobject_cast<QDockWidget *>(parentWidget()); dock && on) {
        auto *projector = new Projector(*dock, *actions["learn.projector"]);
        projector->addActions(actions.inFamilies({"learn"}));
        showControls(true);
        setEnlarged(true);
        projector->showMaximized();
    } else if (auto *projector = qobject_cast<Projector *>(parentWidget()); projector && !on) {
        setEnlarged(false);
        showControls(!m_isCompact);
        setOrientation(Qt::Vertical);
        projector->giveBack();
    }
    if (isAncestorOf(focus))
        focus->setFocus();
}

void ComparePanel::setCompact(bool compact)
{
    m_isCompact = compact;
    showControls(!compact);
}

void ComparePanel::showControls(bool shown)
{
    // They belong to the lesson.
    shown = shown && !m_form->curves->isChecked();
    // The other pages put steps or questions in place of the verdict.
    if (!shown)
        m_form->pages->setCurrentIndex(0);
    for (QWidget *control : std::as_const(m_controls))
        control->setVisible(shown);
    // The window is arranged next, and must not go by the sizes that were cached.
    m_form->plotColumn->activate();
    m_form->splitter->refresh();
    layout()->invalidate();
    layout()->activate();
}

void ComparePanel::setEnlarged(bool on)
{
    constexpr double Factor = 1.6;
    QFont large = QApplication::font();
    large.setPointSizeF(large.pointSizeF() * Factor);
    setFont(on ? large : QFont());
    for (QToolButton *button : findChildren<QToolButton *>())
        button->setIconSize(on ? button->iconSize() * Factor : button->iconSize() / Factor);
    // This comes last, as the pages measure their rows by the font.
    m_lesson->set(&Lesson::View::isProjected, on);
    refresh();
}

void ComparePanel::setOrientation(Qt::Orientation orientation)
{
    if (orientation != m_form->splitter->orientation()) {
        m_form->splitter->setOrientation(orientation);
        m_form->splitter->setSizes({1000, 900});
    }
}

void ComparePanel::resizeEvent(QResizeEvent *)
{
    setOrientation(width() > height() ? Qt::Horizontal : Qt::Vertical);
}

QString ComparePanel::caption() const
{
    const Trace &trace = m_lesson->trace();
    const Comparison *comparison = m_lesson->comparison();
    if (m_lesson->view().mode == Lesson::View::Mode::Practice
        || m_lesson->view().mode == Lesson::View::Mode::Check)
        return {};
    if (m_lesson->view().mode == Lesson::View::Mode::Step)
        return trace.stepCaption();
    if (const WorkedTrace *worked = trace.asWorked()) {
        return m_lesson->view().mode == Lesson::View::Mode::Check
                   ? QString()
                   : worked->verdict() + u' ' + trace.remark();
    }
    QString verdict = comparison ? comparison->verdict() : trace.remark();
    if (!verdict.isEmpty() || !m_canvasRemark.isEmpty())
        return verdict;
    return Tr::tr("%n pixel(s) is/are traced. The paler ones are their mirror images.", nullptr,
                  trace.steps() + 1);
}

void ComparePanel::refresh()
{
    const Comparison *comparison = m_lesson->comparison();
    const QString noRival =
        comparison ? QString() : Tr::tr("This needs two algorithms to compare, as a line has.");
    for (QWidget *page : std::as_const(m_linePages))
        setObstacle(*m_form->pages, page, noRival);
    setObstacle(m_form->marks, noRival);
    enableIf(m_form->sideBySide, {{comparison != nullptr, noRival},
                                  {m_plot->plot().comparison != nullptr,
                                   Tr::tr("This page shows only one algorithm.")}});
    enableIf(m_form->yUp, m_lesson->figure().grid.isEmpty(),
             Tr::tr("A grid of pixels is shown as it is typed, with its first row at the top."));

    const bool showsCurves = m_form->curves->isChecked();
    m_form->verdict->setText(showsCurves ? m_curves->verdict()
                                         : (m_canvasRemark + ' ' + caption()).trimmed());

    QList<Point> marks;
    if (comparison && !showsCurves && m_form->marks->isChecked()) {
        for (const Difference &difference : comparison->differences())
            marks.append(difference.second);
    }
    emit marksChanged(marks);
}

} // namespace octant
