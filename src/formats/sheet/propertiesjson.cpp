#include "formats/sheet/propertiesjson.h"

#include "formats/codecs/bytes.h"
#include "formats/sheet/jsontext.h"

#include <QLocale>
#include <QUuid>

#include <bit>
#include <cmath>

namespace octant {
namespace {

// As numbered in the specification of Aseprite's files.
enum class PropertyType {
    Mixed,
    Bool,
    Int8,
    UInt8,
    Int16,
    UInt16,
    Int32,
    UInt32,
    Int64,
    UInt64,
    Fixed,
    Float,
    Double,
    String,
    Point,
    Size,
    Rect,
    Vector,
    Map,
    Uuid,
};

class PropertyReader : public ByteReader
{
public:
    using ByteReader::ByteReader;

    bool hasFailed() const { return m_failed || overran(); }

    QByteArrayList members(int depth)
    {
        QByteArrayList all;
        for (qint64 left = dword(); left > 0 && !hasFailed(); --left) {
            const QString name = text();
            all << jsontext::member(name, value(PropertyType(word()), depth));
        }
        return all;
    }

private:
    static constexpr int Deepest = 128;

    QString text() { return QString::fromUtf8(take(word())); }

    static QByteArray real(double number)
    {
        return std::isfinite(number)
                   ? QByteArray::number(number, 'g', QLocale::FloatingPointShortest)
                   : QByteArray("null");
    }

    QByteArray integersNamed(const QStringList &names)
    {
        QByteArrayList all;
        for (const QString &name : names)
            all << jsontext::member(name, read<qint32>());
        return jsontext::object(all);
    }

    QByteArray vector(int depth)
    {
        qint64 left = dword();
        const auto type = PropertyType(word());
        QByteArrayList all;
        for (; left > 0 && !hasFailed(); --left)
            all << value(type == PropertyType::Mixed ? PropertyType(word()) : type, depth);
        return jsontext::array(all);
    }

    QByteArray value(PropertyType type, int depth)
    {
        switch (depth < Deepest ? type : PropertyType::Mixed) {
        case PropertyType::Bool: return byte() != 0 ? "true" : "false";
        case PropertyType::Int8: return QByteArray::number(read<qint8>());
        case PropertyType::UInt8: return QByteArray::number(byte());
        case PropertyType::Int16: return QByteArray::number(signedWord());
        case PropertyType::UInt16: return QByteArray::number(word());
        case PropertyType::Int32: return QByteArray::number(read<qint32>());
        case PropertyType::UInt32: return QByteArray::number(dword());
        case PropertyType::Int64: return QByteArray::number(read<qint64>());
        case PropertyType::UInt64: return QByteArray::number(read<quint64>());
        case PropertyType::Fixed: return real(read<qint32>() / 65'536.0);
        case PropertyType::Float: return real(double(std::bit_cast<float>(read<quint32>())));
        case PropertyType::Double: return real(std::bit_cast<double>(read<quint64>()));
        case PropertyType::String: return jsontext::string(text());
        case PropertyType::Point: return integersNamed({"x", "y"});
        case PropertyType::Size: return integersNamed({"w", "h"});
        case PropertyType::Rect: return integersNamed({"x", "y", "w", "h"});
        case PropertyType::Vector: return vector(depth + 1);
        case PropertyType::Map: return jsontext::object(members(depth + 1));
        case PropertyType::Uuid:
            return jsontext::string(QUuid::fromRfc4122(take(16)).toString(QUuid::WithoutBraces));
        case PropertyType::Mixed: break;
        }
        m_failed = true;
        return {};
    }

    bool m_failed = false;
};

} // namespace

std::optional<QByteArray> propertiesJson(const QByteArray &properties,
                                         const QList<ExternalFile> &extensions)
{
    PropertyReader reader(properties);
    QByteArrayList all;
    for (qint64 left = reader.dword(); left > 0 && !reader.hasFailed(); --left) {
        const auto id = reader.read<quint32>();
        const QByteArrayList members = reader.members(0);
        const auto extension = std::ranges::find(extensions, id, &ExternalFile::id);
        if (id == 0)
            all += members;
        else
            all << jsontext::member(extension == extensions.end() ? QString::number(id)
                                                                  : extension->name,
                                    jsontext::object(members));
    }
    return reader.hasFailed() ? std::nullopt : std::optional(jsontext::object(all));
}

} // namespace octant
