#include "document/compositor.h"
#include "document/limits.h"
#include "formats/sheet/cutting.h"
#include "formats/sheet/packing.h"
#include "formats/sheet/picturestore.h"
#include "formats/sheet/sheetanimations.h"
#include "formats/sheet/sheetcolours.h"
#include "formats/sheet/sheetnames.h"
#include "support/tr.h"

namespace octant {
namespace {

// Gathers frames piece by piece, and places them once all are known.
class SheetBuilder
{
public:
    SheetBuilder(const SheetOptions &options, bool indexed, bool hasSeveralSprites)
        : m_indexed(indexed), m_hasSeveralSprites(hasSeveralSprites),
          m_store(options.mergeDuplicates || options.geometry.layout == SheetLayout::Packed)
    {
        m_sheet.options = options;
    }

    Status addSource(const ExportSource &source, const Format &format, ProgressShare progress);
    Result<SpriteSheet> finished(const Format &format, std::optional<QRgb> background);

private:
    Status addPiece(const Piece &piece, ProgressShare progress);
    Status addFrame(const Piece &piece, const QImage &canvas, const QRect &area, SheetFrame frame);
    QRect keptPart(const Sprite &sprite, const QImage &picture, const QRect &area,
                   const QRect &used) const;
    int rim() const { return m_sheet.options.innerPadding + (m_sheet.options.extrude ? 1 : 0); }

    bool m_indexed;
    bool m_hasSeveralSprites;
    SpriteSheet m_sheet;
    PictureStore m_store;
    QList<SheetBox> m_boxes; // one for each picture
    int m_pieces = 0;

