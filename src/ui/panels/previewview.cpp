#include "ui/panels/previewview.h"

#include "support/tr.h"
#include "ui/base/canvasstyle.h"
#include "ui/base/icons.h"
#include "ui/base/player.h"
#include "ui/base/theme.h"
#include "ui/base/workspace.h"

#include <QComboBox>
#include <QGridLayout>
#include <QPainter>
#include <QToolButton>
#include <QWheelEvent>

namespace octant {

PreviewView::PreviewView(Workspace &workspace)
    : m_workspace(workspace), m_play(new QToolButton(this)), m_repeat(new QToolButton(this)),
      m_zoom(new QComboBox(this))
{
    setAccessibleName(Tr::tr("Preview"));
    setAutoFillBackground(true);
    m_play->setObjectName("playPreview");
    m_play->setText(Tr::tr("Play the preview"));
    m_play->setToolTip(m_play->text());
    m_play->setIcon(icon("play"));
    m_play->setCheckable(true);
    m_play->setAutoRaise(true);

    m_repeat->setObjectName("repeatPreview");
    m_repeat->setText(Tr::tr("Repeat the preview as a tile"));
    m_repeat->setToolTip(m_repeat->text());
    m_repeat->setIcon(icon("tiled"));
    m_repeat->setCheckable(true);
    m_repeat->setAutoRaise(true);
    connect(m_repeat, &QToolButton::toggled, this, qOverload<>(&QWidget::update));

    m_zoom->setObjectName("previewZoom");
    m_zoom->setAccessibleName(Tr::tr("Zoom of the preview"));
    m_zoom->setToolTip(m_zoom->accessibleName());
    for (const int times : {1, 2, 3, 4, 6, 8})
        m_zoom->addItem(QString("%1×").arg(times), times);
    connect(m_zoom, &QComboBox::currentIndexChanged, this, qOverload<>(&QWidget::update));

    auto *controls = new QGridLayout(this);
    controls->setContentsMargins(4, 2, 4, 2);
    controls->setSpacing(2);
    controls->addWidget(m_play, 0, 0);
    controls->addWidget(m_repeat, 0, 1);
    controls->addWidget(m_zoom, 1, 0, 1, 2);
    controls->setRowStretch(2, 1);
    controls->setColumnStretch(2, 1);

    auto *player = new Player(workspace, this);
    const auto showFrame = [this](int frame) {
        m_playing.show(m_workspace.sprite(), frame);
        update();
    };
    connect(player, &Player::reached, this, showFrame);
    connect(m_play, &QToolButton::toggled, this, [this, player, showFrame](bool on) {
        m_play->setIcon(icon(on ? "pause" : "play"));
        player->setPlaying(on);
        showFrame(m_workspace.state().frame);
        if (!on)
            m_playing = {};
    });
    connect(&workspace, &Workspace::pixelsChanged, this, &PreviewView::follow);
    connect(&workspace, &Workspace::switched, this, [this] {
        m_play->setChecked(false);
        update();
    });
}

void PreviewView::follow(const Region &changed)
{
    if (changed.isEmpty())
        return;
    if (changed.bounds().intersected(shownPixels()).isEmpty())
        m_focus = {changed.spans().front().left, changed.spans().front().y};
    // An odd size may be centred a pixel beyond the room.
    update(room().adjusted(-1, -1, 1, 1));
}

int PreviewView::magnification() const
{
    return m_zoom->currentData().toInt();
}

// All that is beside the controls.
QRect PreviewView::room() const
{
    return rect().adjusted(m_zoom->geometry().right() + 5, 2, -4, -2);
}

// When the sprite repeats, they may lie beyond it.
Rect PreviewView::shownPixels() const
{
    const QSize sprite = m_workspace.sprite().size;
    const QSize fitting(room().width() / magnification(), room().height() / magnification());
    const QSize shown = m_repeat->isChecked() ? fitting : sprite.boundedTo(fitting);
    const auto startOf = [](int focus, int length, int whole) {
        return length >= whole ? (whole - length) / 2
                               : std::clamp(focus - length / 2, 0, whole - length);
    };
    return boxOf(shown).translated({startOf(m_focus.x, shown.width(), sprite.width()),
                                    startOf(m_focus.y, shown.height(), sprite.height())});
}

void PreviewView::paintEvent(QPaintEvent *)
{
    const Rect pixels = shownPixels();
    if (pixels.isEmpty())
        return;
    const Rect needed = pixels.intersected(m_workspace.sprite().bounds());
    const QImage &picture =
        m_play->isChecked() ? m_playing.image(needed) : m_workspace.document().picture(needed);

    // A checkerboard would hide how small art reads, so the ground is plain.
    const QRgb ground = (isDark(palette()) ? CanvasStyle().darkened() : CanvasStyle()).darkSquare;
    QImage shown(toQt(pixels).size(), QImage::Format_RGB32);
    for (int y = 0; y < shown.height(); ++y) {
        const auto source = rowOf(picture, floorMod(pixels.top + y, picture.height()));
        int x = floorMod(pixels.left, picture.width());
        const auto row = writableRowOf(shown, y);
        if (x + shown.width() <= picture.width() && areOpaque(source.subspan(x, row.size()))) {
            std::copy_n(&source[x], row.size(), row.data());
            continue;
        }
        for (QRgb &pixel : row) {
            pixel = over(ground, source[x]);
            x = x + 1 == picture.width() ? 0 : x + 1;
        }
    }
    QRect target(QPoint(), shown.size() * magnification());
    target.moveCenter(room().center());
    QPainter(this).drawImage(target, shown);
}

void PreviewView::wheelEvent(QWheelEvent *event)
{
    m_wheelAngle += event->angleDelta().y();
    const int notches = m_wheelAngle / QWheelEvent::DefaultDeltasPerStep;
    m_wheelAngle %= QWheelEvent::DefaultDeltasPerStep;
    m_zoom->setCurrentIndex(std::clamp(m_zoom->currentIndex() + notches, 0, m_zoom->count() - 1));
}

void PreviewView::hideEvent(QHideEvent *)
{
    m_play->setChecked(false);
}

} // namespace octant
