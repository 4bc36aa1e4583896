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

// A line runs along the foot of a tween. Its keys are diamonds on it, and in-betweens are pale.
void paintTweenMarks(QPainter &painter, const QStyleOptionViewItem &option, const Cels &cels,
                     int frame)
{
    const auto isInBetween = [&](int at) {
        return at >= 0 && at < cels.count() && cels.content(at).shapes
               && cels.content(at).shapes->isInBetween;
    };
    const QColor colour(0xe07b00);
    const QRectF cell = option.rect;
    const QPointF mark(cell.center().x(), cell.bottom() - 4);
    painter.save();
    if (isInBetween(frame))
        painter.fillRect(cell.adjusted(2, 2, -2, -2), thumbnailGround(option.palette, 120));
    painter.setPen(QPen(colour, 2, Qt::SolidLine, Qt::FlatCap));
    if (isInBetween(frame) || isInBetween(frame - 1))
        painter.drawLine(QPointF(cell.left(), mark.y()), mark);
    if (isInBetween(frame) || isInBetween(frame + 1))
        painter.drawLine(mark, QPointF(cell.right(), mark.y()));
    if (!isInBetween(frame)) {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::black);
        painter.setBrush(colour);
        painter.drawPolygon(QPolygonF{{mark - QPointF(4, 0), mark - QPointF(0, 4),
                                       mark + QPointF(4, 0), mark + QPointF(0, 4)}});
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
    const QRect &cell = option.rect;
    const FrameRange range = state.frames();
    if (isRowChosen(index.row()) || range.contains(frame))
        painter->fillRect(cell, ChosenTint);
    if (const std::optional<QRgb> colour = layer.cels.content(frame).userData.colour)
        painter->fillRect(cell, QColor::fromRgba(*colour));

    for (const int side : {-1, 1}) {
        if (isLinkedToward(layer.cels, frame, side))
            painter->fillRect(side < 0 ? cell.left() : cell.center().x(), cell.center().y() - 1,
                              cell.width() / 2 + 1, 4, option.palette.text());
    }
    if (!pixels.isNull()) {
        QRect box({}, state.sprite.size.scaled(cell.size() - QSize(4, 4), Qt::KeepAspectRatio)
                          .expandedTo({1, 1}));
        box.moveCenter(cell.center());
        painter->fillRect(box, thumbnailGround(option.palette));
        painter->drawImage(box, thumbnailOf(pixels, PixelColours(state.sprite), state.sprite.size,
                                            box.size() * painter->device()->devicePixelRatio()));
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
    if (layer.cels.content(frame).shapes)
        paintTweenMarks(*painter, option, layer.cels, frame);
}

} // namespace octant
