#include "helpers/editor.h"
#include "lesson/topics/topics.h"
#include "tools/tooltable.h"
#include "ui/base/obstacles.h"
#include "ui/compare/caption.h"
#include "ui/compare/lesson.h"
#include "ui/dialogs/commandlist.h"

#include <QAccessible>
#include <QTest>
#include <QtWidgets>

#include <set>

using namespace octant;

namespace {

template<typename... Kinds>
bool isOneOf(const QObject *object)
{
    return (... || (qobject_cast<const Kinds *>(object) != nullptr));
}

// Collects what keeps somebody who has no mouse, or cannot see, from using a window.
class Audit
{
public:
    void checkWindow(QWidget &window)
    {
        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window));
        const QSet<QWidget *> reached = reachedByTab(window);
        for (QWidget *widget : window.findChildren<QWidget *>()) {
            if (widget->window() != &window || !widget->isVisible())
                continue;
            if (!widget->isEnabled() && !saysWhy(*widget))
                report("no reason", *widget);
            if (!isControl(*widget))
                continue;
            if (!hasName(*widget))
                report("no name", *widget);
            if (widget->isEnabled() && !reached.contains(widget) && !hasOtherKeys(*widget))
                report("not reached by Tab", *widget);
        }
        for (const QAction *action : window.findChildren<QAction *>()) {
            const QString reason = obstacleOf(*action);
            // A toolbar disables the actions that stand for its hidden widgets.
            if (action->isEnabled() || !action->isVisible() || action->text().isEmpty()
                || isOneOf<QWidgetAction>(action)
                || isOneOf<QDockWidget, QToolBar>(action->parent()))
                continue;
            if (reason.isEmpty() || action->statusTip() != reason
                || !action->toolTip().contains(reason))
                m_faults.insert("no reason: " + action->objectName() + ' ' + action->text());
        }
    }

    void checkEveryPage(QWidget &window)
    {
        checkWindow(window);
        for (QTabWidget *tabs : window.findChildren<QTabWidget *>()) {
            for (int i = 0; i < tabs->count() && tabs->isVisible(); ++i) {
                if (tabs->isTabEnabled(i)) {
                    tabs->setCurrentIndex(i);
                    checkWindow(window);
                } else if (tabs->tabToolTip(i).isEmpty()) {
                    m_faults.insert("no reason: tab " + tabs->tabText(i));
                }
            }
        }
    }

    void checkMenu(const QString &title, const QList<QAction *> &items)
    {
        QSet<QKeySequence> taken;
        for (const QAction *item : items) {
            const QKeySequence key = QKeySequence::mnemonic(item->text());
            if (!key.isEmpty() && taken.contains(key))
                m_faults.insert("mnemonic used twice: " + title + ", " + item->text());
            taken.insert(key);
            if (const QMenu *submenu = item->menu())
                checkMenu(item->text(), submenu->actions());
        }
        constexpr int MostItems = 15;
        if (std::ranges::count(items, false, &QAction::isSeparator) > MostItems)
            m_faults.insert(QString("too long: %1, %2 items").arg(title).arg(items.size()));
    }

    void expectNoFaults() const
    {
        for (const QString &fault : m_faults)
            qWarning().noquote() << fault;
        QCOMPARE(m_faults.size(), 0);
    }

