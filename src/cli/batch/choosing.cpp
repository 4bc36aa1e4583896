#include "cli/batch/choosing.h"

#include <QSet>

namespace octant::batch {
namespace {

template<typename Item>
QStringList namesOf(const QList<Item> &items)
{
    QStringList names;
    std::ranges::transform(items, std::back_inserter(names), &Item::name);
    return names;
}

// For each layer, the names of its groups and then its own.
QList<QStringList> layerPaths(const Sprite &sprite)
{
    QList<QStringList> paths;
    QStringList path;
    for (const Layer &layer : sprite.layers) {
        path = path.mid(0, layer.depth) << layer.name;
        paths.append(path);
    }
    return paths;
}

// A star stands for any name, and at the end also for all that is inside.
bool matchesPath(const QStringList &path, const QString &pattern)
{
    const QStringList parts = pattern.split('/');
    const bool isDeepEnough =
        parts.back() == "*" ? path.size() >= parts.size() : path.size() == parts.size();
    const auto matches = [](const QString &part, const QString &name) {
        return part == "*" || part == name;
    };
    return path.join('/') == pattern
           || (isDeepEnough && std::equal(parts.begin(), parts.end(), path.begin(), matches));
}

// Those with that path, or if there are none, those with that name in any group.
QList<int> layersNamed(const Sprite &sprite, const QString &pattern)
{
    const QList<QStringList> paths = layerPaths(sprite);
    QList<int> byPath;
    QList<int> byName;
    for (int index = 0; index < paths.size(); ++index) {
        if (matchesPath(paths[index], pattern))
            byPath.append(index);
        if (paths[index].back() == pattern)
            byName.append(index);
    }
    return byPath.isEmpty() ? byName : byPath;
}

// What a chosen group holds stays hidden or shown as it was.
void showOnly(Sprite &sprite, const QStringList &patterns)
{
    QSet<int> shown;
    for (const QString &pattern : patterns) {
        for (const int chosen : layersNamed(sprite, pattern)) {
            for (int index = chosen; index >= 0; index = sprite.parentOf(index))
                shown.insert(index);
            for (int index = chosen + 1; index < sprite.endOf(chosen); ++index) {
                if (sprite.layers.at(index).visible && shown.contains(sprite.parentOf(index)))
                    shown.insert(index);
            }
        }
    }
    for (int index = 0; index < sprite.layerCount(); ++index)
        sprite.layers[index].visible = shown.contains(index);
}

QString lacks(const Input &input, const QString &option, const QString &name,
              const QStringList &present)
{
    return Tr::tr("--%1 “%2” is not in “%3”, which has: %4")
        .arg(option, name, input.path, present.isEmpty() ? Tr::tr("none") : present.join(", "));
}

// The names that an option asks for, and who has them.
class NameCensus
{
public:
    void add(const QString &name, bool isThere, const QString &complaint)
    {
        if (isThere)
            m_found.insert(name);
        else
            m_missing.append({name, complaint});
    }

    QStringList missingEverywhere() const { return complaints(false); }
    QStringList missingInSome() const { return complaints(true); }

private:
    QStringList complaints(bool isFound) const
    {
        QStringList list;
        for (const auto &[name, complaint] : m_missing) {
            if (m_found.contains(name) == isFound)
                list.append(complaint);
        }
        return list;
    }

    QSet<QString> m_found;
    QList<std::pair<QString, QString>> m_missing;
};

// A group comes after what it holds, as it is above that in the timeline.
void addShownLayers(QStringList &lines, const Sprite &sprite, int first, int end)
{
    for (int index = first; index < end; index = sprite.endOf(index)) {
        if (!sprite.layers[index].visible)
            continue;
        addShownLayers(lines, sprite, index + 1, sprite.endOf(index));
        lines.append(sprite.layers[index].name);
    }
}

} // namespace

Sprite withChosenLayers(Sprite sprite, const Choice &choice)
{
    for (Layer &layer : sprite.layers)
        layer.visible = layer.visible || choice.allLayers;
    if (!choice.layers.isEmpty())
        showOnly(sprite, choice.layers);
    for (const QString &pattern : choice.ignoredLayers) {
        for (const int index : layersNamed(sprite, pattern))
            sprite.layers[index].visible = false;
    }
    return sprite;
}

Result<ExportSource> sourceOf(const Input &input, const Choice &choice)
{
    const Sprite &sprite = input.loaded.sprite;
    ExportOptions options;
    options.sourceName = input.path;
    options.split = choice.split;
    options.selection = Region(choice.crop);

    FrameRange frames = sprite.allFrames();
    if (const auto tag = choice.tag ? int(namesOf(sprite.tags).indexOf(*choice.tag)) : -1;
        tag >= 0) {
        options.tag = tag;
        frames = {sprite.tags[tag].from, sprite.tags[tag].to};
    }
    if (choice.range) {
        if (choice.range->first >= frames.count())
            return Error{input.path + ": "
                         + Tr::tr("There is no frame %1. The frames are 0 to %2.")
                               .arg(choice.range->first)
                               .arg(frames.count() - 1)};
        options.range = FrameRange{frames.first + choice.range->first,
                                   frames.first + std::min(choice.range->last, frames.count() - 1)};
    }
    return ExportSource{withChosenLayers(sprite, choice), options};
}

Result<std::optional<int>> chosenSlice(const Input &input, const Choice &choice)
{
    if (!choice.slice)
        return std::optional<int>();
    const QStringList names = namesOf(input.loaded.sprite.slices);
    if (!names.contains(*choice.slice))
        return Error{lacks(input, "slice", *choice.slice, names)};
    return std::optional(int(names.indexOf(*choice.slice)));
}

Result<QStringList> checkNames(const QList<Input> &inputs)
{
    NameCensus layers;
    NameCensus ignored;
    NameCensus tags;
    for (const Input &input : inputs) {
        const Sprite &sprite = input.loaded.sprite;
        const auto count = [&](NameCensus &census, const QString &option, const QString &name) {
            census.add(name, !layersNamed(sprite, name).isEmpty(),
                       lacks(input, option, name, namesOf(sprite.layers)));
        };
        for (const QString &name : input.choice.layers)
            count(layers, "layer", name);
        for (const QString &name : input.choice.ignoredLayers)
            count(ignored, "ignore-layer", name);
        if (const std::optional<QString> &tag = input.choice.tag) {
            const QStringList names = namesOf(sprite.tags);
            tags.add(*tag, names.contains(*tag), lacks(input, "tag", *tag, names));
        }
    }
    if (const QStringList wrong = layers.missingEverywhere() + tags.missingEverywhere();
        !wrong.isEmpty())
        return Error{wrong.front()};
    return layers.missingInSome() + tags.missingInSome() + ignored.missingEverywhere();
}

QString listed(const Sprite &sprite, Listing listing)
{
    QStringList lines;
    if (listing.layers)
        addShownLayers(lines, sprite, 0, sprite.layerCount());
    for (int index = 0; listing.hierarchy && index < sprite.layerCount(); ++index) {
        const Layer &layer = sprite.layers[index];
        if (sprite.isShown(index))
            lines.append(QString(2 * layer.depth, ' ') + layer.name + (layer.isGroup() ? "/" : ""));
    }
    if (listing.tags)
        lines += namesOf(sprite.tags);
    if (listing.slices)
        lines += namesOf(sprite.slices);
    return lines.isEmpty() ? QString() : lines.join('\n') + '\n';
}

} // namespace octant::batch
