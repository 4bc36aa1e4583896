#include "document/compositor.h"
#include "edits/modeedits.h"
#include "ui/randomuser.h"

using namespace octant;

// Each seed is one sitting, in which every tool and every edit is tried. OCTANT_SEEDS=7 or
// OCTANT_SEEDS=100-399 chooses the seeds, as scripts/soak does.
class TestRandomEdits : public QObject
{
    Q_OBJECT

    static constexpr std::array Modes{ColourMode::Rgba, ColourMode::Grey, ColourMode::Indexed};
    static constexpr std::array Kinds{LayerKind::Pixels, LayerKind::Group, LayerKind::Tilemap,
                                      LayerKind::Reference, LayerKind::Shapes};

    // It has no default, so that a new kind or mode does not compile until it is added above.
    static QString nameOf(LayerKind kind)
    {
        switch (kind) {
        case LayerKind::Pixels: return "pixel layer";
        case LayerKind::Group: return "group";
        case LayerKind::Tilemap: return "tilemap layer";
        case LayerKind::Reference: return "reference layer";
        case LayerKind::Shapes: return "shape layer";
        }
        Q_UNREACHABLE();
    }

    static QString nameOf(LayerKind kind, ColourMode mode)
    {
        switch (mode) {
        case ColourMode::Rgba: return "RGBA " + nameOf(kind);
        case ColourMode::Grey: return "grey " + nameOf(kind);
        case ColourMode::Indexed: return "indexed " + nameOf(kind);
        }
        Q_UNREACHABLE();
    }

    // The moves that give \a move something to act on. The first row that matches counts.
    static QStringList preparationFor(const QString &move)
    {
        static const QList<std::pair<QString, QString>> rows{
            {"tween.frames", "layer.addShapes tool.ellipse frame.add frame.add frame.extendBack "
                             "frame.extendBack"},
            {"tween.(makeKey|steady)", "layer.addShapes tool.ellipse tween.newKey frame.previous "
                                       "tween.softEnds"},
            {"tween.removeKey",
             "layer.addShapes tool.ellipse tween.newKey frame.previous tween.makeKey"},
            {"^tween", "layer.addShapes tool.ellipse tween.newKey tween.newKey"},
            {"shape.lower", "layer.addShapes tool.line tool.ellipse"},
            {"shape.mirrors", "layer.addShapes tool.line mirror.upDown"},
            {"^shape|shapeSelect", "layer.addShapes tool.rectangle tool.ellipse shape.next"},
            {"tile.toTilemap", "layer.add tool.pencil"},
            {"tile", "tile.addLayer tool.pencil tile.add"},
            {"slice.(deleteKey|hide)", "tool.slice frame.add slice.properties"},
            {"^slice", "tool.slice tool.slice"},
            {"reference.place", "reference.add"},
            {"layer.collapsed", "layer.group layer.above"},
            {"layer.(raise|above|extendUp)", "layer.add layer.add layer.below"},
            {"^layer", "layer.add tool.pencil layer.add tool.pencil"},
            {"frame.(editTag|deleteTag|addUntagged)", "frame.addTag"},
            {"frame.addToNextTag",
             "frame.add frame.addTag frame.addTag frame.addTag frame.previous"},
            {"frame.(later|next|last|extendForward)", "frame.add frame.previous"},
            {"frame.unlink", "layer.add tool.pencil frame.addLinked"},
            {"frame.pasteCels", "layer.add tool.pencil frame.copyCels frame.addEmpty"},
            {"frame.(link|reverse)",
             "layer.add tool.pencil frame.add tool.pencil frame.extendBack"},
            {"^frame", "layer.add frame.add tool.pencil"},
            {"edit.redo", "layer.add edit.undo"},
            {"edit.paste", "layer.add tool.pencil select.all edit.copy"},
            {"edit.shapePoints", "layer.add tool.line"},
            {"select.again", "select.all select.none"},
            {"option.plainBrush", "layer.add tool.pencil select.all option.customBrush"},
            {"option.(smaller|larger)", "tool.pencil option.larger"},
            {"palette.transparent", "sprite.colourMode colour.next"},
            {"^palette|^colour", "layer.add colour.next tool.pencil palette.add"},
            {"sprite.cutIntoFrames", QString("frame.delete ").repeated(5) + "frame.delete"},
            {"sprite.trim", "sprite.canvasSize"},
            {"^(edit|select|option|sprite)", "select.none layer.add tool.pencil tool.marquee"},
            {"", "select.none layer.add tool.pencil"}};
        const auto row = std::ranges::find_if(
            rows, [&](const auto &each) { return move.contains(QRegularExpression(each.first)); });
        return row->second.split(u' ');
    }

