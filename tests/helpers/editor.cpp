#include "helpers/editor.h"

#include "support/translations.h"

#include "ui/base/theme.h"

#include <QtWidgets>

namespace octant {

Editor::Editor(QSize size, const QString &home, const QLocale &locale)
{
    const QString folder = home.isEmpty() ? path("home") : home;
    qputenv("XDG_DATA_HOME", folder.toLocal8Bit());
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, folder);
    QCoreApplication::setOrganizationName("Octant");
    installTranslations(locale);
    applyTheme(Theme::Light);

    m_window = std::make_unique<MainWindow>();
    m_pacer = find<FramePacer>();
    m_canvas = find<CanvasView>();
    m_window->setWindowState(Qt::WindowNoState);
    m_window->resize(size);
    m_window->show();
    m_window->activateWindow();
    if (!QTest::qWaitForWindowActive(m_window.get()))
        qFatal("The window did not become active");

    // A dialog is served when its event loop has nothing else to do.
    QObject::connect(QAbstractEventDispatcher::instance(), &QAbstractEventDispatcher::aboutToBlock,
                     &m_watcher, [this] {
                         if (QApplication::activeModalWidget())
                             QTimer::singleShot(0, &m_watcher, [this] { serveDialog(); });
                     });
}

Editor::~Editor()
{
    QVERIFY2(m_handlers.empty(), "An expected dialog did not appear");
}

void Editor::serveDialog()
{
    auto *dialog = qobject_cast<QDialog *>(QApplication::activeModalWidget());
    if (!dialog || qobject_cast<QProgressDialog *>(dialog))
        return;
    if (auto *box = qobject_cast<QMessageBox *>(dialog))
        messages.append(box->text());
    if (m_handlers.empty() && m_otherwise)
        return m_otherwise(*dialog);
    if (m_handlers.empty()) {
        dialog->reject();
        QFAIL(qPrintable("Unexpected dialog: " + dialog->windowTitle() + ' ' + messages.join('|')));
    }
    const auto handler = m_handlers.front();
    m_handlers.pop_front();
    handler(*dialog);
}

void Editor::onDialog(std::function<void(QDialog &)> handler)
{
    m_handlers.push_back(std::move(handler));
}

void Editor::onOtherDialogs(std::function<void(QDialog &)> handler)
{
    m_otherwise = std::move(handler);
}

void Editor::answer(int standardButton)
{
    onDialog([standardButton](QDialog &dialog) {
        auto *buttons = dialog.findChild<QDialogButtonBox *>();
        QPushButton *button =
            buttons ? buttons->button(QDialogButtonBox::StandardButton(standardButton)) : nullptr;
        if (!button || !button->isEnabled()) {
            dialog.reject();
            QFAIL("The dialog has no such button");
        }
        QTest::mouseClick(button, Qt::LeftButton);
    });
}

void Editor::answer(const QString &buttonText)
{
    onDialog([buttonText](QDialog &dialog) {
        for (QPushButton *button : dialog.findChildren<QPushButton *>()) {
            if (button->text() == buttonText)
                return QTest::mouseClick(button, Qt::LeftButton);
        }
        dialog.reject();
        QFAIL("The dialog has no such button");
    });
}

void Editor::acceptDialog()
{
    answer(QDialogButtonBox::Ok);
}

void Editor::chooseFile(const QString &path)
{
    onDialog([path](QDialog &dialog) {
        auto *name = dialog.findChild<QLineEdit *>("fileNameEdit");
        // The dialog rewrites a name that is typed without the focus, which offscreen the list of
        // completions would take.
        name->setCompleter(nullptr);
        dialog.activateWindow();
        name->setFocus();
        QVERIFY(QTest::qWaitFor([name] { return name->hasFocus(); }));
        name->selectAll();
        QTest::keyClicks(name, path);
        dialog.accept();
    });
}

QPointF Editor::positionOf(Point pixel)
{
    return canvas().fromImage({pixel.x + 0.5, pixel.y + 0.5});
}

void Editor::send(QEvent::Type type, QPointF position, Qt::MouseButton button,
                  Qt::MouseButtons buttons, Qt::KeyboardModifiers keys)
{
    QWidget *viewport = canvas().viewport();
    QMouseEvent event(type, position, viewport->mapToGlobal(position), button, buttons, keys);
    QApplication::sendEvent(viewport, &event);
    m_position = position;
}

void Editor::press(Point pixel, Qt::MouseButton button, Qt::KeyboardModifiers keys)
{
    move(pixel, keys);
    m_button = button;
    send(QEvent::MouseButtonPress, positionOf(pixel), button, button, keys);
}

void Editor::move(Point pixel, Qt::KeyboardModifiers keys)
{
    send(QEvent::MouseMove, positionOf(pixel), Qt::NoButton, m_button, keys);
}

void Editor::release()
{
    send(QEvent::MouseButtonRelease, m_position, std::exchange(m_button, Qt::NoButton), {});
}

void Editor::drag(const QList<Point> &route, Qt::MouseButton button, Qt::KeyboardModifiers keys)
{
    press(route.front(), button, keys);
    for (const Point pixel : route.mid(1))
        move(pixel, keys);
    release();
}

void Editor::focusCanvas()
{
    m_window->activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(m_window.get()));
    canvas().setFocus();
}

void Editor::key(const QString &sequence)
{
    focusCanvas();
    const QKeyCombination keys = QKeySequence(sequence)[0];
    QTest::keyClick(&canvas(), keys.key(), keys.keyboardModifiers());
}

void Editor::type(const QString &field, const QString &text)
{
    auto *widget = find<QWidget>(field);
    widget->setFocus();
    QTest::keyClick(widget, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(widget, text);
    QTest::keyClick(widget, Qt::Key_Return);
}

void Editor::trigger(const QString &action)
{
    QVERIFY2(find<QAction>(action)->isEnabled(), qPrintable(action));
    find<QAction>(action)->trigger();
}

void Editor::finishPainting()
{
    // A change of text posts a layout request, which may post a repaint in its turn.
    do {
        QApplication::sendPostedEvents();
        QApplication::processEvents();
    } while (m_pacer->isHolding());
}

QImage Editor::screen()
{
    finishPainting();
    return static_cast<QImage *>(m_window->backingStore()->paintDevice())->copy();
}

Region Editor::painted()
{
    const QImage picture = document().picture();
    auto pixels = Region(sprite().bounds()).pixels();
    std::erase_if(pixels, [&](Point at) { return qAlpha(picture.pixel(at.x, at.y)) == 0; });
    return Region::of(pixels);
}

} // namespace octant
