#include "ui/application.h"

#include "support/tr.h"
#include "support/translations.h"
#include "ui/base/preferences.h"
#include "ui/mainwindow.h"

#include <QApplication>
#include <QFontDatabase>
#include <QTimer>
#include <QWindow>

#include <future>

namespace octant {
namespace {

// Without a display QApplication aborts, with advice about reinstalling.
bool lacksDisplay([[maybe_unused]] int argc, [[maybe_unused]] char **argv)
{
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    return std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               qEnvironmentVariableIsEmpty)
           && std::none_of(argv, argv + argc, [](QByteArrayView word) {
                  return word == "-platform" || word == "-display";
              });
#else
    return false;
#endif
}

// Calls a function once the window is on the screen. Until then the window manager has not placed
// it, and a dialog cannot be centred on it.
class WhenExposed : public QObject
{
public:
    WhenExposed(QWindow *window, std::function<void()> call)
        : QObject(window), m_window(window), m_call(std::move(call))
    {
        window->installEventFilter(this);
    }

protected:
    bool eventFilter(QObject *, QEvent *event) override
    {
        if (event->type() == QEvent::Expose && m_window->isExposed()) {
            m_window->removeEventFilter(this);
            QTimer::singleShot(0, this, m_call);
        }
        return false;
    }

private:
    QWindow *m_window;
    std::function<void()> m_call;
};

} // namespace

int runEditor(int &argc, char **argv)
{
    if (lacksDisplay(argc, argv)) {
        const QCoreApplication console(argc, argv);
        installTranslations(QLocale::system());
        std::fprintf(
            stderr, "octant: %s\n",
            qUtf8Printable(Tr::tr(
                "The editor needs a display. “octant --help” lists the commands that do not.")));
        return 2;
    }

    const QApplication application(argc, argv);
    // The system's fonts are listed while the actions and menus are made, which need none.
    [[maybe_unused]] const auto fonts = std::async(std::launch::async | std::launch::deferred,
                                                   [] { return QFontDatabase::families(); });
    // Every sample of a fast mouse counts. The X11 plugin sets this flag during construction.
    QApplication::setAttribute(Qt::AA_CompressHighFrequencyEvents, false);
    QApplication::setApplicationDisplayName("Octant");
    QApplication::setDesktopFileName("org.octant.Octant");
    const Preferences preferences = Preferences::load();
    installTranslations(preferences.locale());
    applyTheme(preferences.theme);

    MainWindow window;
    window.show();
    QStringList paths = QApplication::arguments().mid(1);
    paths.removeOne("--");
    new WhenExposed(window.windowHandle(), [&] {
        if (!paths.isEmpty())
            window.layouts().suggest(Layouts::Kind::Draw);
        window.offerRecovery();
        window.open(paths);
    });
    return QApplication::exec();
}

} // namespace octant
