#include "ui/dialogs/exportchoice.h"

#include "formats/files.h"
#include "formats/opening.h"
#include "support/tr.h"
#include "ui/base/workspace.h"

#include <QDir>
#include <QFileInfo>

namespace octant {
namespace {

SheetOptions sheetOptionsFor(const ExportChoice::Atlas &atlas, const QString &picturePath)
{
    const QFileInfo picture(picturePath);
    const QString stem = picture.dir().filePath(picture.completeBaseName());
    SheetOptions options = atlas.options;
    if (atlas.writesJson)
        options.data.path = stem + ".json";
    else
        options.frameNames.clear();
    if (atlas.writesGodot)
        options.godotPath = stem + ".tres";
    if (!atlas.writesJson && !atlas.writesGodot)
        options.tagNames.clear();
    return options;
}

// The options that every sprite of the export has.
ExportOptions sharedOptions(const ExportChoice &choice, const QString &path)
{
    ExportOptions options;
    options.scale = choice.scale;
    options.background = choice.background;
    options.split = choice.split;
    options.paths = choice.paths;
    options.sequence = choice.arrangement == ExportChoice::Arrangement::Sequence;
    if (choice.arrangement == ExportChoice::Arrangement::Sheet)
        options.sheet = sheetOptionsFor(choice.atlas, path);
    return options;
}

Status pickParts(ExportOptions &options, const ExportChoice &choice, const State &state)
{
    const Sprite &sprite = state.sprite;
    if (choice.currentFrameOnly)
        options.frame = state.frame;
    if (choice.tag) {
        const auto found = std::ranges::find(sprite.tags, *choice.tag, &Tag::name);
        if (found == sprite.tags.end())
            return Error{Tr::tr("The sprite no longer has “%1”.").arg(*choice.tag)};
        options.tag = int(found - sprite.tags.begin());
    }
    if (choice.layer) {
        options.layer = choice.layer->indexIn(sprite);
        if (!options.layer)
            return Error{Tr::tr("The sprite no longer has “%1”.").arg(choice.layer->name)};
    }
    if (choice.selectionOnly) {
        options.selection = state.selection.clippedTo(sprite.bounds());
        if (options.selection.isEmpty())
            return Error{Tr::tr("The export is of the selection, and nothing is selected.")};
    }
    return Done{};
}

Status addOtherSprite(ExportJob &job, const OtherSprite &other, const ExportScene &scene,
                      ExportOptions options)
{
    options.sourceName = displayName(other.path);
    if (const OpenSprite *open = scene.find(other)) {
        // The frames of two untitled sprites must not get the same names.
        if (other.path.isEmpty())
            options.sourceName += QString("-%1").arg(job.sources.size() + 1);
        job.sources.append({open->sprite, options});
        return Done{};
    }
    if (other.path.isEmpty())
        return Error{Tr::tr("A sprite of the sheet was closed without being saved.")};
    const Result<Loaded> loaded = openSprite(other.path);
    if (!loaded)
        return loaded.error();
    job.sources.append({loaded->sprite, options});
    job.filesRead.append(other.path);
    for (const QString &loss : loaded->losses)
        job.losses.append(Tr::tr("“%1”: %2").arg(options.sourceName, loss));
    return Done{};
}

} // namespace

LayerChoice LayerChoice::of(const Sprite &sprite, int layer)
{
    const Layer &chosen = sprite.layers[layer];
    const auto first = sprite.layers.begin();
    return {chosen.name, int(std::ranges::count(first, first + layer, chosen.name, &Layer::name)),
            chosen.identity.number()};
}

std::optional<int> LayerChoice::indexIn(const Sprite &sprite) const
{
    int namesakes = 0;
    for (int index = 0; index < sprite.layerCount(); ++index) {
        const Layer &layer = sprite.layers[index];
        if (identity == layer.identity.number())
            return index;
        if (!identity && layer.name == name && namesakes++ == namesakesBelow)
            return index;
    }
    return {};
}

const OpenSprite *ExportScene::find(const OtherSprite &other) const
{
    for (const OpenSprite &open : others) {
        if (open.which.documentId == other.documentId)
            return &open;
    }
    for (const OpenSprite &open : others) {
        if (!other.path.isEmpty() && !open.which.path.isEmpty()
            && isSameFile(open.which.path, other.path))
            return &open;
    }
    return nullptr;
}

Result<ExportJob> ExportChoice::jobFor(const ExportScene &scene, const QString &path) const
{
    const ExportOptions shared = sharedOptions(*this, path);
    ExportOptions own = shared;
    own.sourceName = QFileInfo(scene.path.isEmpty() ? path : scene.path).fileName();
    if (const Status picked = pickParts(own, *this, scene.state); !picked)
        return picked.error();

    ExportJob job;
    job.sources.append({scene.state.sprite, own});
    if (arrangement != Arrangement::Sheet)
        return job;
    for (const OtherSprite &other : atlas.others) {
        if (const Status added = addOtherSprite(job, other, scene, shared); !added)
            return added.error();
    }
    return job;
}

} // namespace octant
