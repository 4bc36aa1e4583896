#include "helpers/editor.h"
#include "ui/base/obstacles.h"
#include "ui/base/theme.h"
#include "ui/manual/manualcontents.h"
#include "ui/manual/manualview.h"
#include "ui/manual/manualwindow.h"

#include <QtWidgets>

using namespace octant;

class TestManual : public QObject
{
    Q_OBJECT

    // A small manual, so that these tests do not change with the real one's wording.
    static Manual sampleIn(const QTemporaryDir &temporary)
    {
        const QDir folder(temporary.path());
        folder.mkpath("docs/pictures");
        const QByteArray filler = QByteArray("A paragraph.\n\n").repeated(60);
        const QMap<QString, QByteArray> pages{
            {"README.md", "# Front\n\n[Go](docs/b.md#y--mx-2)\n\n## Pages\n\n| Page | About |\n"
                          "|---|---|\n| [B](docs/b.md) | b |\n| [A](docs/a.md) | a |\n"},
            {"docs/a.md", "# Apples\n\n![gone](gone.png)\n\n![wide](pictures/wide.png)\n\n"
                          "They are no quinces.\n"},
            {"docs/b.md", "# Berries\n\n" + filler + "## y = `mx` (2)\n\n" + filler
                              + "## Quinces\n\nHard.\n\n## Quinces\n"},
            {"docs/c.md",
             "# Cherries\n\nIt has a stone, as a plum has. Spit it out.\n\n## Out with it\n\nSpit.\n"}};
        for (const auto &[path, text] : pages.asKeyValueRange()) {
            QFile file(folder.filePath(path));
            file.open(QIODevice::WriteOnly);
            file.write(text);
        }
        QImage wide(3000, 300, QImage::Format_RGB32);
        wide.fill(Qt::red);
        wide.save(folder.filePath("docs/pictures/wide.png"));
        return *Manual::read(folder);
    }

    static bool activate(QWidget &window)
    {
        window.show();
        window.activateWindow();
        return QTest::qWaitForWindowActive(&window);
    }

    static QString topLineOf(const ManualView &view)
    {
        return view.cursorForPosition({40, 20}).block().text();
    }

private slots:
    void everyLinkAnchorAndPictureResolves()
    {
        const Result<Manual> manual = Manual::ofThisProgram();
        QVERIFY(manual);
        QVERIFY(manual->pages().contains("CONTRIBUTING.md"));
        QVERIFY(manual->pages().contains("docs/window.md"));
        QStringList faults;
        int links = 0;
        for (const QString &page : manual->pages().keys()) {
            for (const TextRun &run : runsOf(**readManualPage(manual->folder(), page))) {
                const QUrl link(run.format.anchorHref());
                if (!link.isEmpty() && link.isRelative()) {
                    ++links;
                    if (const auto place = manual->follow(page, link); !place)
                        faults << page + ": " + place.error().message;
                }
                if (!run.format.isImageFormat())
                    continue;
                const QString name = run.format.toImageFormat().name();
                if (const auto picture = readManualPicture(manual->folder(), page, name); !picture)
                    faults << page + ": " + picture.error().message;
            }
        }
        QVERIFY(links > manual->pages().size());
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }

    // Qt drops the text that follows something like <name>, and a picture with no description.
    void nothingIsLostInReading()
    {
        const Manual manual = *Manual::ofThisProgram();
        const QRegularExpression noText(R"(\]\([^)]*\)|^ *```\w*|<!--.*-->)",
                                        QRegularExpression::MultilineOption);
        const QRegularExpression word("[A-Za-z]{4,}");
        for (const QString &page : manual.pages().keys()) {
            QFile file(manual.folder().filePath(page));
            QVERIFY(file.open(QIODevice::ReadOnly));
            QString source = QString::fromUtf8(file.readAll());
            const auto document = readManualPage(manual.folder(), page);
            QString shown = (*document)->toPlainText();
            QVERIFY2(shown.count(QChar::ObjectReplacementCharacter) == source.count("!["),
                     qPrintable(page));
            for (const TextRun &run : runsOf(**document))
                shown += run.format.stringProperty(QTextFormat::ImageAltText);
            for (const auto &match : word.globalMatch(source.remove(noText)))
                QVERIFY2(shown.contains(match.captured()),
                         qPrintable(page + ": " + match.captured()));
        }
    }

    void brokenLinksAreNamed()
    {
        const QTemporaryDir folder;
        const Manual manual = sampleIn(folder);
        for (const char *link :
             {"b.md#quinces-1", "../README.md#pages", "#apples", "pictures/wide.png"})
            QVERIFY2(manual.follow("docs/a.md", QUrl(link)), link);
        for (const char *link : {"d.md", "#quinces", "../../outside.md", "pictures"}) {
            const Result<ManualPlace> place = manual.follow("docs/a.md", QUrl(link));
            QVERIFY2(!place, link);
            QVERIFY(place.error().message.contains(QString(link).right(4)));
        }
    }

    void theContentsFollowTheReadmeAndMissNoPage()
    {
        const QTemporaryDir folder;
        const QList<Manual::Chapter> chapters = sampleIn(folder).chapters();
        QCOMPARE(chapters.size(), 2);
        QCOMPARE(chapters[0].title, "Page");
        QCOMPARE(chapters[0].pages, QStringList({"docs/b.md", "docs/a.md"}));
        QCOMPARE(chapters[1].pages, QStringList{"docs/c.md"});
    }