private:
    static QSet<QWidget *> reachedByTab(QWidget &window)
    {
        QSet<QWidget *> reached;
        // Twice round, as the first stop may be one that only a click can give the focus.
        for (int repeats = 0; repeats <= reached.size();) {
            QWidget *focus = window.focusWidget() ? window.focusWidget() : &window;
            repeats += reached.contains(focus) ? 1 : 0;
            reached.insert(focus);
            QTest::keyClick(focus, Qt::Key_Tab);
        }
        return reached;
    }

    static bool isControl(const QWidget &widget)
    {
        // The parts of Qt's own controls are worked through the whole.
        // Labels and the listing of an algorithm are only read.
        if (widget.focusProxy() || isOneOf<QLabel>(&widget) || widget.objectName() == "code"
            || isOneOf<QAbstractSpinBox, QComboBox, QTabBar, QAbstractItemView, QLineEdit>(
                widget.parent())
            || widget.objectName().startsWith("qt_"))
            return isOneOf<QTabBar>(&widget);
        return widget.focusPolicy() != Qt::NoFocus
               || isOneOf<QAbstractButton, QComboBox, QSlider, QAbstractItemView>(&widget);
    }

    static bool saysWhy(const QWidget &widget)
    {
        if (const auto *button = qobject_cast<const QToolButton *>(&widget);
            button && button->defaultAction()) {
            const QString reason = obstacleOf(*button->defaultAction());
            return !reason.isEmpty() && button->toolTip().contains(reason);
        }
        if (!widget.parentWidget()->isEnabled() || isOneOf<QTabBar>(widget.parent()))
            return true;
        const QString reason = obstacleOf(widget);
        return !reason.isEmpty() && widget.accessibleDescription() == reason
               && widget.toolTip().contains(reason);
    }

    static bool hasName(QWidget &widget)
    {
        if (!widget.accessibleName().isEmpty() || isOneOf<QTabBar>(&widget))
            return true;
        const QString caption =
            widget.property(isOneOf<QGroupBox>(&widget) ? "title" : "text").toString();
        if (isOneOf<QAbstractButton, QGroupBox>(&widget)
            && std::ranges::any_of(caption, [](QChar c) { return c.isLetterOrNumber(); }))
            return true;
        return !QAccessible::queryAccessibleInterface(&widget)
                    ->relations(QAccessible::Label)
                    .isEmpty();
    }

    // Arrow keys choose among radio buttons, a command has its place in the menus, and a slider may
    // stand beside a field for the same number.
    static bool hasOtherKeys(const QWidget &widget)
    {
        const auto *button = qobject_cast<const QToolButton *>(&widget);
        if (button && button->defaultAction())
            return widget.window()->actions().contains(button->defaultAction());
        if (const auto *slider = qobject_cast<const QSlider *>(&widget)) {
            return std::ranges::count(widget.parent()->findChildren<QSpinBox *>(), slider->value(),
                                      &QSpinBox::value)
                       > 0
                   && slider->focusPolicy() == Qt::NoFocus;
        }
        const auto *choice = qobject_cast<const QAbstractButton *>(&widget);
        return choice && (choice->autoExclusive() || choice->group()) && !choice->isChecked();
    }

    void report(const QString &fault, const QWidget &widget)
    {
        QString path = widget.metaObject()->className();
        for (const QWidget *part = &widget; !part->isWindow(); part = part->parentWidget()) {
            if (!part->objectName().isEmpty())
                path += " < " + part->objectName();
        }
        const QString window = widget.window()->isModal() ? widget.window()->windowTitle() : "";
        m_faults.insert(fault + ": " + path + ' ' + window);
    }

    std::set<QString> m_faults;
};

void addTilemapLayer(Editor &editor)
{
    editor.acceptDialog();
    editor.trigger("tile.addLayer");
}

void openPage(Editor &editor, const QString &title)
{
    auto *pages = editor.find<QTabWidget>("pages");
    for (int i = 0; i < pages->count(); ++i) {
        if (pages->tabText(i) == title)
            pages->setCurrentIndex(i);
    }
    editor.finishPainting();
}

} // namespace

class TestAccess : public QObject
{
    Q_OBJECT

private slots:
    void menusAreShortAndTheirMnemonicsDiffer()
    {
        Editor editor;
        Audit audit;
        audit.checkMenu("the bar", editor.window().menuBar()->actions());
        for (const QWidget *widget : editor.window().findChildren<QWidget *>()) {
            if (isOneOf<QToolButton, QAbstractItemView>(widget))
                audit.checkMenu(widget->objectName(), widget->actions());
        }
        audit.expectNoFaults();
    }

