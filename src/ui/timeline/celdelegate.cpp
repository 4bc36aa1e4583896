#include "ui/timeline/celdelegate.h"

#include "document/pixelops.h"
#include "ui/base/canvasstyle.h"
#include "ui/base/theme.h"

#include <QPainter>

namespace octant {
namespace {

// As light or dark as the canvas's usual checkerboard.
QColor thumbnailGround(const QPalette &palette, int alpha = 255)
{
    QColor ground((isDark(palette) ? CanvasStyle().darkened() : CanvasStyle()).lightSquare);
    ground.setAlpha(alpha);
    return ground;
}

// A line runs along the foot of a tween, and its keys are diamonds on it.
void paintTweenMarks(QPainter &painter, const QRectF &cell, const Cels &cels, int frame)
{
    const auto isInBetween = [&](int at) {
        return at >= 0 && at < cels.count() && cels.content(at).shapes
               && cels.content(at).shapes->isInBetween;
    };
    const QColor colour(0xe07b00);
    constexpr double Radius = 3.5;
    const QPointF mark(cell.center().x(), cell.bottom() - 3);
    painter.save();
    painter.setPen(QPen(colour, 2, Qt::SolidLine, Qt::FlatCap));
    if (isInBetween(frame) || isInBetween(frame - 1))
        painter.drawLine(QPointF(cell.left(), mark.y()), mark);
    if (isInBetween(frame) || isInBetween(frame + 1))
        painter.drawLine(mark, QPointF(cell.right(), mark.y()));
    if (!isInBetween(frame)) {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::black);
        painter.setBrush(colour);
        painter.drawPolygon(QPolygonF{{mark - QPointF(Radius, 0), mark - QPointF(0, Radius),
                                       mark + QPointF(Radius, 0), mark + QPointF(0, Radius)}});
    }
    painter.restore();
}

// Whether a cel shares its content with any on one \a side of it, however far off.
bool isLinkedToward(const Cels &cels, int frame, int side)
{
    for (int other = frame + side; cels.isLinked(frame) && other >= 0 && other < cels.count();
         other += side) {
        if (cels.originalOf(other) == cels.originalOf(frame))
            return true;
    }
    return false;
}

} // namespace

void CelDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                        const QModelIndex &index) const
{
    const State &state = currentState();
    const TimelineModel &model = modelOf(index);
    const auto isRowChosen = [&](int row) {
        return row >= 0 && row < model.rowCount() && isChosen(state, model.layerAt(row));
    };
    const int layerIndex = model.layerAt(index.row());
    const Layer &layer = state.sprite.layers[layerIndex];
    const int frame = index.column();
    const Bitmap &pixels = layer.cels.content(frame).pixels;
    const auto &shapes = layer.cels.content(frame).shapes;
    const QRect &cell = option.rect;
    const FrameRange range = state.frames();
    if (isRowChosen(index.row()) || range.contains(frame))
        painter->fillRect(cell, ChosenTint);
    if (const std::optional<QRgb> colour = layer.cels.content(frame).userData.colour)
        painter->fillRect(cell, QColor::fromRgba(*colour));

    for (const int side : {-1, 1}) {
        if (isLinkedToward(layer.cels, frame, side))
            painter->fillRect(side < 0 ? cell.left() : cell.center().x(), cell.center().y() - 1,
                              cell.width() / 2 + 1, 4, option.palette.placeholderText());
    }
    if (!pixels.isNull()) {
        // It stays above the marks of a tween, which would hide whatever stands on the ground.
        const QRect room = shapes ? cell.adjusted(2, 1, -2, -5) : cell.adjusted(2, 2, -2, -2);
        QRect box({},
                  state.sprite.size.scaled(room.size(), Qt::KeepAspectRatio).expandedTo({1, 1}));
        box.moveCenter(room.center());
        painter->fillRect(box, thumbnailGround(option.palette));
        painter->drawImage(box, thumbnailOf(pixels, PixelColours(state.sprite), state.sprite.size,
                                            box.size() * painter->device()->devicePixelRatio()));
        if (shapes && shapes->isInBetween)
            painter->fillRect(box, thumbnailGround(option.palette, 90));
    }
    if (isRowChosen(index.row()) && range.contains(frame)) {
        // This cell's part of one outline round all the chosen cels.
        painter->save();
        painter->setClipRect(cell, Qt::IntersectClip);
        painter->setPen(
            QPen(option.palette.highlight(), 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(
            cell.adjusted(frame == range.first ? 1 : -2, isRowChosen(index.row() - 1) ? -2 : 1,
                          frame == range.last ? -1 : 2, isRowChosen(index.row() + 1) ? 2 : -1));
        painter->restore();
    }
    if (shapes)
        paintTweenMarks(*painter, cell, layer.cels, frame);
}

} // namespace octant
