#pragma once

#include "formats/palettefiles.h"
#include "helpers/editor.h"
#include "helpers/sprites.h"
#include "ui/base/actiontable.h"

#include <QtWidgets>

namespace octant {

/// Uses the editor at random, and the same way for the same seed. A *move* is the id of an action.
/// That of a tool stands for a gesture with it.
class RandomUser : public QObject
{
public:
    RandomUser(Editor &editor, unsigned seed) : m_editor(editor), m_dice(seed)
    {
        Workspace &workspace = editor.workspace();
        const auto noteEffect = [this] { m_hadEffect = true; };
        connect(&workspace, &Workspace::changed, this, noteEffect);
        connect(&workspace, &Workspace::symmetryChanged, this, noteEffect);
        connect(&workspace.toolbox(), &Toolbox::settingsChanged, this, noteEffect);
        editor.onOtherDialogs([this](QDialog &dialog) { fillIn(dialog); });
        QVERIFY(writeFile(editor.path("picture.png"), encoded(richSprite(), "png")));
        QVERIFY(writeFile(editor.path("colours.hex"), "102030\nff8000\n40c0a0\nffffff\n"));
    }
    ~RandomUser() override { m_editor.onOtherDialogs({}); }

    /// Every tool, and every action that is not known to leave the sprite alone. So a new action
    /// is among them until it is named here.
    static QStringList allMoves()
    {
        static const QRegularExpression harmless(
            R"(^(file|view(?!\.onion$)|zoom|layout|learn|help)\.|\.export|)"
            R"(^(edit\.preferences|frame\.play|option\.keyboard|\w+\.\w+Menu)$)");
        QStringList moves;
        for (const ActionSpec &action : actionTable()) {
            if (!QString(action.id).contains(harmless))
                moves << action.id;
        }
        return moves;
    }

    /// All moves in a random order, the tools several times.
    QStringList deal()
    {
        QStringList moves = allMoves();
        const QStringList tools = moves.filter(QRegularExpression(R"(^tool\.)"));
        moves << tools << tools;
        std::shuffle(moves.begin(), moves.end(), std::mt19937(m_dice.bits()));
        return moves;
    }

    /// Makes a move, and says whether that changed anything.
    bool play(const QString &move)
    {
        return move.startsWith("tool.") ? useTool(move.section(u'.', 1)) : useAction(move);
    }

    /// Changes one of the fields that the window shows.
    void changeSomeField()
    {
        const QList<QWidget *> fields = fieldsOf(m_editor.window());
        if (!fields.isEmpty())
            change(*oneOf(fields));
    }

    void goToSomeCel()
    {
        const Sprite &sprite = m_editor.sprite();
        m_editor.document().setCurrent(m_dice.between(0, sprite.layerCount() - 1),
                                       m_dice.between(0, sprite.frameCount() - 1));
    }

    bool oneIn(int times) { return m_dice.between(1, times) == 1; }

private:
    template<typename T>
    T oneOf(const QList<T> &choices)
    {
        return choices.at(m_dice.between(0, int(choices.size()) - 1));
    }

    static QList<QWidget *> fieldsOf(QWidget &parent)
    {
        QList<QWidget *> fields = parent.findChildren<QWidget *>();
        fields.removeIf([&parent](QWidget *each) {
            const bool isField = qobject_cast<QSpinBox *>(each) || qobject_cast<QComboBox *>(each)
                                 || qobject_cast<QDoubleSpinBox *>(each)
                                 || qobject_cast<QCheckBox *>(each);
            return !isField || !each->isEnabled() || !each->isVisibleTo(&parent);
        });
        return fields;
    }

    // Mostly a number nearby, and never one that would make the sprite slow to check.
    int numberAfter(int value)
    {
        return oneIn(3) ? m_dice.between(-3, 70) : value + m_dice.between(-8, 8);
    }

    void change(QWidget &field)
    {
        if (auto *whole = qobject_cast<QSpinBox *>(&field)) {
            whole->setValue(numberAfter(whole->value()));
        } else if (auto *real = qobject_cast<QDoubleSpinBox *>(&field)) {
            real->setValue(numberAfter(int(real->value())) + 0.5);
        } else if (auto *check = qobject_cast<QCheckBox *>(&field)) {
            check->click();
        } else if (qobject_cast<QComboBox *>(&field)) {
            const Qt::Key key = oneIn(3) ? Qt::Key_Up : Qt::Key_Down;
            for (int presses = m_dice.between(1, 3); presses > 0; --presses)
                QTest::keyClick(&field, key);
        } else if (qobject_cast<QLineEdit *>(&field)) {
            QTest::keyClicks(&field, QString::number(m_dice.between(0, 9)));
            QTest::keyClick(&field, Qt::Key_Return);
            QCoreApplication::sendPostedEvents();
        }
    }

