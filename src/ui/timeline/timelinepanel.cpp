#include "ui/timeline/timelinepanel.h"

#include "edits/frameedits.h"
#include "edits/layeredits.h"
#include "support/tr.h"
#include "ui/base/actions.h"
#include "ui/base/binding.h"
#include "ui/timeline/celdelegate.h"
#include "ui/timeline/celinput.h"
#include "ui/timeline/frameheader.h"
#include "ui/timeline/layerdelegate.h"
#include "ui/timeline/layerinput.h"
#include "ui/timeline/timelinemodel.h"
#include "ui_timelinepanel.h"

#include <QScopedValueRollback>
#include <QScrollBar>

namespace octant {
namespace {

constexpr QSize SmallIcon(16, 16);

// Keeps the layers level with their cels.
class BlankHeader : public QHeaderView
{
public:
    explicit BlankHeader(QWidget *parent) : QHeaderView(Qt::Horizontal, parent)
    {
        setSectionResizeMode(Fixed);
    }

protected:
    void paintSection(QPainter *, const QRect &, int) const override {}
};

class TimelinePanel : public QWidget
{
public:
    TimelinePanel(Workspace &workspace, const Actions &actions)
        : m_workspace(workspace), m_layers(workspace, TimelineModel::Columns::Layer, nullptr),
          m_cels(workspace, TimelineModel::Columns::Frames, nullptr)
    {
        m_form.setupUi(this);
        setUpControls(actions);
        setUpLayers(actions);
        setUpCels(actions);
        for (QTableView *view : {m_form.layers, m_form.cels}) {
            // A click leaves the keys with the canvas.
            view->setFocusPolicy(Qt::TabFocus);
            view->setIconSize(SmallIcon);
            view->verticalHeader()->setMinimumSectionSize(0);
            view->verticalHeader()->setDefaultSectionSize(
                std::max(TimelineRowHeight, fontMetrics().height()));
            const QTableView *other = view == m_form.layers ? m_form.cels : m_form.layers;
            connect(view->verticalScrollBar(), &QScrollBar::valueChanged,
                    other->verticalScrollBar(), &QScrollBar::setValue);
        }
        keepCurrent(workspace, this, [this] { refresh(); });
    }

    QSize sizeHint() const override { return {400, 210}; }

private:
    void setUpControls(const Actions &actions)
    {
        const std::array buttons{std::pair(m_form.addLayer, "layer.add"),
                                 std::pair(m_form.raiseLayer, "layer.raise"),
                                 std::pair(m_form.lowerLayer, "layer.lower"),
                                 std::pair(m_form.firstFrame, "frame.first"),
                                 std::pair(m_form.previousFrame, "frame.previous"),
                                 std::pair(m_form.playFrames, "frame.play"),
                                 std::pair(m_form.nextFrame, "frame.next"),
                                 std::pair(m_form.lastFrame, "frame.last"),
                                 std::pair(m_form.onion, "view.onion"),
                                 std::pair(m_form.addFrame, "frame.add")};
        for (const auto &[button, id] : buttons) {
            button->setDefaultAction(actions[id]);
            button->setIconSize(SmallIcon);
        }

        m_form.blendMode->addItems(blendModeNames());
        connect(m_form.blendMode, &QComboBox::activated, this, [this](int mode) {
            m_workspace.edit(m_form.blendMode->toolTip(), [=](State &state) {
                for (const int layer : state.layers())
                    edits::setLayerProperty(state, layer, &Layer::mode, BlendMode(mode));
            });
        });
        connect(m_form.opacity, &QSpinBox::valueChanged, this, [this](int percent) {
            m_workspace.adjust(m_form.opacity->toolTip(), [=](State &state) {
                for (const int layer : state.layers())
                    edits::setLayerProperty(state, layer, &Layer::opacity, qRound(percent * 2.55));
            });
        });
        connect(m_form.duration, &QSpinBox::valueChanged, this, [this](int duration) {
            m_workspace.adjust(m_form.duration->toolTip(),
                               [=](State &state) { edits::setDuration(state, duration); });
        });
    }