    static void unlockAndShowLayers(State &state)
    {
        for (Layer &layer : state.sprite.layers) {
            layer.locked = false;
            layer.visible = true;
        }
    }

    static void checkPicture(Editor &editor)
    {
        const State &state = editor.workspace().state();
        QVERIFY(state.isSound());
        QImage due(state.sprite.size, QImage::Format_ARGB32);
        due.fill(0);
        composite(state.sprite, state.frame, Region(state.sprite.bounds()), due, References::Shown);
        // Comparing images is quicker, but tells apart pixels that are both transparent.
        if (editor.document().picture() != due)
            QCOMPARE(Bitmap(editor.document().picture()), Bitmap(due));
    }

    // What was painted bit by bit is what painting it all again gives.
    static void checkCanvas(Editor &editor)
    {
        const QImage pieced = editor.canvas().viewport()->grab().toImage();
        editor.canvas().setCanvasStyle(editor.canvas().canvasStyle());
        QCOMPARE(editor.canvas().viewport()->grab().toImage(), pieced);
    }

    static void checkReopened(const Sprite &sprite, const Result<Loaded> &loaded)
    {
        QVERIFY2(loaded, qPrintable(loaded.error().message));
        const Sprite &reopened = loaded->sprite;
        QVERIFY(reopened == sprite);
    }

    static void checkUndoAndRedo(Editor &editor, const Sprite &first)
    {
        Document &document = editor.document();
        document.settle();
        document.goTo(int(document.history().steps().size()));
        const Sprite last = editor.sprite();
        QList<Sprite> undone;
        while (document.history().canUndo()) {
            undone.append(editor.sprite());
            document.undo();
            if (undone.size() % 10 == 0)
                checkPicture(editor);
        }
        QVERIFY(editor.sprite() == first);
        QVERIFY(!document.isModified());
        while (document.history().canRedo()) {
            document.redo();
            QVERIFY(editor.sprite() == undone.takeLast());
        }
        QVERIFY(editor.sprite() == last);
        checkPicture(editor);
    }

    bool playAndCheck(Editor &editor, RandomUser &user, const QString &move)
    {
        constexpr int MostCels = 400;
        if (QTest::currentTestFailed())
            return false;
        m_played << move;
        const State before = editor.workspace().state();
        const bool hadEffect = user.play(move);
        if (hadEffect)
            m_unexercised.remove(move);
        if (editor.sprite() != before.sprite)
            m_unexercised.remove(nameOf(before.currentLayer().kind, before.sprite.mode));
        if (editor.sprite().layerCount() * editor.sprite().frameCount() > MostCels)
            editor.document().undo();

        checkPicture(editor);
        if (user.oneIn(16))
            checkCanvas(editor);
        if (user.oneIn(100))
            checkReopened(editor.document().committedSprite(),
                          decodeSprite(encoded(editor.document().committedSprite(), "octant")));
        return hadEffect;
    }

    // Most moves add to the sprite, and every check takes the longer for it.
    void keepSmall(Editor &editor, RandomUser &user)
    {
        constexpr int MostLayers = 6;
        constexpr int MostFrames = 6;
        for (int extra = editor.sprite().layerCount() - MostLayers; extra > 0; --extra) {
            user.goToSomeCel();
            playAndCheck(editor, user, "layer.delete");
        }
        if (const int extra = editor.sprite().frameCount() - MostFrames; extra > 0) {
            editor.document().setCurrent(editor.workspace().state().layer, 1, extra);
            playAndCheck(editor, user, "frame.delete");
        }
    }

