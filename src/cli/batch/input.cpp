#include "cli/batch/input.h"

#include "document/limits.h"
#include "document/shapelayer.h"
#include "edits/paletteedits.h"
#include "edits/spriteedits.h"
#include "formats/exportparts.h"
#include "formats/filenames.h"
#include "formats/opening.h"

#include <QFileInfo>

namespace octant::batch {
namespace {

bool isOnePicture(const Loaded &loaded)
{
    const Format &format = *loaded.format;
    return format.writePicture && loaded.sprite.frameCount() == 1 && loaded.sprite.layerCount() == 1
           && loaded.sprite.layers.front().kind == LayerKind::Pixels;
}

Status makeRgba(Sprite &sprite)
{
    State state{sprite};
    const Status converted = edits::setColourMode(state, {ColourMode::Rgba});
    sprite = state.sprite;
    return converted;
}

// The frames stay indexed for as long as they have one palette.
Status appendPicture(Loaded &sequence, Loaded next)
{
    Sprite &sprite = sequence.sprite;
    const bool isAlike = sprite.mode == next.sprite.mode
                         && (sprite.mode != ColourMode::Indexed
                             || (sprite.palette == next.sprite.palette
                                 && sprite.transparentIndex == next.sprite.transparentIndex));
    if (!isAlike) {
        if (const Status made = firstFailure({makeRgba(sprite), makeRgba(next.sprite)}); !made)
            return made;
        sequence.hasPalette = false;
    }
    sprite.size = sprite.size.expandedTo(next.sprite.size);
    if (const Status fits = limits::checkAnimation(sprite.size, sprite.frameCount() + 1); !fits)
        return fits;
    sprite.durations.append(next.sprite.durations.front());
    sprite.layers.front().cels.append(next.sprite.layers.front().cels.at(0));
    sequence.losses += next.losses;
    sequence.losses.removeDuplicates();
    return Done{};
}

Status addLaterPictures(Input &input)
{
    const NumberedName name = NumberedName::of(input.path);
    if (name.digits.isEmpty() || !isOnePicture(input.loaded))
        return Done{};
    for (int step = 1; QFileInfo(name.after(step)).isFile(); ++step) {
        const QString path = name.after(step);
        const Result<Loaded> next = openSprite(path);
        if (!next)
            return next.error();
        if (!isOnePicture(*next))
            break;
        if (const Status added = appendPicture(input.loaded, *next); !added)
            return cannotRead(path, added.error().message);
        input.files.append(path);
    }
    return Done{};
}

// \a loss is what the input's files would suffer if the result replaced them.
template<typename Edit>
Status applyEdit(Input &input, const QString &loss, Edit edit)
{
    State state{input.loaded.sprite};
    if (const Status done = edit(state); !done)
        return Error{input.path + ": " + done.error().message};
    refreshShapes(state.sprite);
    if (!loss.isEmpty() && state.sprite != input.loaded.sprite)
        input.loaded.lostByRewriting << loss;
    input.loaded.sprite = state.sprite;
    return Done{};
}

} // namespace

Result<Input> Input::open(const QString &path, bool oneFrame)
{
    const Result<Loaded> first = openSprite(path);
    if (!first)
        return first.error();
    Input input{path, {path}, *first};
    if (!oneFrame) {
        const Status added = addLaterPictures(input);
        return added ? Result(input) : added.error();
    }
    if (input.loaded.sprite.frameCount() > 1) {
        keepFrames(input.loaded.sprite, {0, 0});
        input.loaded.lostByRewriting << Tr::tr("Only the first frame was read.");
    }
    return input;
}

Status Input::scale(double factor, ProgressShare progress)
{
    const QSize from = loaded.sprite.size;
    const auto scaled = [factor](int side) { return std::max(1, int(side * factor + 1e-6)); };
    const QSize to(scaled(from.width()), scaled(from.height()));
    if (to == from)
        return Done{};
    // Shapes would be drawn anew with thin lines, where every pixel is meant to grow.
    if (turnShapesIntoPixels(loaded.sprite))
        loaded.losses << Tr::tr("Scaling turns shape layers into pixels.");
    return applyEdit(*this, factor < 1 ? Tr::tr("The sprite was made smaller.") : QString(),
                     [&](State &state) {
                         state.sprite.grid = Transform::scaling(from, to).map(state.sprite.grid);
                         return edits::scale(state, to, progress);
                     });
}

Status Input::convert(edits::ModeChoice conversion, ProgressShare progress)
{
    conversion.makesPalette = !loaded.hasPalette;
    return applyEdit(*this, Tr::tr("The colour mode was changed."), [&](State &state) {
        return edits::setColourMode(state, conversion, progress);
    });
}

Status Input::setPalette(const Palette &palette)
{
    loaded.hasPalette = true;
    return applyEdit(*this, Tr::tr("The palette was replaced."),
                     [&](State &state) { return edits::setPalette(state, palette); });
}

} // namespace octant::batch
