#pragma once

#include <QPalette>
#include <QTextDocument>

namespace octant {

/// Gives a page that was just read its type, spacing and colours.
void styleManualPage(QTextDocument &page, const QFont &font, const QPalette &palette);

/// Paints the panels behind the code of a styled page, which Qt can give no padding of its own.
void paintCodePanels(QPainter &painter, const QTextDocument &page, const QPalette &palette);

} // namespace octant