    void f1OpensOneWindowAndNoSooner()
    {
        Editor editor;
        QVERIFY(!editor.window().findChild<ManualWindow *>());
        editor.key("F1");
        auto *window = editor.find<ManualWindow>();
        QTRY_COMPARE(QApplication::activeWindow(), window);
        QVERIFY(editor.find<ManualView>()->toPlainText().startsWith("Octant"));
        QTest::keyClick(window->focusWidget(), Qt::Key_Escape);
        QVERIFY(!window->isVisible());
        editor.trigger("help.manual");
        QVERIFY(window->isVisible());
        QCOMPARE(editor.window().findChildren<ManualWindow *>().size(), 1);
    }

    void linksAndHistoryWorkByKeyboard()
    {
        const QTemporaryDir folder;
        ManualWindow window(sampleIn(folder), nullptr);
        QVERIFY(activate(window));
        ManualView &view = *window.findChild<ManualView *>();
        QTest::keyClick(&view, Qt::Key_Tab);
        QTest::keyClick(&view, Qt::Key_Return);
        QTRY_COMPARE(view.place().page, "docs/b.md");
        QCOMPARE(topLineOf(view), "y = mx (2)");
        QCOMPARE(window.findChild<ManualContents *>()->currentItem()->text(0), "y = mx (2)");

        QTest::keyClick(&view, Qt::Key_PageDown);
        const int scroll = view.verticalScrollBar()->value();
        QTest::keyClick(&view, Qt::Key_Left, Qt::AltModifier);
        QCOMPARE(view.place().page, "README.md");
        QTest::keyClick(&view, Qt::Key_Right, Qt::AltModifier);
        QCOMPARE(view.verticalScrollBar()->value(), scroll);
    }

    void searchGoesThroughAllPagesWithHeadingsFirst()
    {
        const QTemporaryDir folder;
        ManualWindow window(sampleIn(folder), nullptr);
        QVERIFY(activate(window));
        const ManualView &view = *window.findChild<ManualView *>();
        QTest::keyClick(window.focusWidget(), Qt::Key_F, Qt::ControlModifier);
        QTest::keyClicks(window.focusWidget(), "QUINCE");
        QCOMPARE(window.findChild<ManualContents *>()->topLevelItemCount(), 3);
        QTest::keyClick(window.focusWidget(), Qt::Key_Return);
        QCOMPARE(view.place(), ManualPlace({"docs/b.md", "quinces"}));
        for (const Qt::Key key : {Qt::Key_Down, Qt::Key_Down, Qt::Key_Return})
            QTest::keyClick(window.focusWidget(), key);
        QCOMPARE(view.place().page, "docs/a.md");
        QCOMPARE(view.textCursor().selectedText(), "quince");
        QTest::keyClick(window.focusWidget(), Qt::Key_Escape);
        QVERIFY(window.isVisible());
        QVERIFY(view.extraSelections().isEmpty());
    }

    void aPhraseIsFoundAndMarkedWhole()
    {
        const QTemporaryDir folder;
        const Manual manual = sampleIn(folder);
        ManualView view(manual);
        const auto marksOf = [&](const QStringList &words) {
            view.visit(manual.search(words).value(0).place, words);
            QStringList marks;
            for (const QTextEdit::ExtraSelection &mark : view.extraSelections())
                marks.append(mark.cursor.selectedText());
            return marks;
        };
        QCOMPARE(marksOf({"spit", "it", "out"}), QStringList{"Spit it out"});
        QCOMPARE(view.textCursor().selectedText(), "Spit it out");
        QCOMPARE(marksOf({"a", "plum", "stone"}), QStringList({"stone", "plum"}));
    }

    void backAndForwardSayWhyTheyAreDisabled()
    {
        const QTemporaryDir folder;
        const ManualWindow window(sampleIn(folder), nullptr);
        const QList<QAction *> buttons = window.findChild<QToolBar *>()->actions();
        QVERIFY(!obstacleOf(*buttons[0]).isEmpty());
        window.findChild<ManualView *>()->visit({"docs/a.md"});
        QVERIFY(buttons[0]->isEnabled() && obstacleOf(*buttons[0]).isEmpty());
        QVERIFY(!buttons[1]->isEnabled() && !obstacleOf(*buttons[1]).isEmpty());
    }

    void picturesFitAndAMissingOneIsNamed()
    {
        const QTemporaryDir folder;
        const Manual manual = sampleIn(folder);
        ManualView view(manual);
        QVERIFY(activate(view));
        view.visit({"docs/a.md"});
        QVERIFY(view.toPlainText().contains("docs/gone.png"));
        for (const int width : {700, 400}) {
            view.resize(width, 500);
            QCOMPARE(view.horizontalScrollBar()->maximum(), 0);
            const QImage screen = view.grab().toImage();
            std::ptrdiff_t widest = 0;
            for (int y = 0; y < screen.height(); ++y)
                widest = std::max(widest, std::ranges::count(rowOf(screen, y), qRgb(255, 0, 0)));
            QVERIFY(widest > width * 3 / 4);
        }
    }

    void linksStayLegibleWhenTheThemeChanges()
    {
        const QTemporaryDir folder;
        const Manual manual = sampleIn(folder);
        ManualView view(manual);
        for (const QPalette &palette : {darkPalette(), lightPalette()}) {
            view.setPalette(palette);
            const QColor link = view.document()->find("Go").charFormat().foreground().color();
            QVERIFY(std::abs(qGray(link.rgb()) - qGray(palette.base().color().rgb())) > 120);
        }
    }
};

QTEST_MAIN(TestManual)
#include "tst_manual.moc"
