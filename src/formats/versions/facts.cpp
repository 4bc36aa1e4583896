#include "formats/versions/facts.h"

#include "formats/codecs/shapekeys.h"

#include <QCryptographicHash>
#include <QLocale>
#include <QtEndian>

namespace octant {
namespace {

QString shortDigest(const QByteArray &digest)
{
    constexpr int ShownBytes = 8;
    return QString::fromLatin1(digest.first(ShownBytes).toHex());
}

// The text of each type that fits on one line.
struct FactText
{
    static QString of(bool flag) { return flag ? "yes" : "no"; }
    static QString of(int number) { return QString::number(number); }
    static QString of(quint32 id) { return QString::number(id); }
    static QString of(double number)
    {
        return QString::number(number, 'g', QLocale::FloatingPointShortest);
    }
    static QString of(const QString &text) { return quotedText(text); }
    static QString of(const QByteArray &bytes) { return bytesText(bytes); }
    static QString of(const Bitmap &pixels) { return pixelsText(pixels); }
    static QString of(Point point) { return of(point.x) + ',' + of(point.y); }
    static QString of(Position position) { return of(position.x) + ',' + of(position.y); }
    static QString of(QSize size) { return of(size.width()) + 'x' + of(size.height()); }
    static QString of(Rect box) { return boxText(box); }
    static QString of(const QImage &image) { return of(image.size()) + ", " + of(Bitmap(image)); }

    static QString of(const QRectF &box)
    {
        return QString("%1x%2 at %3,%4")
            .arg(of(box.width()), of(box.height()), of(box.x()), of(box.y()));
    }

    static QString of(const Path &path)
    {
        QString points;
        for (const auto &[from, firstControl, secondControl, to] : path.segments)
            points += of(QList{from, firstControl, secondControl, to}) + '\n';
        const QByteArray digest =
            QCryptographicHash::hash(points.toLatin1(), QCryptographicHash::Sha1);
        return QString("(%1 segments, %2)").arg(path.segments.size()).arg(shortDigest(digest));
    }

    static QString of(const CarriedChunk &chunk)
    {
        const auto &[format, type, data, place] = chunk;
        const QString what = type.isEmpty() ? "layout" : of(type);
        return QString("%1 %2 at %3, %4").arg(of(format), what, of(place), of(data));
    }

    template<typename Value>
    static QString of(const QList<Value> &values)
        requires(std::same_as<Value, int> || std::same_as<Value, Point>
                 || std::same_as<Value, Position> || std::same_as<Value, Path>)
    {
        QStringList texts;
        for (const Value &value : values)
            texts.append(of(value));
        return texts.isEmpty() ? "none" : texts.join(' ');
    }
};

template<typename Value>
concept FitsOneLine = requires(const Value &value) { FactText::of(value); };

// Walks the keys of the native format. Those name every field, so no fact can be forgotten.
struct FactWalk
{
    template<typename Object>
    static SpriteFacts fieldsOf(const Object &object)
    {
        static const SpriteFacts usual = listed(Object());
        return markedUsual(listed(object), usual);
    }

    static SpriteFacts markedUsual(SpriteFacts facts, const SpriteFacts &usual)
    {
        for (SpriteFact &fact : facts) {
            const auto same = std::ranges::find(usual, fact.key, &SpriteFact::key);
            if (same != usual.end() && same->value == fact.value)
                fact.isUsual = true;
        }
        return facts;
    }

    template<typename Object>
    static SpriteFacts listed(Object object)
    {
        SpriteFacts facts;
        native::listKeys(object, [&](const char *key, const auto &field, native::Range = {}) {
            facts += of(key, field);
        });
        return facts;
    }

    template<typename Value>
    static SpriteFacts of(const QString &key, const Value &value)
    {
        if constexpr (std::is_enum_v<Value>) {
            return {{key, native::namesOf(value).at(int(value))}};
        } else if constexpr (FitsOneLine<Value>) {
            return {{key, FactText::of(value)}};
        } else {
            SpriteFacts facts = fieldsOf(value);
            for (SpriteFact &fact : facts)
                fact.key.prepend(key + '.');
            return facts;
        }
    }

