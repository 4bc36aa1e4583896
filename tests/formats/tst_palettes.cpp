#include "formats/palettefiles.h"
#include "helpers/program.h"

#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

using namespace octant;

class TestPalettes : public QObject
{
    Q_OBJECT

private slots:
    void everyFormatReadsBackWhateverItIsCalled()
    {
        const QTemporaryDir folder;
        const Palette palette{0xff0a0b0c, 0xffff0080, 0xff0a0b0c, 0x40102030};
        for (const PaletteFormat &format : paletteFormats()) {
            const QString path = folder.filePath("p." + format.extension.toUpper());
            QCOMPARE(savePalette(palette, path)->isEmpty(), format.holdsAlpha);
            QCOMPARE(*decodePalette(contentsOf(path), "dat"),
                     palette.first(3) + Palette{format.holdsAlpha ? 0x40102030 : 0xff102030});
        }
        QCOMPARE(contentsOf(folder.filePath("p.HEX")), "0a0b0c\nff0080\n0a0b0c\n102030\n");
        QVERIFY(
            savePalette(Palette(257), folder.filePath("p.act")).error().message.contains("256"));
    }

    void howItWasSavedOrTypedMakesNoDifference()
    {
        for (const QString text :
             {"GIMP Palette\nName: Grün\n# note\n\n 10\t11 12 Café 3\n255 0 128",
              "gimp palette\nCHANNELS: rgba\n10 11 12 255\n255 0 128 255 x\n",
              "JASC-PAL\n0100\n2\n\n10\t11\t12\n255 0 128 255\n", "#0A0B0C\n\n  ff0080\t\n",
              "; é\nFF0a0b0c\nffFF0080 ; pink", "0a0b0cff\nff0080ff"}) {
            for (const QByteArray &bytes :
                 {text.toUtf8(), text.toLatin1(),
                  QString(text).replace('\n', "\r\n").toUtf8().prepend("\xef\xbb\xbf"),
                  QByteArray(QStringEncoder(QStringEncoder::Utf16BE,
                                            QStringEncoder::Flag::WriteBom)(text))}) {
                const Result<Palette> palette = decodePalette(bytes, {});
                QVERIFY2(palette && *palette == (Palette{0xff0a0b0c, 0xffff0080}),
                         qPrintable(text + palette.error().message));
            }
        }
    }

    void aFaultIsNamed()
    {
        const auto fault = [](const QByteArray &bytes, const QString &extension = {}) {
            return decodePalette(bytes, extension).error().message;
        };
        QVERIFY(fault("GIMP Palette\n1 2 3\n1 2 300").contains("Line 3"));
        QVERIFY(fault("JASC-PAL\n0100\n3\n1 2 3").contains("cut off"));
        QVERIFY(fault("aabbcc\nabcd").contains("Line 2"));
        QVERIFY(fault("80112233").contains("ambiguous"));
        QVERIFY(fault(QByteArray("aabbcc\n").repeated(65'537)).contains("65,536"));
        QVERIFY(fault(QByteArray(500, 1), "act").contains("768"));
        QVERIFY(fault("").contains("no colours"));
    }
};

QTEST_GUILESS_MAIN(TestPalettes)
#include "tst_palettes.moc"
