#include "ui/panels/paletteview.h"

#include "ui/base/messages.h"
#include "ui/base/swatch.h"

#include <QMouseEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace octant {

class PaletteModel : public QAbstractListModel
{
public:
    using QAbstractListModel::QAbstractListModel;

    int rowCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : int(colours.size());
    }

    QVariant data(const QModelIndex &index, int role) const override
    {
        if (role != Qt::ToolTipRole && role != Qt::AccessibleTextRole)
            return {};
        const int entry = index.row();
        QStringList facts{QString("%1: %2").arg(entry).arg(toHex(colours[entry]))};
        if (names.contains(entry))
            facts << names[entry];
        if (entry == transparent)
            facts << Tr::tr("the transparent entry");
        if (range.contains(entry))
            facts << Tr::tr("in the chosen range");
        return role == Qt::ToolTipRole ? asPlainTip(facts.join(", ")) : facts.join(", ");
    }

    void replace(const Palette &next)
    {
        beginResetModel();
        colours = next;
        endResetModel();
    }

    Palette colours;
    QMap<int, QString> names;
    // The entries that are marked.
    std::optional<int> primary;
    std::optional<int> secondary;
    std::optional<int> transparent;
    QList<int> range;
    QSize swatchSize{20, 20};
};

namespace {

class SwatchDelegate : public QStyledItemDelegate
{
public:
    explicit SwatchDelegate(PaletteModel &model) : QStyledItemDelegate(&model), m_model(model) {}

    QSize sizeHint(const QStyleOptionViewItem &, const QModelIndex &) const override
    {
        return m_model.swatchSize;
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override
    {
        const QRgb colour = m_model.colours[index.row()];
        const QRect box = option.rect.adjusted(0, 0, -1, -1);
        paintSwatch(*painter, box, colour);
        painter->setPen(Qt::NoPen);
        painter->setBrush(contrastTo(colour));
        const auto markCorner = [&](QPoint corner, int size) {
            painter->drawPolygon(
                QPolygon{{corner, corner + QPoint(size, 0), corner + QPoint(0, size)}});
        };
        if (index.row() == m_model.primary)
            markCorner(box.topLeft() + QPoint(1, 1), 9);
        if (index.row() == m_model.secondary)
            markCorner(box.bottomRight(), -7);
        if (index.row() == m_model.transparent)
            painter->drawRect(QRect(box.center() - QPoint(1, 1), QSize(4, 4)));
        if (m_model.range.contains(index.row()))
            painter->drawRect(QRect(option.rect.left(), box.bottom() - 4, option.rect.width(), 3));
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->setPen(contrastTo(colour));
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(box.adjusted(1, 1, -2, -2));
        }
    }

private:
    PaletteModel &m_model;
};

// The entry that a colour was taken from, if it still has that colour, or else the first that has.
std::optional<int> entryOf(const Palette &palette, QRgb colour, std::optional<int> takenFrom)
{
    if (takenFrom && *takenFrom < palette.size() && palette[*takenFrom] == colour)
        return takenFrom;
    if (palette.contains(colour))
        return int(palette.indexOf(colour));
    return {};
}

} // namespace

PaletteView::PaletteView(QWidget *parent) : QListView(parent), m_model(new PaletteModel(this))
{
    setModel(m_model);
    setItemDelegate(new SwatchDelegate(*m_model));
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setUniformItemSizes(true);
    setFrameShape(NoFrame);
    setContextMenuPolicy(Qt::PreventContextMenu);
    viewport()->setAutoFillBackground(false);
    connect(this, &QListView::doubleClicked, this, &PaletteView::editRequested);
}

