#include "support/text.h"

#include <QStringDecoder>

namespace octant {
namespace {

// Text that is mostly ASCII has a zero in every other byte as UTF-16.
std::optional<QStringConverter::Encoding> unmarkedUtf16(const QByteArray &bytes)
{
    const QByteArray head = bytes.left(512);
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < head.size(); ++i)
        zeros[i % 2] += head[i] == 0 ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) <= head.size() / 4)
        return {};
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

} // namespace

QString decodeText(const QByteArray &bytes)
{
    const std::optional marked = QStringConverter::encodingForData(bytes);
    QStringDecoder unicode(marked.value_or(unmarkedUtf16(bytes).value_or(QStringConverter::Utf8)),
                           QStringConverter::Flag::Stateless);
    QString text = unicode(bytes);
    if (marked || !unicode.hasError())
        return text;
    QStringDecoder legacy("windows-1252");
    return legacy.isValid() ? QString(legacy(bytes)) : QString::fromLatin1(bytes);
}

QStringList plainLines(const QString &text)
{
    QString plain = text.normalized(QString::NormalizationForm_KC);
    plain.removeIf([](QChar c) { return c.category() == QChar::Other_Format || c == u'\x1a'; });
    return plain.replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', '\n')
        .replace(QChar::LineSeparator, '\n')
        .split('\n');
}

QString excerpt(const QString &text)
{
    constexpr int Longest = 40;
    QString head = text.simplified().left(Longest);
    head.removeIf([](QChar c) { return !c.isPrint(); });
    return text.simplified().size() > Longest ? head + u'…' : head;
}

} // namespace octant