    // An object may have only usual facts, so a fact of its own says that it is there.
    template<typename Value>
    static SpriteFacts of(const QString &key, const std::optional<Value> &value)
    {
        if (!value)
            return {{key, "none"}};
        if constexpr (FitsOneLine<Value> || std::is_enum_v<Value>)
            return of(key, *value);
        else
            return SpriteFacts{{key, "yes"}} + of(key, *value);
    }

    template<typename Value>
    static SpriteFacts of(const QString &key, const QList<Value> &values)
    {
        if constexpr (FitsOneLine<QList<Value>>) {
            return {{key, FactText::of(values)}};
        } else {
            SpriteFacts facts;
            if (!FitsOneLine<Value>)
                facts.append({key + ".count", QString::number(values.size())});
            for (qsizetype index = 0; index < values.size(); ++index)
                facts += of(key + '.' + QString::number(index), values[index]);
            return facts;
        }
    }

    template<typename Value>
    static SpriteFacts of(const QString &key, const QMap<int, Value> &values)
    {
        SpriteFacts facts;
        if (!FitsOneLine<Value>)
            facts.append({key, FactText::of(values.keys())});
        for (const auto [index, value] : values.asKeyValueRange())
            facts += of(key + '.' + QString::number(index), value);
        return facts;
    }

    static SpriteFacts of(const QString &key, const std::optional<QRgb> &colour)
    {
        return {{key, colour ? toHex(*colour) : "none"}};
    }