    void everyToolOnEveryKindOfLayer()
    {
        Editor editor;
        Audit audit;
        const auto checkTools = [&] {
            for (const Tool &tool : toolTable()) {
                editor.trigger("tool." + tool.id);
                editor.finishPainting();
                audit.checkWindow(editor.window());
                const auto *more = editor.find<QToolBar>("optionsBar")
                                       ->findChild<QWidget *>("qt_toolbar_ext_button");
                if (more->isVisible())
                    QTest::qFail(qPrintable("The options do not fit: " + tool.id), __FILE__,
                                 __LINE__);
            }
        };
        editor.trigger("view.compareDock");
        editor.trigger("view.historyDock");
        checkTools();
        editor.trigger("layer.addShapes");
        checkTools();
        addTilemapLayer(editor);
        editor.trigger("layout.draw");
        editor.finishPainting();
        audit.checkWindow(editor.window());
        editor.trigger("layer.group");
        editor.trigger("layer.above");
        audit.checkWindow(editor.window());
        audit.expectNoFaults();
    }

    void everyTopicOnEveryPage()
    {
        Editor editor;
        Audit audit;
        for (const Topic *topic : allTopics()) {
            editor.find<Lesson>()->setFigure(topic->examples().constFirst().figure);
            editor.finishPainting();
            audit.checkEveryPage(editor.window());
        }
        audit.expectNoFaults();
    }

    void everyDialog()
    {
        Editor editor;
        editor.drag({{2, 2}, {20, 9}});
        editor.trigger("select.all");
        Audit audit;
        int opened = 0;
        const auto openAll = [&] {
            for (QAction *action : editor.window().actions()) {
                if (!action->isEnabled() || !action->text().endsWith(u'…'))
                    continue;
                editor.onDialog([&](QDialog &dialog) {
                    ++opened;
                    if (!isOneOf<QFileDialog, QMessageBox>(&dialog))
                        audit.checkEveryPage(dialog);
                    // The export dialog has more to show for a sheet.
                    if (auto *arrangement = dialog.findChild<QComboBox *>("arrangement")) {
                        for (int i = 0; i < arrangement->count(); ++i) {
                            arrangement->setCurrentIndex(i);
                            audit.checkEveryPage(dialog);
                        }
                    }
                    dialog.reject();
                });
                const int before = opened;
                action->trigger();
                QVERIFY2(opened == before + 1, qPrintable(action->objectName()));
            }
        };
        editor.trigger("frame.add");
        editor.acceptDialog();
        editor.trigger("frame.addTag");
        editor.trigger("tool.slice");
        editor.drag({{4, 4}, {12, 12}});
        openAll();
        QVERIFY(opened > 25);
        audit.expectNoFaults();
    }

    void theKeyOfADisabledCommandSaysWhy()
    {
        Editor editor;
        const QStatusBar *bar = editor.window().statusBar();
        editor.key("Ctrl+Z");
        QCOMPARE(bar->currentMessage(), "Undo: There is nothing to undo.");
        QTest::keyClick(&editor.canvas(), Qt::Key_BraceRight, Qt::ShiftModifier);
        QVERIFY(bar->currentMessage().startsWith("Raise Shape: "));

        // A field keeps the keys that it types.
        editor.window().statusBar()->clearMessage();
        auto *field = editor.find<QLineEdit>("hex");
        field->setFocus();
        QTest::keyClick(field, Qt::Key_J);
        QCOMPARE(bar->currentMessage(), "");
    }

    void theUsualTipsComeBack()
    {
        Editor editor;
        const auto *points = editor.find<QAction>("shape.points");
        QVERIFY(points->statusTip().contains("shape layer"));
        editor.trigger("layer.addShapes");
        QVERIFY(points->statusTip().startsWith("Click the outline"));
        QCOMPARE(points->toolTip(), "Edit Points (N)\n" + points->statusTip());
    }

