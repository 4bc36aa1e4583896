#include "ui/statusbar.h"

#include "document/pixelvalues.h"
#include "support/tr.h"
#include "ui/base/binding.h"
#include "ui/base/messages.h"
#include "ui/base/workspace.h"
#include "ui/canvas/canvasview.h"

#include <QLabel>
#include <QToolButton>
#include <QToolTip>

namespace octant {
namespace {

// A fixed size keeps the window from being laid out again at each move of the pointer.
QLabel *addField(QStatusBar &bar, const QString &name, const QString &widest)
{
    auto *label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setToolTip(name);
    label->setAlignment(Qt::AlignCenter);
    label->setFixedSize(bar.fontMetrics().size(0, widest) + QSize(12, 2));
    bar.addPermanentWidget(label);
    return label;
}

QString sizeText(QSize size)
{
    return QString("%1×%2").arg(size.width()).arg(size.height());
}

QString modeText(ColourMode mode)
{
    if (mode == ColourMode::Indexed)
        return Tr::tr("Indexed");
    return mode == ColourMode::Grey ? Tr::tr("Grey") : Tr::tr("RGBA");
}

// The colour that shows at a pixel, with its index in an indexed sprite.
QString colourText(Document &document, Point at)
{
    const Sprite &sprite = document.sprite();
    if (!sprite.bounds().contains(at))
        return {};
    const QRgb pixel = document.picture(Rect::spanning(at, at)).pixel(toQt(at));
    if (qAlpha(pixel) == 0)
        return {};
    const std::optional<int> entry = entryAt(sprite, document.state().frame, at, pixel);
    return entry ? QString("%1 [%2]").arg(toHex(pixel)).arg(*entry) : toHex(pixel);
}

// A notice that does not fit before \a firstField leaves a button that shows all of it.
void showNotices(QStatusBar &bar, const Workspace &workspace, const QWidget &firstField)
{
    auto *button = new QToolButton;
    button->setObjectName("wholeNotice");
    button->setText(Tr::tr("Read All…"));
    button->setFixedHeight(firstField.height());
    bar.insertPermanentWidget(0, button);
    button->hide();
    QObject::connect(
        &workspace, &Workspace::notice, &bar, [&bar, &firstField, button](const QString &text) {
            constexpr int Margins = 20;
            bar.showMessage(text, 8000);
            const int room =
                bar.isRightToLeft() ? bar.width() - firstField.geometry().right() : firstField.x();
            button->setAccessibleDescription(text);
            button->setVisible(bar.fontMetrics().horizontalAdvance(text) + Margins > room);
        });
    QObject::connect(button, &QToolButton::clicked, &bar, [&bar, button] {
        inform(bar.window(), button->accessibleDescription(), {});
        button->hide();
    });
}

} // namespace

StatusBar::StatusBar(Workspace &workspace, CanvasView &canvas)
{
    setSizeGripEnabled(false);
    // Not showMessage(), which repaints there and then.
    QLabel *gesture = addField(*this, Tr::tr("Measurements"), QString(58, '0'));
    gesture->setObjectName("measurements");
    gesture->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    gesture->hide();
    connect(&workspace.toolbox(), &Toolbox::statusChanged, gesture,
            [gesture](const QString &text) { gesture->setVisible(!text.isEmpty()); });
    QLabel *position = addField(*this, Tr::tr("Position"), "-00000, -00000");
    QLabel *colour = addField(*this, Tr::tr("Colour"), "#dddddddd [000]");
    QLabel *selection =
        addField(*this, Tr::tr("Size of the selection"), Tr::tr("%1 selected").arg("0000×0000"));
    selection->setObjectName("selectionSize");
    QLabel *mode = addField(*this, Tr::tr("Colour mode"), modeText(ColourMode::Indexed) + "00");
    QLabel *size = addField(*this, Tr::tr("Size"), "00000×00000");
    QLabel *zoom = addField(*this, Tr::tr("Zoom"), "00000 %");

    connect(&canvas, &CanvasView::hovered, this,
            [&workspace, position, colour](std::optional<Point> at) {
                position->setText(at ? QString("%1, %2").arg(at->x).arg(at->y) : QString());
                colour->setText(at ? colourText(workspace.document(), *at) : QString());
            });
    const auto describeSprite = [&workspace, selection, mode, size] {
        const State &state = workspace.state();
        const QString selected = sizeText(toQt(state.selection.bounds()).size());
        selection->setText(state.selection.isEmpty() ? QString()
                                                     : Tr::tr("%1 selected").arg(selected));
        mode->setText(modeText(state.sprite.mode));
        size->setText(sizeText(state.sprite.size));
    };
    keepCurrent(workspace, this, describeSprite);
    connect(&workspace, &Workspace::pixelsChanged, this, describeSprite);
    connect(&canvas, &CanvasView::viewChanged, this, [&canvas, zoom] {
        zoom->setText(Tr::tr("%1%").arg(qRound(canvas.transform().zoom.factor() * 100)));
    });
    // Notices also appear by the pointer when they answer a click, because that is where one looks.
    connect(
        &workspace.toolbox(), &Toolbox::refused, &canvas,
        [&canvas](const QString &reason) {
            if (canvas.underMouse())
                QToolTip::showText(QCursor::pos(), asPlainTip(reason), nullptr, {}, 3000);
        },
        Qt::QueuedConnection);
    showNotices(*this, workspace, *position);
    connect(&workspace.toolbox(), &Toolbox::statusChanged, gesture, &QLabel::setText);
}

} // namespace octant
