#pragma once

#include "helpers/pictures.h"
#include "ui/base/framepacer.h"
#include "ui/canvas/canvasview.h"
#include "ui/mainwindow.h"

#include <QTemporaryDir>

#include <deque>

class QDialog;

namespace octant {

/// The real window, driven by real input events that are addressed in image pixels.
class Editor
{
public:
    /// Settings and recovery files go into \a home, or else a folder of this editor's own.
    explicit Editor(QSize size = {1280, 720}, const QString &home = {},
                    const QLocale &locale = QLocale("en"));
    ~Editor();

    Workspace &workspace() { return m_window->workspace(); }
    Document &document() { return workspace().document(); }
    const Sprite &sprite() { return workspace().sprite(); }
    MainWindow &window() { return *m_window; }
    CanvasView &canvas() { return *m_canvas; }
    QString path(const QString &name) const { return m_folder.filePath(name); }

    template<typename Part>
    Part *find(const QString &name = {})
    {
        for (Part *part : m_window->findChildren<Part *>(name))
            return part;
        qFatal("The window has no part named %s", qPrintable(name));
    }

    void press(Point pixel, Qt::MouseButton button = Qt::LeftButton,
               Qt::KeyboardModifiers keys = {});
    void move(Point pixel, Qt::KeyboardModifiers keys = {});
    void release();
    void drag(const QList<Point> &route, Qt::MouseButton button = Qt::LeftButton,
              Qt::KeyboardModifiers keys = {});
    void click(Point pixel, Qt::KeyboardModifiers keys = {})
    {
        drag({pixel}, Qt::LeftButton, keys);
    }

    /// Sends a mouse event at a position of the canvas's viewport.
    void send(QEvent::Type type, QPointF position, Qt::MouseButton button, Qt::MouseButtons buttons,
              Qt::KeyboardModifiers keys = {});
    QPointF positionOf(Point pixel);

    void focusCanvas();
    /// Types a key sequence such as "Ctrl+Z" on the canvas.
    void key(const QString &sequence);

    /// Replaces the text of a field by typing.
    void type(const QString &field, const QString &text);
    void trigger(const QString &action);

    void finishPainting();

    /// What is really in the window, as it was painted bit by bit.
    QImage screen();

    /// The pixels of the current frame that are not transparent.
    Region painted();
    QRgb pixel(Point at) { return document().picture().pixel(at.x, at.y); }

    /// Queues how to deal with the next modal dialog. One that nobody expects fails the test.
    void onDialog(std::function<void(QDialog &)> handler);
    /// Deals with every dialog for which nothing is queued.
    void onOtherDialogs(std::function<void(QDialog &)> handler);
    void answer(int standardButton);
    void answer(const QString &buttonText);
    void chooseFile(const QString &path);
    void acceptDialog();

    /// The texts of the message boxes that were answered.
    QStringList messages;

private:
    void serveDialog();

    QTemporaryDir m_folder;
    std::unique_ptr<MainWindow> m_window;
    FramePacer *m_pacer = nullptr;
    CanvasView *m_canvas = nullptr;
    QObject m_watcher;
    std::deque<std::function<void(QDialog &)>> m_handlers;
    std::function<void(QDialog &)> m_otherwise;
    Qt::MouseButton m_button = Qt::NoButton;
    QPointF m_position;
};

} // namespace octant