    void theSearchKnowsOtherNamesAndGivesReasons()
    {
        Editor editor;
        editor.onDialog([](QDialog &dialog) {
            auto *search = dialog.findChild<QLineEdit *>("search");
            const auto *list = dialog.findChild<CommandList *>();
            const auto *reason = dialog.findChild<QLabel *>("obstacle");
            dialog.reject();
            search->setText("sprite size");
            QCOMPARE(list->currentId(), "sprite.scale");
            QCOMPARE(reason->text(), "");
            search->setText("canvas size");
            QCOMPARE(list->currentId(), "sprite.canvasSize");
            search->setText("crop");
            QCOMPARE(reason->text(), "Nothing is selected.");
        });
        editor.key("Ctrl+K");
    }

    void aLongNoticeCanBeReadInFull()
    {
        Editor editor;
        auto *details = editor.find<QToolButton>("wholeNotice");
        const QString text = QString("The format has no <b>layers</b>. ").repeated(12);
        emit editor.workspace().notice(text);
        QVERIFY(details->isVisible());
        editor.acceptDialog();
        details->click();
        QCOMPARE(editor.messages, QStringList{text});
        emit editor.workspace().notice("Saved.");
        QVERIFY(!details->isVisible());
    }

    void everyPageOfTheLessonHasItsTabInSight()
    {
        Editor editor;
        editor.finishPainting();
        const QTabBar *bar = editor.find<QTabWidget>("pages")->tabBar();
        QVERIFY(bar->sizeHint().width() <= bar->width());
        QVERIFY(bar->rect().contains(bar->tabRect(bar->count() - 1).center()));
    }

    void aCaptionMakesRoomForLongText()
    {
        Caption caption;
        caption.resize(200, 50);
        caption.show();
        const int usual = caption.sizeHint().height();
        caption.setText(QString("many words ").repeated(15));
        QTRY_VERIFY(caption.sizeHint().height() > usual);
        caption.setText("few");
        QTRY_COMPARE(caption.sizeHint().height(), usual);
    }

    void anExerciseWaitsWhileAnotherPageShows()
    {
        Editor editor;
        auto *lesson = editor.find<Lesson>();
        openPage(editor, "Practice");
        editor.find<QPushButton>("newExercise")->click();
        const int found = lesson->current();
        openPage(editor, "Steps");
        lesson->setCurrent(found + 2);
        openPage(editor, "Practice");
        QVERIFY(editor.find<QLineEdit>("decisionValue")->isVisible());
        QCOMPARE(lesson->current(), found);

        editor.drag({{1, 1}, {9, 4}});
        QVERIFY(!editor.find<QLineEdit>("decisionValue")->isVisible());
    }

    void offersGoWithWhatTheyAreAbout()
    {
        const QList<std::function<void(Editor &)>> endings{
            [](Editor &editor) { editor.trigger("edit.undo"); },
            [](Editor &editor) { editor.workspace().add(Sprite(editor.sprite())); },
            [](Editor &editor) {
                editor.find<Lesson>()->setFigure(allTopics().back()->examples().back().figure);
            },
            [](Editor &editor) {
                editor.trigger("tool.rectangle");
                editor.drag({{50, 50}, {60, 60}});
            }};
        for (const auto &end : endings) {
            Editor editor;
            editor.trigger("tool.curve");
            editor.drag({{2, 30}, {40, 30}});
            editor.click({8, 4});
            editor.click({30, 5});
            editor.finishPainting();
            const QList<QWidget *> buttons{editor.find<QWidget>("offer0"),
                                           editor.find<QWidget>("curves")};
            QVERIFY(std::ranges::all_of(buttons, &QWidget::isVisible));
            end(editor);
            editor.finishPainting();
            QVERIFY(std::ranges::none_of(buttons, &QWidget::isVisible));
        }
    }
};

QTEST_MAIN(TestAccess)
#include "tst_access.moc"
