#include "cli/commandline.h"
#include "support/translations.h"
#include "ui/application.h"

#include <QCoreApplication>

int main(int argc, char **argv)
{
    QCoreApplication::setOrganizationName("Octant");
    QCoreApplication::setApplicationName("octant");
    QCoreApplication::setApplicationVersion(OCTANT_VERSION);

    if (argc < 2 || !octant::isCommand(QString::fromLocal8Bit(argv[1])))
        return octant::runEditor(argc, argv);

    const QCoreApplication application(argc, argv);
    octant::installTranslations(QLocale::system());
    return int(octant::runCommand(QCoreApplication::arguments().mid(1)));
}
