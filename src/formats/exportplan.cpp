#include "formats/exportplan.h"

#include "document/compositor.h"
#include "document/limits.h"
#include "document/shapelayer.h"
#include "formats/exportparts.h"
#include "formats/losses.h"
#include "support/tr.h"

namespace octant {
namespace {

Status checkOptions(const Sprite &sprite, const Format &format, const ExportOptions &options)
{
    if (const Status present = checkFrames(sprite, chosenFrames(sprite, options)); !present)
        return present;
    if ((options.sheet || options.sequence) && options.paths)
        return Error{Tr::tr("A sheet or a sequence cannot have paths.")};
    if (options.sequence && format.writeSprite)
        return Error{Tr::tr("A sequence needs a flat format, such as PNG.")};
    const QSize size =
        options.selection.isEmpty() ? sprite.size : toQt(options.selection.bounds()).size();
    return limits::checkSize(qint64(size.width()) * options.scale,
                             qint64(size.height()) * options.scale);
}

bool choosesPart(const ExportOptions &options)
{
    return options.frame || options.range || options.tag || options.layer
           || !options.selection.isEmpty();
}

// Returns whether shapes had to become pixels.
bool keepChosenParts(Sprite &sprite, const Format &format, const ExportOptions &options)
{
    keepFrames(sprite, chosenFrames(sprite, options));
    if (options.layer)
        keepLayer(sprite, *options.layer);
    const bool isMasked =
        !options.selection.isEmpty() && options.selection != Region(options.selection.bounds());
    const bool keepsShapes = format.holds.testFlag(Feature::Shapes) && !isMasked;
    const bool lostShapes = !keepsShapes && turnShapesIntoPixels(sprite);
    if (!options.selection.isEmpty())
        keepSelection(sprite, options.selection);
    refreshShapes(sprite);
    return lostShapes;
}

// What helps in editing a sprite, and is no part of its picture.
Features editingFeatures()
{
    return Feature::PaletteBesidePixels | Feature::PaletteNames | Feature::OffCanvasPixels
           | Feature::CelProperties | Feature::LayerFlags | Feature::ReferenceLayers
           | Feature::Tilemaps | Feature::Grid | Feature::ExternalFiles | Feature::Shapes;
}

// Whoever picks a part or an arrangement for a flat format wants a picture, not a working copy.
Features unwantedFeatures(const Sprite &part, const Format &format, const ExportOptions &options)
{
    const bool isRearranged = options.sheet || options.sequence;
    if (format.writeSprite || (!isRearranged && !choosesPart(options)))
        return {};

    Features unwanted = editingFeatures();
    if (part.layerCount() == 1 || options.split.layers)
        unwanted |= Feature::Layers;
    if (isRearranged || part.frameCount() == 1)
        unwanted |= Feature::Frames | Feature::PlayCount;
    if (options.frame || options.range || options.tag || options.split.tags)
        unwanted |= Feature::Tags;
    if (options.split.slices)
        unwanted |= Feature::Slices;
    return unwanted;
}

// What nobody who asks for a mere picture expects to find in it.
Features expectedToGo(const Sprite &part, const Format &format, const ExportOptions &options)
{
    if (!options.sheet && (!options.wantsPicture || format.writeSprite))
        return {};
    Features expected = editingFeatures() | Feature::Layers | Feature::Tags | Feature::Slices
                        | Feature::AnyUserData;
    if (options.sheet || part.frameCount() == 1)
        expected |= Feature::Frames | Feature::PlayCount;
    return expected;
}

bool hasTransparency(const Sprite &sprite, int frames)
{
    for (int frame = 0; frame < frames; ++frame) {
        if (!isOpaque(flatten(sprite, frame)))
            return true;
    }
    return false;
}

// Returns whether frames are to be written as indices. Those of a sequence each decide alone.
bool planIndices(ExportPlan &plan, int frames, bool isSequence)
{
    for (int frame = 0; frame < frames; ++frame) {
        if (!flattenIndexed(plan.sprite, frame)) {
            plan.losses << indicesNotKept();
            return isSequence;
        }
    }
    return true;
}

Animation animationOf(const ExportPlan &plan, Tag::Direction direction, int scale, bool indexed)
{
    const QList<int> order =
        Tag{.name = {}, .to = plan.sprite.frameCount() - 1, .direction = direction}.frames();
    Animation animation{plan.sprite.size * scale, {}, {}, plan.sprite};
    for (const int frame : order)
        animation.durations.append(plan.sprite.durations[frame]);
    if (plan.sprite.mode == ColourMode::Grey && !qIsGray(plan.background.value_or(0)))
        animation.source.mode = ColourMode::Rgba;

    animation.frame = [source = plan.sprite, order, indexed, scale,
                       background = plan.background](int index) {
        std::optional<QImage> picture;
        if (indexed)
            picture = flattenIndexed(source, order[index]);
        if (!picture)
            picture = flatten(source, order[index]);
        return enlarged(background ? onBackground(*picture, *background) : *picture, scale);
    };
    return animation;
}

} // namespace

FrameRange chosenFrames(const Sprite &sprite, const ExportOptions &options)
{
    if (options.frame)
        return {*options.frame, *options.frame};
    if (options.range)
        return *options.range;
    if (options.tag)
        return {sprite.tags[*options.tag].from, sprite.tags[*options.tag].to};
    return sprite.allFrames();
}

Status checkFrames(const Sprite &sprite, FrameRange frames)
{
    for (const int frame : {frames.first, frames.last}) {
        if (!sprite.allFrames().contains(frame))
            return Error{Tr::tr("There is no frame %1. The frames are 0 to %2.")
                             .arg(frame)
                             .arg(sprite.frameCount() - 1)};
    }
    if (frames.count() < 1)
        return Error{Tr::tr("The frames end at %1, before they begin at %2.")
                         .arg(frames.last)
                         .arg(frames.first)};
    return Done{};
}

Sprite chosenLayersAndArea(Sprite sprite, const ExportOptions &options)
{
    if (options.layer)
        keepLayer(sprite, *options.layer);
    turnShapesIntoPixels(sprite);
    if (!options.selection.isEmpty())
        keepSelection(sprite, options.selection);
    return sprite;
}

Result<ExportPlan> ExportPlan::make(const Sprite &sprite, const Format &format,
                                    const ExportOptions &options)
{
    if (const Status possible = checkOptions(sprite, format, options); !possible)
        return possible.error();

    ExportPlan plan;
    plan.sprite = sprite;
    const bool lostShapes = keepChosenParts(plan.sprite, format, options);
    const bool isRearranged = options.sheet || options.sequence;
    plan.isPartial =
        isRearranged || options.background || (choosesPart(options) && plan.sprite != sprite);
    Features unwanted = unwantedFeatures(plan.sprite, format, options);
    if (sprite.palette == options.paletteFromFormat
        && format.holds.testFlag(Feature::IndexedColour))
        unwanted |= Feature::PaletteBesidePixels;
    const Features gone = lostShapes ? Feature::Shapes : Features();
    const Features expected = expectedToGo(plan.sprite, format, options);
    plan.losses = lossesOf(plan.sprite, format, unwanted | expected, gone);
    if (expected)
        plan.expectedLosses = lossesOf(plan.sprite, format, unwanted | ~expected, gone);
    if (lostShapes && format.holds.testFlag(Feature::Shapes))
        plan.losses << Tr::tr("The selection is not a rectangle, so shape layers become pixels.");

    if (options.sheet)
        return plan;

    const int frames = format.writePicture && !isRearranged ? 1 : plan.sprite.frameCount();
    const bool indexed = sprite.mode == ColourMode::Indexed && !format.writeSprite
                         && format.holds.testFlag(Feature::IndexedColour)
                         && planIndices(plan, frames, options.sequence);
    plan.background = backgroundFor(
        format, options.background, [&] { return hasTransparency(plan.sprite, frames); },
        plan.losses);

    // Only a file that plays follows the tag's direction. The others leave that to the game.
    const bool plays = format.writeAnimation && !isRearranged && options.tag;
    const Tag::Direction direction =
        plays ? sprite.tags[*options.tag].direction : Tag::Direction::Forward;
    plan.animation = animationOf(plan, direction, options.scale, indexed);
    return plan;
}

} // namespace octant
