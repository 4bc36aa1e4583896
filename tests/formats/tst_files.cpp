#include "formats/files.h"
#include "helpers/program.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#endif

using namespace octant;

class TestFiles : public QObject
{
    Q_OBJECT

private slots:
    void aShortWriteLeavesTheEarlierFileWhole()
    {
#ifdef Q_OS_UNIX
        const QTemporaryDir folder;
        const QString path = withContents(folder.filePath("art"), "earlier");
        // Sizes on both sides of QFile's own buffer, which hides the failure until it is flushed.
        for (const int size : {101, 5000, 1 << 20}) {
            rlimit usual{};
            getrlimit(RLIMIT_FSIZE, &usual);
            const rlimit tight{100, usual.rlim_max};
            setrlimit(RLIMIT_FSIZE, &tight);
            const Status status = writeFile(path, QByteArray(size, 'x'));
            setrlimit(RLIMIT_FSIZE, &usual);

            QVERIFY(status.error().message.contains("File too large"));
            QCOMPARE(contentsOf(path), "earlier");
            QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"art"});
        }
#else
        QSKIP("Needs RLIMIT_FSIZE");
#endif
    }

    void readingStopsAtTheLimit()
    {
        const QTemporaryDir folder;
        const QString path = withContents(folder.filePath("big"), QByteArray((1 << 20) + 1, 'x'));
        QVERIFY(readFile(path, 1 << 20).error().message.contains("limit of 1 MiB"));
        QCOMPARE(readFile(path, 2 << 20)->size(), (1 << 20) + 1);
        QVERIFY(readFile(folder.path(), 10).error().message.contains("folder"));
    }
};

QTEST_GUILESS_MAIN(TestFiles)
#include "tst_files.moc"
