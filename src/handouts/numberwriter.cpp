#include "handouts/numberwriter.h"

#include <QFontMetricsF>
#include <QPainter>

namespace octant {

void NumberWriter::draw(QPainter &painter, const QRectF &box, int flags, const QString &text)
{
    if (text.isEmpty())
        return;
    if (m_font != painter.font())
        adopt(painter.font());
    const std::optional<double> width = place(text);
    const bool mayOverflow = (flags & Qt::TextDontClip) != 0;
    // On a scaled display, QPainter rounds the places of glyphs in another way.
    if (!width || painter.device()->devicePixelRatio() != 1
        || painter.layoutDirection() == Qt::RightToLeft
        || (!mayOverflow && (*width > box.width() || m_height > box.height()))) {
        painter.drawText(box, flags, text);
        return;
    }

    const auto offset = [flags](double spare, int middle, int end) {
        if ((flags & end) != 0)
            return spare;
        return (flags & middle) != 0 ? spare / 2 : 0;
    };
    const QPointF corner(
        box.left() + offset(box.width() - *width, Qt::AlignHCenter, Qt::AlignRight),
        box.top() + offset(box.height() - m_height, Qt::AlignVCenter, Qt::AlignBottom));
    m_run.setRawData(m_placedGlyphs.constData(), m_places.constData(), int(m_places.size()));
    painter.drawGlyphRun(corner + QPointF(0, m_ascent), m_run);
}

double NumberWriter::widthOf(const QFont &font, const QString &text)
{
    if (text.isEmpty())
        return 0;
    if (m_font != font)
        adopt(font);
    if (const std::optional<double> width = place(text))
        return *width;
    // Headings and the like come again and again.
    constexpr int MostWords = 200;
    if (m_wordWidths.size() > MostWords)
        m_wordWidths.clear();
    if (!m_wordWidths.contains(text))
        m_wordWidths.insert(text, QFontMetricsF(font).horizontalAdvance(text));
    return m_wordWidths.value(text);
}

void NumberWriter::adopt(const QFont &font)
{
    const QRawFont raw = QRawFont::fromFont(font);
    m_font = font;
    m_wordWidths.clear();
    m_characters = QStringLiteral("0123456789 .,()/+-−");
    m_characters.removeIf(
        [&](QChar character) { return !raw.isValid() || !raw.supportsCharacter(character); });
    m_glyphs = raw.glyphIndexesForString(m_characters);
    m_advances.fill(std::nullopt, m_characters.size() * (m_characters.size() + 1));
    m_run.setRawFont(raw);
    const QFontMetricsF metrics(font);
    m_ascent = metrics.ascent();
    m_height = metrics.height();
}

// Sets the glyphs along the baseline and returns their width, unless one of them is not known.
std::optional<double> NumberWriter::place(const QString &text)
{
    m_placedGlyphs.clear();
    m_places.clear();
    double x = 0;
    qsizetype previous = -1;
    for (const QChar each : text) {
        const qsizetype character = m_characters.indexOf(each);
        if (character < 0)
            return {};
        if (previous >= 0)
            x += advanceOf(previous, character);
        m_placedGlyphs.append(m_glyphs[character]);
        m_places.append({x, 0});
        previous = character;
    }
    return x + advanceOf(previous, m_characters.size());
}

// It is measured in pairs, so that it includes the font's kerning.
double NumberWriter::advanceOf(qsizetype character, qsizetype next)
{
    std::optional<double> &advance = m_advances[character * (m_characters.size() + 1) + next];
    if (!advance) {
        const QFontMetricsF metrics(m_font.value_or(QFont()));
        const QString following = m_characters.mid(next, 1);
        advance = metrics.horizontalAdvance(m_characters.at(character) + following)
                  - metrics.horizontalAdvance(following);
    }
    return *advance;
}

} // namespace octant
