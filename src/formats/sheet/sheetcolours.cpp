#include "formats/sheet/sheetcolours.h"

#include "support/tr.h"

namespace octant {
namespace {

bool isClear(QRgb colour)
{
    return qAlpha(colour) == 0;
}

bool hasGaps(const SpriteSheet &sheet)
{
    const int edges = sheet.options.extrude ? 2 : 0;
    qint64 covered = 0;
    for (const QImage &picture : sheet.pictures)
        covered += qint64(picture.width() + edges) * (picture.height() + edges);
    return covered < qint64(sheet.size.width()) * sheet.size.height();
}

bool looksTheSameWith(const QImage &picture, const Palette &table)
{
    const Palette own = picture.colorTable();
    if (own == table.first(own.size()))
        return true;
    const auto agrees = [&](uchar index) {
        return own[index] == table[index] || (isClear(own[index]) && isClear(table[index]));
    };
    for (int y = 0; y < picture.height(); ++y) {
        if (!std::ranges::all_of(std::span(picture.constScanLine(y), picture.width()), agrees))
            return false;
    }
    return true;
}

// The tables of one sprite's frames differ only in whether an entry was made transparent for holes.
std::optional<Palette> tableForAll(const QList<QImage> &pictures)
{
    Palette shared;
    for (const QImage &picture : pictures) {
        if (picture.format() != QImage::Format_Indexed8)
            return {};
        const Palette table = picture.colorTable();
        shared += table.mid(shared.size());
        for (int index = 0; index < table.size(); ++index) {
            if (isClear(table[index]))
                shared[index] = table[index];
        }
    }
    const bool servesAll = std::ranges::all_of(
        pictures, [&](const QImage &picture) { return looksTheSameWith(picture, shared); });
    return servesAll ? std::optional(shared) : std::nullopt;
}

// It may be the one after the table's last.
int indexForGaps(const Palette &table, std::optional<int> usual)
{
    if (usual && *usual < table.size() && isClear(table[*usual]))
        return *usual;
    return int(std::ranges::find_if(table, isClear) - table.begin());
}

} // namespace

void chooseColourTable(SpriteSheet &sheet)
{
    std::optional<Palette> table = tableForAll(sheet.pictures);
    if (table && hasGaps(sheet)) {
        sheet.gapIndex = indexForGaps(*table, sheet.sprites.front().sprite.transparentIndex);
        if (sheet.gapIndex == IndexCount)
            table.reset();
        else if (sheet.gapIndex == table->size())
            table->append(0);
    }
    if (table) {
        sheet.colours = *table;
        return;
    }
    for (QImage &picture : sheet.pictures)
        picture.convertTo(QImage::Format_ARGB32);
    sheet.losses
        << (sheet.sprites.size() > 1
                ? Tr::tr("The indices are not kept, since no one palette serves all the sprites.")
                : indicesNotKept());
}

void chooseBackground(SpriteSheet &sheet, const Format &format, std::optional<QRgb> wanted)
{
    const auto hasTransparency = [&] {
        return hasGaps(sheet) || !std::ranges::all_of(sheet.pictures, isOpaque);
    };
    sheet.background = backgroundFor(format, wanted, hasTransparency, sheet.losses);
}

} // namespace octant