void PaletteView::showPalette(const Sprite &sprite, const ToolSettings &settings)
{
    const int chosenBefore = currentIndex().row();
    if (sprite.palette != m_model->colours) {
        m_model->replace(sprite.palette);
        fitSwatches();
    }
    m_model->range = settings.ramp;
    m_model->names = sprite.paletteNames;
    m_model->transparent = sprite.transparentIndex;
    m_model->primary = entryOf(sprite.palette, settings.primary, settings.primaryEntry);
    m_model->secondary = entryOf(sprite.palette, settings.secondary, settings.secondaryEntry);

    // The entry stays current while its colour is being changed, so that it can be replaced.
    const int row = m_model->primary.value_or(chosenBefore);
    setCurrentIndex(m_model->index(std::min(row, int(sprite.palette.size()) - 1)));
    viewport()->update();
}

void PaletteView::chooseRange(int from, int to)
{
    QList<int> entries{from};
    while (entries.back() != to)
        entries.append(entries.back() + (to > from ? 1 : -1));
    emit rangeChosen(from == to ? QList<int>() : entries);
}

void PaletteView::fitSwatches()
{
    constexpr int Smallest = 14;
    constexpr int Largest = 48;
    // The view wraps a row that reaches its very edge.
    const QSize room = contentsRect().size() - QSize(1, 0);
    const int count = std::max(int(m_model->colours.size()), 1);

    int columns = std::max(ceilDiv(room.width(), Largest), 1);
    const auto side = [&] { return room.width() / columns; };
    const auto rowHeight = [&] { return room.height() / ceilDiv(count, columns); };
    // A swatch may be a little flatter than a square, if that saves a column.
    while (side() >= Smallest && 5 * rowHeight() < 4 * side())
        ++columns;

    const bool fits = side() >= Smallest;
    const QSize size =
        fits ? QSize(side(), std::min(side(), rowHeight())) : QSize(Smallest, Smallest);
    setVerticalScrollBarPolicy(fits ? Qt::ScrollBarAlwaysOff : Qt::ScrollBarAlwaysOn);
    if (std::exchange(m_model->swatchSize, size) != size)
        doItemsLayout();
}

void PaletteView::resizeEvent(QResizeEvent *event)
{
    QListView::resizeEvent(event);
    fitSwatches();
}

void PaletteView::mousePressEvent(QMouseEvent *event)
{
    const int row = indexAt(event->pos()).row();
    if (row < 0)
        return;
    const bool secondary = event->button() == Qt::RightButton;
    if (!secondary && event->modifiers().testFlag(Qt::ShiftModifier)) {
        // A click reaches from the current entry. A drag begins afresh from here.
        m_rangeStart = row;
        chooseRange(currentIndex().isValid() ? currentIndex().row() : row, row);
        return;
    }
    if (!secondary) {
        emit rangeChosen({});
        QListView::mousePressEvent(event);
        m_dragged = row;
    }
    emit chosen(secondary, m_model->colours[row], row);
}

void PaletteView::mouseMoveEvent(QMouseEvent *event)
{
    const int row = indexAt(event->pos()).row();
    if (m_rangeStart && row >= 0 && row != m_rangeStart)
        chooseRange(*m_rangeStart, row);
    if (m_dragged >= 0 && row != m_dragged)
        viewport()->setCursor(Qt::DragMoveCursor);
}

void PaletteView::mouseReleaseEvent(QMouseEvent *event)
{
    viewport()->unsetCursor();
    m_rangeStart.reset();
    const int from = std::exchange(m_dragged, -1);
    const int to = indexAt(event->pos()).row();
    if (from >= 0 && to >= 0 && from != to)
        emit moveRequested(from, to);
}

void PaletteView::keyPressEvent(QKeyEvent *event)
{
    const int before = currentIndex().row();
    QListView::keyPressEvent(event);
    const int row = currentIndex().row();
    if (row == before || row < 0)
        return;
    if (event->modifiers().testFlag(Qt::ControlModifier) && before >= 0) {
        emit moveRequested(before, row);
        return;
    }
    const bool extends = event->modifiers().testFlag(Qt::ShiftModifier) && before >= 0;
    const int start = extends ? m_model->range.value(0, before) : row;
    emit chosen(false, m_model->colours[row], row);
    chooseRange(start, row);
}

} // namespace octant
