#pragma once

#include "lesson/report.h"

namespace octant {

struct ReportFormat
{
    QString key; ///< for --format
    QString name;
    QString extension;
    QByteArray (*write)(const Report &report);
};

/// Plain text, which is the default, then CSV, JSON, Markdown and LaTeX.
QList<ReportFormat> reportFormats();

/// The table with tabs between its cells, as spreadsheets and word processors paste it.
QString toTabSeparated(const Report &report);

} // namespace octant
