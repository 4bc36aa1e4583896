#include "formats/sheet/sheetjson.h"

#include "formats/sheet/jsontext.h"
#include "formats/sheet/propertiesjson.h"
#include "support/tr.h"

#include <QCoreApplication>
#include <QSet>

namespace octant {
namespace {

using jsontext::member;

QByteArray textMember(const QString &name, const QString &text)
{
    return member(name, jsontext::string(text));
}

QByteArray sizeMember(const QString &name, QSize size)
{
    return member(name, jsontext::object({member("w", size.width()), member("h", size.height())}));
}

QByteArray boxMember(const QString &name, const QRect &box)
{
    return member(name, jsontext::object({member("x", box.x()), member("y", box.y()),
                                          member("w", box.width()), member("h", box.height())}));
}

QByteArray listMember(const QString &name, const QByteArrayList &items)
{
    return member(name, '[' + jsontext::lines(items, 3) + "\n  ]");
}

QByteArrayList userDataMembers(const UserData &data, const Sprite &sprite)
{
    QByteArrayList members;
    if (data.colour)
        members << textMember("color", toHex(withAlpha(*data.colour, 255))
                                           + QString::asprintf("%02x", qAlpha(*data.colour)));
    if (!data.text.isEmpty())
        members << textMember("data", data.text);
    if (data.properties.isEmpty())
        return members;
    // What cannot be decoded is passed on as it is.
    const std::optional<QByteArray> decoded = propertiesJson(data.properties, sprite.externalFiles);
    return members << (decoded ? member("properties", *decoded)
                               : textMember("undecodedProperties", data.properties.toBase64()));
}

QByteArray frameJson(const SheetFrame &frame, const SheetOptions &options)
{
    // Engines draw the whole box at spriteSourceSize, so that has to include the inner padding.
    // Aseprite leaves it out, which shifts the picture.
    const int padding = options.asAseprite ? 0 : options.paddingInBox();
    const QRect drawn = frame.kept.adjusted(-padding, -padding, padding, padding);
    const bool byName = options.data.framesByName;
    QByteArrayList members{
        boxMember("frame", frame.box),
        member("rotated", "false"),
        member("trimmed", drawn == QRect({}, frame.sourceSize) ? "false" : "true"),
        boxMember("spriteSourceSize", drawn),
        sizeMember("sourceSize", frame.sourceSize),
        member("duration", frame.duration)};
    if (!byName)
        members.prepend(textMember("filename", frame.name));
    const QByteArray body = '{' + jsontext::lines(members, 4) + "\n   }";
    return byName ? member(frame.name, body) : body;
}

QByteArray tagJson(const Tag &tag, const Sprite &sprite)
{
    QByteArrayList members{textMember("name", tag.name), member("from", tag.from),
                           member("to", tag.to),
                           textMember("direction", Tag::directionKeys().at(int(tag.direction)))};
    if (tag.repeat > 0)
        members << textMember("repeat", QString::number(tag.repeat));
    UserData data = tag.userData;
    data.colour = withAlpha(tag.colour, 255);
    return jsontext::object(members + userDataMembers(data, sprite));
}

QByteArrayList tagsJson(const SpriteSheet &sheet)
{
    QByteArrayList tags;
    if (!sheet.options.asAseprite) {
        for (const SheetAnimation &animation : sheet.animations) {
            Tag tag = animation.tag;
            if (!animation.isTag && tag.name.isEmpty())
                tag.name = "default";
            // Phaser makes animations of nothing but tags.
            if (animation.isTag || sheet.options.suitsPhaser())
                tags << tagJson(tag, sheet.sprites[animation.sprite].sprite);
        }
        return tags;
    }
    const NameTemplate names(sheet.options.tagNames.isEmpty() ? "{tag}" : sheet.options.tagNames);
    for (const SheetSprite &source : sheet.sprites) {
        for (Tag tag : source.sprite.tags) {
            tag.name =
                names.name({.file = source.file, .innerTag = tag.name, .outerTag = tag.name});
            tags << tagJson(tag, source.sprite);
        }
    }
    return tags;
}

// Only the cels that have something to say.
QByteArrayList celsJson(const Cels &cels, const Sprite &sprite)
{
    QByteArrayList all;
    for (int frame = 0; frame < cels.count(); ++frame) {
        if (cels.content(frame).isNull())
            continue;
        QByteArrayList members;
        if (cels.opacity(frame) != 255)
            members << member("opacity", cels.opacity(frame));
        if (cels.zIndex(frame) != 0)
            members << member("zIndex", cels.zIndex(frame));
        members += userDataMembers(cels.content(frame).userData, sprite);
        if (!members.isEmpty())
            all << jsontext::object(QByteArrayList{member("frame", frame)} + members);
    }
    return all;
}

QByteArray layerJson(const Sprite &sprite, int index)
{
    const Layer &layer = sprite.layers[index];
    QByteArrayList members{textMember("name", layer.name)};
    if (layer.depth > 0)
        members << textMember("group", sprite.layers[sprite.parentOf(index)].name);
    if (!layer.isGroup())
        members << member("opacity", layer.opacity)
                << textMember("blendMode", blendModeKeys().at(int(layer.mode)));
    members += userDataMembers(layer.userData, sprite);
    if (const QByteArrayList cels = celsJson(layer.cels, sprite); !cels.isEmpty())
        members << member("cels", jsontext::array(cels));
    return jsontext::object(members);
}

QByteArray sliceKeyJson(int frame, const SliceKey &key, int scale)
{
    const auto scaled = [scale](Rect box) {
        return QRect(toQt(box.topLeft()) * scale, toQt(box).size() * scale);
    };
    QByteArrayList members{member("frame", frame), boxMember("bounds", scaled(key.bounds))};
    if (key.centre)
        members << boxMember("center", scaled(*key.centre));
    if (key.pivot)
        members << member("pivot", jsontext::object({member("x", key.pivot->x * scale),
                                                     member("y", key.pivot->y * scale)}));
    return jsontext::object(members);
}

QByteArray sliceJson(const Slice &slice, const SheetSprite &source)
{
    QByteArrayList keys;
    for (const auto &[frame, key] : slice.keys.asKeyValueRange())
        keys << sliceKeyJson(frame, key, source.scale);
    UserData data = slice.userData;
    data.colour = slice.colour();
    return jsontext::object(QByteArrayList{textMember("name", slice.name)} << userDataMembers(
                                data, source.sprite) << member("keys", jsontext::array(keys)));
}

QByteArrayList metaMembers(const SpriteSheet &sheet, const QString &imageName)
{
    const SheetOptions &options = sheet.options;
    QByteArrayList layers;
    QByteArrayList slices;
    for (const SheetSprite &source : sheet.sprites) {
        for (int index = 0; index < source.sprite.layerCount(); ++index) {
            if (!options.asAseprite || source.sprite.isShown(index))
                layers << layerJson(source.sprite, index);
        }
        for (const Slice &slice : source.sprite.slices)
            slices << sliceJson(slice, source);
    }

    QByteArrayList members{textMember("app", "Octant"),
                           textMember("version", QCoreApplication::applicationVersion())};
    if (!imageName.isEmpty())
        members << textMember("image", imageName);
    members << textMember("format",
                          options.asAseprite && !sheet.colours.isEmpty() ? "I8" : "RGBA8888")
            << sizeMember("size", sheet.size) << textMember("scale", "1");
    if (options.data.listsTags)
        members << listMember("frameTags", tagsJson(sheet));
    if (options.data.listsLayers)
        members << listMember("layers", layers);
    if (options.data.listsSlices)
        members << listMember("slices", slices);

    QByteArrayList notes;
    for (const SheetSprite &source : sheet.sprites) {
        if (!options.asAseprite && !source.sprite.userData.isEmpty())
            notes << jsontext::object(QByteArrayList{textMember("name", source.file)}
                                      << userDataMembers(source.sprite.userData, source.sprite));
    }
    if (!notes.isEmpty())
        members << listMember("sprites", notes);
    return members;
}

} // namespace

Result<QByteArray> sheetJson(const SpriteSheet &sheet, const QString &imageName)
{
    const bool byName = sheet.options.data.framesByName;
    QByteArrayList frames;
    QSet<QString> names;
    for (const SheetFrame &frame : sheet.frames) {
        if (byName && names.contains(frame.name))
            return Error{
                Tr::tr(
                    "Two frames would be named “%1”. Add {frame}, {layer}, {group}, {tag} or {index} to the names, or list the frames as an array.")
                    .arg(frame.name)};
        names.insert(frame.name);
        frames << frameJson(frame, sheet.options);
    }
    const QByteArray brackets = byName ? "{}" : "[]";
    return QByteArray("{ \"frames\": " + brackets.first(1) + jsontext::lines(frames, 3) + "\n "
                      + brackets.last(1) + ",\n \"meta\": {"
                      + jsontext::lines(metaMembers(sheet, imageName), 2) + "\n }\n}\n");
}

} // namespace octant
