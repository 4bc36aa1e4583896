#pragma once

#include <QLocale>

namespace octant {

struct Language
{
    QString code;
    QString name; ///< in that language
};

QList<Language> languages();

/// Makes the application speak the best match for \a locale, Qt's own dialogs included.
/// English needs this too, for its plurals.
void installTranslations(const QLocale &locale);

} // namespace octant
