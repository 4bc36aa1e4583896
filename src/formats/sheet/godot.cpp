#include "formats/sheet/godot.h"

#include "support/tr.h"

#include <QLocale>
#include <QSet>

namespace octant {
namespace {

// Repeats are written out, so this bounds the resource at some tens of megabytes.
constexpr qint64 MostGodotFrames = 1'000'000;

QString godotString(const QString &text)
{
    QString escaped;
    for (const QChar character : text) {
        if (character == '"' || character == '\\')
            escaped += QString('\\') + character;
        else if (character < ' ')
            escaped += QString::asprintf("\\u%04x", int(character.unicode()));
        else
            escaped += character;
    }
    return '"' + escaped + '"';
}

// Without a point, Godot would read an integer.
QString godotFloat(double number)
{
    const QString text = QString::number(number, 'f', QLocale::FloatingPointShortest);
    return text.contains('.') ? text : text + ".0";
}

QString godotRect(QPoint corner, QSize size)
{
    return QString::asprintf("Rect2(%d, %d, %d, %d)", corner.x(), corner.y(), size.width(),
                             size.height());
}

struct GodotAnimation
{
    QString name;
    QList<int> frames; // indices into the sheet's, in the order of playing
    bool loops = true;
};

// Godot has no count of repeats. As in Aseprite, each way of a ping-pong counts as one.
qint64 playedLength(const Tag &tag)
{
    const qint64 length = tag.to - tag.from + 1;
    if (tag.repeat == 0)
        return tag.frames().size();
    const bool turns = tag.direction == Tag::Direction::PingPong
                       || tag.direction == Tag::Direction::PingPongReverse;
    return turns && length > 1 ? (length - 1) * tag.repeat + 1 : length * tag.repeat;
}

Result<QList<GodotAnimation>> godotAnimations(const SpriteSheet &sheet)
{
    QList<GodotAnimation> animations;
    QList<bool> isPlayed(sheet.frames.size(), false);
    qint64 total = 0;
    for (const SheetAnimation &source : sheet.animations) {
        Tag tag = source.tag;
        if (!source.isTag)
            tag.repeat = sheet.sprites[source.sprite].sprite.playCount;
        const qint64 length = playedLength(tag);
        total += length;
        if (total > MostGodotFrames)
            return Error{Tr::tr("With their repeats, the animations have more than %L1 frames.")
                             .arg(MostGodotFrames)};
        const QList<int> loop = tag.frames();
        GodotAnimation animation{tag.name, {}, tag.repeat == 0};
        for (qint64 step = 0; step < length; ++step)
            animation.frames.append(loop[step % loop.size()]);
        animations.append(animation);
        std::fill(isPlayed.begin() + tag.from, isPlayed.begin() + tag.to + 1, true);
    }

    // A frame that is in no animation could not be reached at all.
    GodotAnimation untagged;
    for (int frame = 0; frame < sheet.frames.size(); ++frame) {
        if (!isPlayed[frame])
            untagged.frames.append(frame);
    }
    if (!untagged.frames.isEmpty())
        animations.append(untagged);
    return animations;
}

// Godot keeps only the last animation of a name. A number never takes a name that a tag has.
void giveDistinctNames(QList<GodotAnimation> &animations)
{
    QSet<QString> ownNames;
    for (GodotAnimation &animation : animations) {
        animation.name.replace(QChar::Null, QChar::ReplacementCharacter); // it ends Godot's strings
        ownNames.insert(animation.name);
    }
    QSet<QString> taken;
    QHash<QString, int> uses;
    for (GodotAnimation &animation : animations) {
        const QString base = animation.name.isEmpty() ? "default" : animation.name;
        QString name = base;
        while (taken.contains(name) || (name != animation.name && ownNames.contains(name)))
            name = base + '_' + QString::number(++uses[base] + 1);
        taken.insert(name);
        animation.name = name;
    }
}

QString atlasTextureId(int frame)
{
    return godotString("AtlasTexture_" + QString::number(frame));
}

QString atlasTexture(const SpriteSheet &sheet, int index)
{
    const SheetFrame &frame = sheet.frames[index];
    const QPoint inset(sheet.options.paddingInBox(), sheet.options.paddingInBox());
    QString text = "[sub_resource type=\"AtlasTexture\" id=" + atlasTextureId(index) + "]\n";
    text += "atlas = ExtResource(\"1\")\n";
    text += "region = " + godotRect(frame.box.topLeft() + inset, frame.kept.size()) + '\n';
    // A margin's size is all that was trimmed, on both sides together.
    if (const QSize trimmed = frame.sourceSize - frame.kept.size(); !trimmed.isNull())
        text += "margin = " + godotRect(frame.kept.topLeft(), trimmed) + '\n';
    return text + '\n';
}

// Godot gives an animation a speed, and each frame a duration in beats of that.
QString animationEntry(const SpriteSheet &sheet, const GodotAnimation &animation)
{
    const auto durationOf = [&](int frame) { return double(sheet.frames[frame].duration); };
    const double beat = durationOf(std::ranges::min(animation.frames, {}, durationOf));
    QStringList frames;
    for (const int frame : animation.frames)
        frames.append(QString("{\n\"duration\": %1,\n\"texture\": SubResource(%2)\n}")
                          .arg(godotFloat(durationOf(frame) / beat), atlasTextureId(frame)));
    return QString("{\n\"frames\": [%1],\n\"loop\": %2,\n\"name\": &%3,\n\"speed\": %4\n}")
        .arg(frames.join(", "), animation.loops ? "true" : "false", godotString(animation.name),
             godotFloat(1000 / beat));
}

} // namespace

Result<QByteArray> godotSpriteFrames(const SpriteSheet &sheet, const QString &imagePath)
{
    if (imagePath.isEmpty())
        return Error{Tr::tr("A SpriteFrames resource needs the sheet’s picture.")};
    Result<QList<GodotAnimation>> animations = godotAnimations(sheet);
    if (!animations)
        return animations.error();
    giveDistinctNames(*animations);

    // The steps are the picture, a texture for each frame, and the resource itself.
    QString text = QString("[gd_resource type=\"SpriteFrames\" load_steps=%1 format=3]\n\n")
                       .arg(sheet.frames.size() + 2);
    text += "[ext_resource type=\"Texture2D\" path=" + godotString(imagePath) + " id=\"1\"]\n\n";
    for (int frame = 0; frame < sheet.frames.size(); ++frame)
        text += atlasTexture(sheet, frame);
    QStringList entries;
    for (const GodotAnimation &animation : std::as_const(*animations))
        entries.append(animationEntry(sheet, animation));
    text += "[resource]\nanimations = [" + entries.join(", ") + "]\n";
    return text.toUtf8();
}

} // namespace octant
