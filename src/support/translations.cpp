#include "support/translations.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QTranslator>

namespace octant {
namespace {

bool install(const QLocale &locale, const QString &catalogue, const QString &folder)
{
    auto *translator = new QTranslator(QCoreApplication::instance());
    return translator->load(catalogue + '_' + locale.name(), folder)
           && QCoreApplication::installTranslator(translator);
}

} // namespace

QList<Language> languages()
{
    return {{"en", "English"}, {"de", "Deutsch"}, {"es", "Español"}, {"zh_CN", "简体中文"}};
}

void installTranslations(const QLocale &locale)
{
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator *>());
    for (const QString &language : locale.uiLanguages() + QStringList{"en"}) {
        if (install(QLocale(language), "octant", ":/translations")) {
            install(QLocale(language), "qtbase",
                    QLibraryInfo::path(QLibraryInfo::TranslationsPath));
            return;
        }
    }
}

} // namespace octant
