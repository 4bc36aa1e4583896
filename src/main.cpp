#include "cli/commandline.h"
#include "support/translations.h"
#include "ui/application.h"

#include <QGuiApplication>
#include <QTemporaryDir>

namespace {

int runTranslated(const QStringList &arguments)
{
    octant::installTranslations(QLocale::system());
    return int(octant::runCommand(arguments));
}

} // namespace

int main(int argc, char **argv)
{
    QCoreApplication::setOrganizationName("Octant");
    QCoreApplication::setApplicationName("octant");
    QCoreApplication::setApplicationVersion(OCTANT_VERSION);

    QStringList words;
    for (int index = 1; index < argc; ++index)
        words.append(QString::fromLocal8Bit(argv[index]));
    if (!octant::isCommand(words))
        return octant::runEditor(argc, argv);

    QStringList arguments;
    {
        const QCoreApplication application(argc, argv);
        arguments = QCoreApplication::arguments().mid(1);
        if (!octant::needsFonts(arguments))
            return runTranslated(arguments);
    }

    // No window is shown, so neither a display nor the desktop's theme is wanted. Qt is given no
    // arguments, since it would take some of them for its own.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    // Qt warns of a missing runtime folder, which a server or a scheduled job has no need of.
    const QTemporaryDir runtimeFolder;
    if (qEnvironmentVariableIsEmpty("XDG_RUNTIME_DIR"))
        qputenv("XDG_RUNTIME_DIR", QFile::encodeName(runtimeFolder.path()));
    int programOnly = 1;
    const QGuiApplication application(programOnly, argv);
    return runTranslated(arguments);
}
