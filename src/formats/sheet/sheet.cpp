#include "formats/sheet/sheet.h"

namespace octant {
namespace {

// Copies \a picture to \a corner, and repeats its outermost pixels \a edge times around it.
void paste(QImage &sheet, const QImage &picture, QPoint corner, int edge)
{
    const qsizetype pixelLength = picture.depth() / 8;
    const qsizetype rowLength = picture.width() * pixelLength;
    for (int y = -edge; y < picture.height() + edge; ++y) {
        const uchar *row = picture.constScanLine(std::clamp(y, 0, picture.height() - 1));
        uchar *out = sheet.scanLine(corner.y() + y) + (corner.x() - edge) * pixelLength;
        out = std::copy_n(row, edge * pixelLength, out);
        out = std::copy_n(row, rowLength, out);
        std::copy_n(row + rowLength - pixelLength, edge * pixelLength, out);
    }
}

QImage blankSheet(const SpriteSheet &sheet)
{
    if (sheet.colours.isEmpty())
        return blankImage(sheet.size);
    QImage picture(sheet.size, QImage::Format_Indexed8);
    if (picture.isNull())
        throw std::bad_alloc();
    picture.setColorTable(sheet.colours);
    picture.fill(sheet.gapIndex);
    return picture;
}

} // namespace

QImage SpriteSheet::paint() const
{
    QImage whole = blankSheet(*this);
    const QPoint inset(options.paddingInBox(), options.paddingInBox());
    int painted = 0;
    for (const SheetFrame &frame : frames) {
        // A picture's first frame comes before those of all later pictures.
        if (frame.picture == painted)
            paste(whole, pictures[painted++], frame.box.topLeft() + inset, options.extrude ? 1 : 0);
    }
    return background ? onBackground(whole, *background) : whole;
}

} // namespace octant