    // These are parts in their own right.
    static SpriteFacts of(const QString &, const QList<Slice> &) { return {}; }
    static SpriteFacts of(const QString &, const QList<Tileset> &) { return {}; }
};

SpriteFacts flagsOfLayer(const Layer &layer)
{
    return {{"visible", FactText::of(layer.visible)},
            {"locked", FactText::of(layer.locked)},
            {"collapsed", FactText::of(layer.collapsed)},
            {"isolated", FactText::of(layer.isolated)},
            {"opacity", FactText::of(layer.opacity)},
            {"blendMode", blendModeKeys().at(int(layer.mode))}};
}

QString distinctLabel(const QString &label, QHash<QString, int> &uses)
{
    const int use = ++uses[label];
    return use == 1 ? label : label + '#' + QString::number(use);
}

// Puts \a key first, and has it said even if its value is the usual one.
SpriteFacts ledBy(const QString &key, const QString &value, SpriteFacts facts)
{
    facts.removeIf([&](const SpriteFact &fact) { return fact.key == key; });
    facts.prepend({key, value});
    return facts;
}

} // namespace

SpriteFacts factsOf(const Sprite &sprite)
{
    return SpriteFacts{{"size", FactText::of(sprite.size)}}
           + ledBy("colourMode", native::namesOf(sprite.mode).at(int(sprite.mode)),
                   FactWalk::fieldsOf(sprite));
}

SpriteFacts factsOf(const Layer &layer)
{
    static const SpriteFacts usualFlags = flagsOfLayer(Layer());
    const SpriteFacts facts = SpriteFacts{{"name", quotedText(layer.name)}}
                              + FactWalk::markedUsual(flagsOfLayer(layer), usualFlags)
                              + FactWalk::fieldsOf(layer);
    return ledBy("kind", native::namesOf(layer.kind).at(int(layer.kind)), facts);
}

SpriteFacts factsOf(const Cel &cel)
{
    const auto &[content, opacity, zIndex] = cel;
    return SpriteFacts{{"opacity", FactText::of(opacity), opacity == Cel().opacity},
                       {"zIndex", FactText::of(zIndex), zIndex == Cel().zIndex}}
           + FactWalk::fieldsOf(content);
}

SpriteFacts factsOf(const Tag &tag)
{
    return SpriteFacts{{"name", quotedText(tag.name)},
                       {"frames", QString("%1-%2").arg(tag.from).arg(tag.to)},
                       {"direction", Tag::directionKeys().at(int(tag.direction))},
                       {"repeat", FactText::of(tag.repeat), tag.repeat == Tag().repeat},
                       {"colour", toHex(tag.colour), tag.colour == Tag().colour}}
           + FactWalk::fieldsOf(tag);
}

SpriteFacts factsOf(const Slice &slice)
{
    return ledBy("keys", FactText::of(slice.keys.keys()), FactWalk::fieldsOf(slice));
}

SpriteFacts factsOf(const Tileset &tileset)
{
    return FactWalk::fieldsOf(tileset);
}

QString boxText(Rect box)
{
    return QString("%1x%2 at %3,%4").arg(box.width()).arg(box.height()).arg(box.left).arg(box.top);
}

QString bytesText(const QByteArray &bytes)
{
    if (bytes.isEmpty())
        return "none";
    const QByteArray digest = QCryptographicHash::hash(bytes, QCryptographicHash::Sha1);
    return QString("%1 bytes, %2").arg(bytes.size()).arg(shortDigest(digest));
}

QString pixelsText(const Bitmap &pixels)
{
    const Region visible = changedPixels({}, pixels);
    if (visible.isEmpty())
        return "none";
    QCryptographicHash hash(QCryptographicHash::Sha1);
    std::vector<QRgb> words;
    for (const Span span : visible.spans()) {
        const int length = span.right - span.left + 1;
        words.resize(length);
        pixels.copyTo({span.left, span.y}, words);
        words.insert(words.end(), {QRgb(span.left), QRgb(span.y), QRgb(length)});
        qToLittleEndian<QRgb>(words.data(), std::ssize(words), words.data());
        hash.addData(QByteArrayView(std::as_bytes(std::span(words))));
    }
    return boxText(visible.bounds()) + ", " + shortDigest(hash.result());
}

QStringList celTexts(const Layer &layer)
{
    QStringList texts;
    for (int frame = 0; frame < layer.cels.count(); ++frame) {
        const int original = layer.cels.originalOf(frame);
        texts.append(original < frame ? texts.at(original)
                                      : pixelsText(layer.cels.content(frame).pixels));
    }
    return texts;
}

Region changedPixels(const Bitmap &before, const Bitmap &after)
{
    const Region stored = before.storedRegion().united(after.storedRegion());
    RegionBuilder changed;
    std::vector<QRgb> oldRow;
    std::vector<QRgb> newRow;
    for (const Span span : stored.spans()) {
        const int length = span.right - span.left + 1;
        oldRow.resize(length);
        newRow.resize(length);
        before.copyTo({span.left, span.y}, oldRow);
        after.copyTo({span.left, span.y}, newRow);
        const auto differs = [&](int x) {
            return oldRow[x] != newRow[x] && qAlpha(oldRow[x] | newRow[x]) != 0;
        };
        for (int x = 0; x < length; ++x) {
            const int first = x;
            while (x < length && differs(x))
                ++x;
            if (x > first)
                changed.add(Span{span.y, span.left + first, span.left + x - 1});
        }
    }
    return changed.take();
}

QString quotedText(const QString &text)
{
    static const QList<QChar::Category> unseen{QChar::Other_Control, QChar::Other_Format,
                                               QChar::Separator_Line, QChar::Separator_Paragraph};
    QString escaped;
    for (const QChar character : text) {
        if (character == '"' || character == '\\')
            escaped += QString('\\') + character;
        else if (character == '\n')
            escaped += "\\n";
        else if (unseen.contains(character.category()))
            escaped += QString("\\u%1").arg(int(character.unicode()), 4, 16, QChar('0'));
        else
            escaped += character;
    }
    return '"' + escaped + '"';
}

QStringList distinctLabels(QStringList labels)
{
    QHash<QString, int> uses;
    for (QString &label : labels)
        label = distinctLabel(label, uses);
    return labels;
}

QStringList layerLabels(const Sprite &sprite)
{
    QHash<QString, int> uses;
    QStringList labels;
    for (int layer = 0; layer < sprite.layerCount(); ++layer) {
        QString label = quotedText(sprite.layers[layer].name);
        if (const int group = sprite.parentOf(layer); group >= 0)
            label.prepend(labels.at(group) + '/');
        labels.append(distinctLabel(label, uses));
    }
    return labels;
}

} // namespace octant
