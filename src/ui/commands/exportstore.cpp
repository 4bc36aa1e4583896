#include "ui/commands/exportstore.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSettings>

namespace octant {
namespace {

constexpr const char *ExportsKey = "exports";
constexpr int MostStoredFileNames = 256;

// The words for the values of an enumeration, in their order.
QStringList wordsFor(ExportChoice::Arrangement)
{
    return {"file", "sequence", "sheet"};
}

QStringList wordsFor(SheetLayout)
{
    return {"horizontal", "vertical", "rows", "columns", "packed"};
}

QStringList wordsFor(Trim)
{
    return {"none", "sprite", "frames", "grid"};
}

// Calls visit(key, field) for each plain field, so that reading and writing share one list.
// A number is followed by its least and greatest value.
void visitStoredFields(auto &choice, const auto &visit)
{
    constexpr int Longest = 16'384;
    visit("extension", choice.extension);
    visit("arrangement", choice.arrangement);
    visit("currentFrameOnly", choice.currentFrameOnly);
    visit("splitLayers", choice.split.layers);
    visit("splitTags", choice.split.tags);
    visit("splitSlices", choice.split.slices);
    visit("scale", choice.scale, 1, Longest);
    visit("selectionOnly", choice.selectionOnly);
    visit("paths", choice.paths);
    visit("json", choice.atlas.writesJson);
    visit("godot", choice.atlas.writesGodot);

    auto &sheet = choice.atlas.options;
    visit("layout", sheet.geometry.layout);
    visit("columns", sheet.geometry.columns, 0, Longest);
    visit("rows", sheet.geometry.rows, 0, Longest);
    visit("width", sheet.geometry.width, 0, Longest);
    visit("height", sheet.geometry.height, 0, Longest);
    visit("powerOfTwo", sheet.geometry.powerOfTwo);
    visit("borderPadding", sheet.geometry.borderPadding, 0, Longest);
    visit("shapePadding", sheet.geometry.shapePadding, 0, Longest);
    visit("innerPadding", sheet.innerPadding, 0, Longest);
    visit("extrude", sheet.extrude);
    visit("trim", sheet.trim);
    visit("mergeDuplicates", sheet.mergeDuplicates);
    visit("skipEmpty", sheet.skipEmpty);
    visit("frameNames", sheet.frameNames);
    visit("tagNames", sheet.tagNames);
    visit("framesByName", sheet.data.framesByName);
}

void readStored(const QJsonValue &value, bool &field)
{
    field = value.toBool(field);
}

void readStored(const QJsonValue &value, QString &field)
{
    field = value.toString(field);
}

void readStored(const QJsonValue &value, int &field, int least, int greatest)
{
    if (const int number = value.toInt(field); number >= least && number <= greatest)
        field = number;
}

template<typename Enum>
void readStored(const QJsonValue &value, Enum &field)
{
    if (const qsizetype index = wordsFor(field).indexOf(value.toString()); index >= 0)
        field = Enum(index);
}

QJsonObject recordOf(const LastExport &last)
{
    const ExportChoice &choice = last.choice;
    QJsonObject record{{"path", last.path}};
    visitStoredFields(choice, [&]<typename Field>(const char *key, const Field &field, auto...) {
        if constexpr (std::is_enum_v<Field>)
            record.insert(key, wordsFor(field).at(int(field)));
        else
            record.insert(key, field);
    });
    if (choice.tag)
        record.insert("tag", *choice.tag);
    if (choice.layer) {
        record.insert("layer", choice.layer->name);
        record.insert("namesakesBelow", choice.layer->namesakesBelow);
    }
    if (choice.background)
        record.insert("background", qint64(*choice.background));

    QJsonArray others;
    for (const OtherSprite &other : choice.atlas.others)
        others.append(other.path);
    record.insert("others", others);

    const QDir folder = QFileInfo(last.path).dir();
    QJsonArray files;
    for (const QString &file : last.files.mid(0, MostStoredFileNames))
        files.append(folder.relativeFilePath(file));
    record.insert("files", files);
    return record;
}

LastExport exportIn(const QJsonObject &record)
{
    LastExport last{{}, record["path"].toString()};
    ExportChoice &choice = last.choice;
    visitStoredFields(choice, [&](const char *key, auto &field, auto... bounds) {
        readStored(record[key], field, bounds...);
    });
    if (record["tag"].isString())
        choice.tag = record["tag"].toString();
    if (record["layer"].isString())
        choice.layer = LayerChoice{record["layer"].toString(), record["namesakesBelow"].toInt()};
    if (record["background"].isDouble())
        choice.background = QRgb(record["background"].toInteger());
    for (const QString &other : record["others"].toVariant().toStringList())
        choice.atlas.others.append({other});
    const QDir folder = QFileInfo(last.path).dir();
    for (const QString &file : record["files"].toVariant().toStringList())
        last.files.append(folder.filePath(file));
    return last;
}

QString keyOfSprite(const QString &path)
{
    const QFileInfo file(path);
    return file.exists() ? file.canonicalFilePath() : file.absoluteFilePath();
}

// The latest first.
QJsonArray storedRecords()
{
    return QJsonDocument::fromJson(QSettings().value(ExportsKey).toString().toUtf8()).array();
}

} // namespace

std::optional<LastExport> storedExport(const QString &spritePath)
{
    const QString key = keyOfSprite(spritePath);
    const QJsonArray records = storedRecords();
    for (const QJsonValue record : records) {
        if (record["sprite"].toString() == key && !record["path"].toString().isEmpty())
            return exportIn(record.toObject());
    }
    return {};
}

void storeExport(const QString &spritePath, const std::optional<LastExport> &last)
{
    const QString key = keyOfSprite(spritePath);
    QJsonArray kept;
    if (last) {
        QJsonObject record = recordOf(*last);
        record.insert("sprite", key);
        kept.append(record);
    }
    const QJsonArray records = storedRecords();
    for (const QJsonValue record : records) {
        if (record["sprite"].toString() != key && kept.size() < MostStoredExports)
            kept.append(record);
    }
    if (kept != records)
        QSettings().setValue(ExportsKey,
                             QString::fromUtf8(QJsonDocument(kept).toJson(QJsonDocument::Compact)));
}

} // namespace octant