    // Before any move changes the colour mode, there is a layer of each kind, and each is edited.
    void addEveryKind(Editor &editor, RandomUser &user)
    {
        for (const char *move : {"tool.pencil", "layer.group", "layer.addShapes", "tool.ellipse",
                                 "tile.addLayer", "tool.pencil", "reference.add"})
            playAndCheck(editor, user, move);
        for (int layer = editor.sprite().layerCount() - 1; layer >= 0; --layer) {
            editor.document().setCurrent(layer, 0);
            for (const char *move : {"tool.move", "layer.duplicate", "layer.delete"})
                playAndCheck(editor, user, move);
        }
    }

    void sit(unsigned seed)
    {
        Editor editor;
        editor.key("F9");
        QGuiApplication::clipboard()->clear();
        editor.workspace().add(edits::newSprite({48, 40}, 0, Modes.at(seed % Modes.size())));
        const Sprite first = editor.sprite();
        RandomUser user(editor, seed);
        m_played.clear();
        const auto nameSeed = qScopeGuard([&] {
            if (QTest::currentTestFailed())
                qWarning("OCTANT_SEEDS=%u fails after %lld moves, ending %s", seed, m_played.size(),
                         qPrintable(m_played.mid(m_played.size() - 8).join(", ")));
        });

        addEveryKind(editor, user);
        for (const QString &move : user.deal()) {
            keepSmall(editor, user);
            if (user.oneIn(5))
                user.goToSomeCel();
            if (user.oneIn(4))
                user.changeSomeField();
            if (playAndCheck(editor, user, move))
                continue;
            if (QTest::currentTestFailed())
                return;
            editor.workspace().edit("Unlock", unlockAndShowLayers);
            for (const QString &step : preparationFor(move) + QStringList{move})
                playAndCheck(editor, user, step);
        }
        checkUndoAndRedo(editor, first);

        editor.chooseFile(editor.path("sitting.octant"));
        editor.trigger("file.saveAs");
        QVERIFY(!editor.document().isModified());
        checkReopened(editor.sprite(), openSprite(editor.path("sitting.octant")));
    }

    static constexpr unsigned QuickSeeds = 3;

    QSet<QString> m_unexercised;
    QStringList m_played;

private slots:
    void initTestCase()
    {
        // The offscreen platform warns of each dialog, and Qt Test would soon print no more.
        static const QtMessageHandler print = qInstallMessageHandler(
            [](QtMsgType type, const QMessageLogContext &context, const QString &text) {
                if (!text.startsWith("This plugin does not support"))
                    print(type, context, text);
            });
        for (const QString &move : RandomUser::allMoves())
            m_unexercised.insert(move);
        for (const ColourMode mode : Modes) {
            for (const LayerKind kind : Kinds)
                m_unexercised.insert(nameOf(kind, mode));
        }
    }

    void historyFilesAndTheViewStayTrue_data()
    {
        QTest::addColumn<unsigned>("seed");
        const QStringList range =
            qEnvironmentVariable("OCTANT_SEEDS", QString("1-%1").arg(QuickSeeds)).split(u'-');
        const unsigned first = range.front().toUInt();
        const unsigned last = range.back().toUInt();
        QVERIFY2(range.size() <= 2 && first > 0 && first <= last,
                 "OCTANT_SEEDS must be a number from 1, or a range such as 100-399");
        for (unsigned seed = first; seed <= last; ++seed)
            QTest::addRow("seed %u", seed) << seed;
    }

    void historyFilesAndTheViewStayTrue()
    {
        QFETCH(unsigned, seed);
        sit(seed);
    }

    // Every move has had an effect, and every kind of layer has been edited in every mode. If a
    // new action fails here, give it a row in preparationFor().
    void nothingWasLeftOut()
    {
        constexpr unsigned MostSeeds = 15;
        if (qEnvironmentVariableIsSet("OCTANT_SEEDS"))
            QSKIP("The chosen seeds need not reach everything");
        for (unsigned seed = QuickSeeds + 1; seed <= MostSeeds && !m_unexercised.isEmpty();
             ++seed) {
            qInfo("Seed %u is played for: %s", seed, qPrintable(m_unexercised.values().join(", ")));
            sit(seed);
        }
        QVERIFY2(m_unexercised.isEmpty(), qPrintable(m_unexercised.values().join(", ")));
    }
};

QTEST_MAIN(TestRandomEdits)
#include "tst_randomedits.moc"