    void fillIn(QDialog &dialog)
    {
        if (const auto *question = qobject_cast<QMessageBox *>(&dialog))
            return oneOf(question->buttons())->click();
        const bool keepsDefaults = oneIn(3);
        for (QWidget *field : fieldsOf(dialog)) {
            if (!keepsDefaults && !oneIn(3))
                change(*field);
        }
        // For the preview.
        QCoreApplication::sendPostedEvents();
        const auto *buttons = dialog.findChild<QDialogButtonBox *>();
        QPushButton *ok = buttons ? buttons->button(QDialogButtonBox::Ok) : nullptr;
        if (ok && ok->isEnabled() && !oneIn(10))
            ok->click();
        else
            dialog.reject();
    }

    bool useAction(const QString &id)
    {
        // What these change is the view, the focus or the clipboard.
        static const QRegularExpression leavesNoTrace(
            R"(^(view\.onion|grid\.show|palette\.edit|edit\.shapePoints|shape\.angle)$|\.copy)");
        auto *action = m_editor.find<QAction>(id);
        if (!action->isEnabled())
            return false;
        if (action->menu())
            action = oneOf(action->menu()->actions());
        if (id == "reference.add")
            m_editor.chooseFile(m_editor.path("picture.png"));
        else if (id == "palette.import")
            m_editor.chooseFile(m_editor.path("colours.hex"));

        Workspace &workspace = m_editor.workspace();
        Document &document = workspace.document();
        // An action ends any gesture, which is no effect of its own.
        const bool wasBusy = workspace.toolbox().isBusy();
        m_editor.focusCanvas();
        m_hadEffect = id.contains(leavesNoTrace);
        action->trigger();
        // Some only lead to a field.
        if (QWidget *field = m_editor.window().focusWidget())
            change(*field);
        if (&workspace.document() != &document) {
            workspace.remove(workspace.document());
            workspace.setCurrent(document);
        }
        return m_hadEffect && !wasBusy;
    }

    void chooseSettings(const QString &tool)
    {
        ToolSettings settings = m_editor.workspace().toolbox().settings();
        settings.tool = tool;
        settings.primary = m_dice.bits();
        settings.primary |= oneIn(2) ? 0xff000000 : 0;
        settings.primaryEntry.reset();
        if (const Palette &palette = m_editor.sprite().palette; !palette.isEmpty() && oneIn(2)) {
            settings.primaryEntry = m_dice.between(0, int(palette.size()) - 1);
            settings.primary = palette[*settings.primaryEntry];
            settings.ramp.resize(std::min<qsizetype>(palette.size(), m_dice.between(0, 6)));
            std::iota(settings.ramp.begin(), settings.ramp.end(), 0);
        }
        settings.brushSize = m_dice.between(1, 5);
        settings.eraserSize = m_dice.between(1, 5);
        settings.ink = oneIn(2) ? Ink::Blend : Ink(m_dice.between(0, 3));
        settings.editsPoints = oneIn(3);
        settings.antialiased = oneIn(3);
        settings.exactCurves = oneIn(3);
        settings.cleanStrokes = oneIn(3);
        settings.text = "Hi";
        settings.gradientShape = GradientShape(m_dice.between(0, 1));
        settings.allLayers = oneIn(2);
        settings.stabiliser = std::max(m_dice.between(-6, 3), 0);
        settings.dither = Dither(std::max(m_dice.between(-6, 6), 0));
        settings.filled = oneIn(2);
        settings.pixelPerfect = oneIn(2);
        m_editor.workspace().toolbox().setSettings(settings);

        Symmetry symmetry = m_editor.workspace().state().symmetry;
        symmetry.spokes = std::max(m_dice.between(-12, 6), 1);
        m_editor.document().setSymmetry(symmetry);
    }

    Qt::KeyboardModifiers someKeys()
    {
        if (!oneIn(5))
            return {};
        return oneOf<Qt::KeyboardModifier>(
            {Qt::ShiftModifier, Qt::ControlModifier, Qt::AltModifier});
    }

    void drag()
    {
        const Rect field = m_editor.sprite().bounds().grown(oneIn(2) ? 6 : 0);
        const Point start = m_dice.in(field);
        const Qt::MouseButton button = oneIn(8) ? Qt::RightButton : Qt::LeftButton;
        m_editor.press(start, button, someKeys());
        for (int i = 0; i < 3; ++i) {
            const Point next = m_dice.in(field);
            m_editor.move(next, someKeys());
            m_editor.document().picture();
        }
        m_editor.release();
        // A question that the gesture raised.
        QCoreApplication::sendPostedEvents();
    }

    bool useTool(const QString &id)
    {
        Toolbox &toolbox = m_editor.workspace().toolbox();
        toolbox.finish();
        chooseSettings(id);
        m_hadEffect = false;
        drag();
        for (int more = 3; more > 0 && toolbox.isBusy(); --more)
            drag();
        // Now and then it is left unfinished, for the next move to deal with.
        if (toolbox.isBusy() && !oneIn(4))
            toolbox.confirm();
        const bool hadEffect = m_hadEffect;
        if (oneIn(3))
            m_editor.key(oneOf<QString>({"Esc", "Left", "Shift+Down", "Down"}));
        return hadEffect;
    }

    Editor &m_editor;
    Dice m_dice;
    bool m_hadEffect = false;
};

} // namespace octant
