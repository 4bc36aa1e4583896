#pragma once

#include <QFont>
#include <QGlyphRun>
#include <QHash>

#include <optional>

class QPainter;

namespace octant {

/// Draws numbers and points on a screen as QPainter::drawText() does, in a fraction of the time. It
/// places glyphs that it has looked up before, where QPainter lays out each text afresh.
class NumberWriter
{
public:
    /// Draws one line in the painter's font and pen. Text that has letters, does not fit in a
    /// \a box that clips it, or is for a scaled display, is left to QPainter.
    void draw(QPainter &painter, const QRectF &box, int flags, const QString &text);

    /// As QFontMetricsF::horizontalAdvance().
    double widthOf(const QFont &font, const QString &text);

private:
    void adopt(const QFont &font);
    std::optional<double> place(const QString &text);
    double advanceOf(qsizetype character, qsizetype next);

    std::optional<QFont> m_font;
    QString m_characters;                    // those of numbers that the font itself has
    QList<quint32> m_glyphs;                 // for each of them
    QList<std::optional<double>> m_advances; // for each, before each other and at the end
    QHash<QString, double> m_wordWidths;
    double m_ascent = 0;
    double m_height = 0;
    QGlyphRun m_run;
    QList<quint32> m_placedGlyphs;
    QList<QPointF> m_places;
};

} // namespace octant