    void setUpLayers(const Actions &actions)
    {
        QTableView *view = m_form.layers;
        view->setModel(&m_layers);
        view->addActions(actions.grouped({"layer"}, *view));
        view->setFixedWidth(180);
        view->setHorizontalHeader(new BlankHeader(view));
        view->horizontalHeader()->setMinimumSectionSize(0);
        view->horizontalHeader()->setDefaultSectionSize(22);
        view->horizontalHeader()->setStretchLastSection(true);

        connect(
            view->selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this](const QModelIndex &index) { choose(index.row(), m_workspace.state().frame); });
        view->setItemDelegate(new LayerDelegate(m_workspace, view));
        new LayerInput(m_workspace, *view, m_layers);
        actions.on("layer.rename", [this, view] {
            parentWidget()->show();
            view->edit(
                m_layers.index(m_layers.rowOf(m_workspace.state().layer), TimelineModel::Name));
        });
    }

    void setUpCels(const Actions &actions)
    {
        QTableView *view = m_form.cels;
        m_header = new FrameHeader(m_workspace, view);
        view->setHorizontalHeader(m_header);
        view->setModel(&m_cels);
        view->setItemDelegate(new CelDelegate(m_workspace, view));
        new CelInput(m_workspace, *view, m_cels);
        view->addActions(actions.grouped({"frame"}, *view));
        m_header->setMinimumSectionSize(0);
        m_header->setDefaultSectionSize(fontMetrics().horizontalAdvance("000") + 6);
        // Both views must be equally tall inside, so both have a scroll bar or neither has.
        connect(view->horizontalScrollBar(), &QScrollBar::rangeChanged, this,
                [this](int, int most) {
                    m_form.layers->setHorizontalScrollBarPolicy(most > 0 ? Qt::ScrollBarAlwaysOn
                                                                         : Qt::ScrollBarAlwaysOff);
                });

        connect(view->selectionModel(), &QItemSelectionModel::currentChanged, this,
                [this](const QModelIndex &index) { choose(index.row(), index.column()); });
        connect(m_header, &QHeaderView::sectionDoubleClicked, actions["frame.editTag"],
                &QAction::trigger);
    }

    void choose(int row, int frame)
    {
        if (row >= 0 && !m_refreshing)
            m_workspace.document().setCurrent(m_layers.layerAt(row), frame);
    }

    void refresh()
    {
        const QScopedValueRollback guard(m_refreshing, true);
        const State &state = m_workspace.state();
        const QSignalBlocker opacityBlocker(m_form.opacity);
        const QSignalBlocker durationBlocker(m_form.duration);
        m_form.blendMode->setCurrentIndex(int(state.currentLayer().mode));
        m_form.opacity->setValue(qRound(state.currentLayer().opacity / 2.55));
        m_form.duration->setValue(state.sprite.durations[state.frame]);

        const int headerHeight = m_header->neededHeight();
        for (const QTableView *view : {m_form.layers, m_form.cels}) {
            QHeaderView *header = view->horizontalHeader();
            if (header->maximumHeight() != headerHeight) {
                header->setFixedHeight(headerHeight);
                emit header->geometriesChanged();
            }
        }

        const int row = m_layers.rowOf(state.layer);
        m_form.cels->setCurrentIndex(m_cels.index(row, state.frame));
        if (m_form.layers->currentIndex().row() != row)
            m_form.layers->setCurrentIndex(m_layers.index(row, TimelineModel::Name));
    }

    Workspace &m_workspace;
    Ui::TimelinePanel m_form{};
    TimelineModel m_layers;
    TimelineModel m_cels;
    FrameHeader *m_header = nullptr;
    bool m_refreshing = false;
};

} // namespace

QWidget *createTimeline(Workspace &workspace, const Actions &actions)
{
    return new TimelinePanel(workspace, actions);
}

} // namespace octant
