#include "helpers/program.h"

#include <QCoreApplication>
#include <QFile>
#include <QJsonDocument>
#include <QProcess>

namespace octant {

QString programPath()
{
    return QCoreApplication::applicationDirPath() + "/" OCTANT_PROGRAM;
}

Run::Run(const QStringList &arguments, const QStringList &environment)
{
    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    for (const char *name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        variables.remove(name);
    for (const QString &setting : environment)
        variables.insert(setting.section('=', 0, 0), setting.section('=', 1));

    QProcess process;
    process.setProcessEnvironment(variables);
    process.start(programPath(), arguments);
    if (process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit)
        exitCode = process.exitCode();
    output = process.readAllStandardOutput();
    errors = process.readAllStandardError();
}

QJsonObject Run::json() const
{
    return QJsonDocument::fromJson(output.toUtf8()).object();
}

QByteArray contentsOf(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QString withContents(const QString &path, const QByteArray &bytes)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        qFatal("Cannot write %s", qPrintable(path));
    return path;
}

} // namespace octant