    // Of the source that is being added.
    int m_scale = 1;
    bool m_splitsGrid = false;
    QRect m_usedBySprite;
};

Status SheetBuilder::addSource(const ExportSource &source, const Format &format,
                               ProgressShare progress)
{
    const ExportOptions &options = source.options;
    ExportOptions asSheet = options;
    asSheet.sheet = m_sheet.options;
    const Result<ExportPlan> plan = ExportPlan::make(source.sprite, format, asSheet);
    if (!plan)
        return plan.error();
    m_sheet.losses += plan->losses;

    // Frames keep their numbers and all their tags, by which they may be named.
    const bool asAseprite = m_sheet.options.asAseprite;
    const Sprite sprite = chosenLayersAndArea(source.sprite, options);
    m_sheet.sprites.append({asAseprite ? sprite : plan->sprite, options.sourceName, options.scale});
    Result<QList<Piece>> pieces =
        piecesOf(sprite, chosenFrames(sprite, options), options.split, options.sourceName);
    if (!pieces)
        return pieces.error();

    m_scale = options.scale;
    m_splitsGrid = options.split.grid && !options.split.tiles;
    if (m_splitsGrid && cellsIn(toQt(sprite.bounds()), sprite.grid).isEmpty())
        return Error{Tr::tr("No whole cell of the sprite’s grid lies on its canvas.")};
    if (m_sheet.options.trim == Trim::Sprite)
        m_usedBySprite = options.split.tiles ? toQt(Rect::ofSize(limits::Side, limits::Side))
                                             : usedBox(sprite, asAseprite);
    for (int index = 0; index < pieces->size(); ++index) {
        Piece &piece = (*pieces)[index];
        if (asAseprite && options.tag && !piece.tag && !options.split.tiles)
            piece.tag = sprite.tags[*options.tag];
        if (const Status added = addPiece(piece, progress.piece(index, pieces->size())); !added)
            return added;
    }
    return Done{};
}

Status SheetBuilder::addPiece(const Piece &piece, ProgressShare progress)
{
    const NameTemplate names =
        m_sheet.options.frameNames.isEmpty()
            ? usualFrameNames(piece, piece.frames.count() > 1 || m_splitsGrid)
            : NameTemplate(m_sheet.options.frameNames);
    QList<int> starts; // of each of the piece's frames among the sheet's, and then the end
    int counted = 0;
    for (int frame = piece.frames.first; frame <= piece.frames.last; ++frame) {
        if (!progress.report(frame - piece.frames.first, piece.frames.count()))
            return cancelled();
        starts.append(int(m_sheet.frames.size()));
        const std::optional<QImage> indices =
            m_indexed ? flattenIndexed(piece.sprite, frame) : std::nullopt;
        const QImage canvas = indices ? *indices : flatten(piece.sprite, frame);
        const QRect whole = piece.boxAt(frame).isEmpty() ? QRect() : toQt(piece.boxAt(frame));
        NameParts parts = piece.partsAt(frame);
        for (const QRect &area : m_splitsGrid ? cellsIn(whole, piece.sprite.grid) : QList{whole}) {
            parts.frame = counted++;
            parts.index = int(m_sheet.frames.size());
            const SheetFrame named{.name = names.name(parts),
                                   .duration = piece.sprite.durations[frame]};
            if (const Status added = addFrame(piece, canvas, area, named); !added)
                return added;
        }
    }
    starts.append(int(m_sheet.frames.size()));
    addAnimations(m_sheet, piece, starts, m_hasSeveralSprites);
    ++m_pieces;
    return Done{};
}

Status SheetBuilder::addFrame(const Piece &piece, const QImage &canvas, const QRect &area,
                              SheetFrame frame)
{
    const SheetOptions &options = m_sheet.options;
    // A slice that is hidden in this frame has an empty frame, as if it were off the canvas.
    const QRect source = area.isEmpty() ? QRect(-1, -1, 1, 1) : area;
    if (const Status fits = limits::checkSize(qint64(source.width()) * m_scale + 2LL * rim(),
                                              qint64(source.height()) * m_scale + 2LL * rim());
        !fits)
        return fits;
    const QImage picture = cutFrom(canvas, source);
    const bool needsUsed = options.skipEmpty || options.trim != Trim::None;
    const QRgb blank = options.asAseprite ? backgroundColourOf(piece.sprite, canvas) : 0;
    const QRect used = needsUsed ? usedBox(picture, blank) : picture.rect();
    if (options.skipEmpty && used.isEmpty())
        return Done{};

    const QRect kept = keptPart(piece.sprite, picture, source, used);
    const Result<int> stored = m_store.add(enlarged(cutFrom(picture, kept), m_scale));
    if (!stored)
        return stored.error();
    if (*stored == m_boxes.size())
        m_boxes.append({m_store.pictures().constLast().size() + 2 * QSize(rim(), rim()), m_pieces});
    frame.kept = {kept.topLeft() * m_scale, kept.size() * m_scale};
    frame.sourceSize = source.size() * m_scale;
    frame.picture = *stored;
    m_sheet.frames.append(frame);
    return Done{};
}

// In the coordinates of \a picture, which is \a area of the canvas. An empty frame keeps a pixel.
QRect SheetBuilder::keptPart(const Sprite &sprite, const QImage &picture, const QRect &area,
                             const QRect &used) const
{
    QRect kept = picture.rect();
    switch (m_sheet.options.trim) {
    case Trim::None: break;
    case Trim::Sprite: kept &= m_usedBySprite.translated(-area.topLeft()); break;
    case Trim::Frames: kept &= used; break;
    case Trim::FramesByGrid:
        kept &=
            grownToGrid(used.translated(area.topLeft()), sprite.grid).translated(-area.topLeft());
        break;
    }
    return kept.isEmpty() ? QRect(0, 0, 1, 1) : kept;
}

Result<SpriteSheet> SheetBuilder::finished(const Format &format, std::optional<QRgb> background)
{
    if (m_sheet.frames.isEmpty())
        return Error{Tr::tr("Every frame is empty, so none is left for the sheet.")};
    const Result<SheetPlaces> places = placeBoxes(m_boxes, m_sheet.options.geometry);
    if (!places)
        return places.error();
    m_sheet.size = places->size;
    m_sheet.pictures = m_store.pictures();
    const int edge = rim() - m_sheet.options.paddingInBox();
    for (SheetFrame &frame : m_sheet.frames)
        frame.box = QRect(places->corners[frame.picture], m_boxes[frame.picture].size)
                        .adjusted(edge, edge, -edge, -edge);

    if (m_indexed)
        chooseColourTable(m_sheet);
    chooseBackground(m_sheet, format, background);
    m_sheet.losses.removeDuplicates();
    return m_sheet;
}

} // namespace

Result<SpriteSheet> SpriteSheet::make(const QList<ExportSource> &sources, const Format &format,
                                      ProgressShare progress)
{
    const ExportOptions &first = sources.front().options;
    const SheetOptions options = first.sheet.value_or(SheetOptions());
    if (const Status sensible = firstFailure({NameTemplate(options.frameNames).check(),
                                              NameTemplate(options.tagNames).check(),
                                              limits::checkSize(options.innerPadding + 1LL, 1)});
        !sensible)
        return sensible.error();

    const bool indexed = format.holds.testFlag(Feature::IndexedColour)
                         && std::ranges::all_of(sources, [](const ExportSource &source) {
                                return source.sprite.mode == ColourMode::Indexed;
                            });
    SheetBuilder builder(options, indexed, sources.size() > 1);
    for (int index = 0; index < sources.size(); ++index) {
        const ExportSource &source = sources[index];
        const Status added =
            builder.addSource(source, format, progress.piece(index, sources.size()));
        if (!added && sources.size() > 1)
            return Error{source.options.sourceName + ": " + added.error().message};
        if (!added)
            return added.error();
    }
    return builder.finished(format, first.background);
}

} // namespace octant
