#include "ui/canvas/canvasview.h"

#include "document/pixelvalues.h"
#include "support/tr.h"
#include "ui/base/theme.h"
#include "ui/base/workspace.h"
#include "ui/canvas/canvasinput.h"
#include "ui/canvas/jaggymarks.h"
#include "ui/canvas/tilegrid.h"

#include <QPaintEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace octant {
namespace {

constexpr int FitMargin = 12;

// Some of the sprite always stays in view. Returns the origin that the bar then stands for.
int setUpScrollBar(QScrollBar &bar, int origin, int spriteLength, int viewLength)
{
    const int kept = std::min({spriteLength, viewLength, 16});
    bar.setRange(kept - viewLength, spriteLength - kept);
    bar.setPageStep(viewLength);
    bar.setSingleStep(std::max(viewLength / 20, 1));
    bar.setValue(-origin);
    return -bar.value();
}

// What a click would paint with, or no colour if it would not paint.
QRgb cursorColourOf(Workspace &workspace)
{
    const Toolbox &toolbox = workspace.toolbox();
    const Tool &tool = toolbox.tool();
    if (toolbox.isBusy() || !tool.has(Tool::PaintsOneColour))
        return 0;
    const Sprite &sprite = workspace.sprite();
    const ToolSettings &settings = toolbox.settings();
    // These paint with no one colour.
    if (settings.ink == Ink::Shade || (settings.customBrush && settings.brushKeepsColours))
        return 0;
    return PixelColours(sprite)(PixelValues(sprite)(settings.primary, settings.primaryEntry));
}

// Inside one box QPainter copies whole rows. Inside a region it blends spans, on several threads.
// At a fractional scale the boxes do not end on device pixels, so there it has to.
void copyExposed(QPainter &painter, const QImage &image, const QRegion &exposed)
{
    const double ratio = painter.device()->devicePixelRatio();
    if (ratio != std::floor(ratio))
        return painter.drawImage(0, 0, image);
    for (const QRect &box : exposed) {
        const QRect pixels(box.topLeft() * ratio, box.size() * ratio);
        painter.setClipRect(pixels);
        painter.drawImage(pixels.topLeft(), image, pixels);
    }
    painter.setClipping(false);
}

} // namespace

CanvasView::CanvasView(Workspace &workspace)
    : m_workspace(workspace), m_input(new CanvasInput(*this, workspace.toolbox())),
      m_jaggyMarks(new JaggyMarks(workspace, this))
{
    setAccessibleName(Tr::tr("Canvas"));
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    connect(this, &CanvasView::hovered, m_jaggyMarks, &JaggyMarks::pointAt);
    connect(m_jaggyMarks, &JaggyMarks::changed, viewport(), qOverload<>(&QWidget::update));
    connect(&workspace, &Workspace::switched, this, &CanvasView::showDocument);
    connect(&workspace, &Workspace::pixelsChanged, this, &CanvasView::showChanges);
    connect(&workspace, &Workspace::symmetryChanged, this, [this] { showChanges({}); });
    connect(&workspace.toolbox(), &Toolbox::guidesChanged, this, [this] {
        Overlay overlay = m_overlay;
        overlay.guides = m_workspace.toolbox().guides();
        overlay.cursorColour = cursorColourOf(m_workspace);
        setOverlay(overlay);
    });
    connect(&workspace, &Workspace::changed, this, [this] {
        const Rect cell = m_workspace.sprite().grid;
        if (std::exchange(m_gridCell, cell) != cell)
            viewport()->update();
        // A change to a tag changes no pixel, but may change which frames are ghosts.
        if (m_onion)
            showChanges({});
    });
    showDocument();
}

// Tiled mode shows the sprite with a copy on every side.
Rect CanvasView::extent() const
{
    const Rect sprite = m_workspace.sprite().bounds();
    const Point size = sprite.bottomRight() + Point{1, 1};
    return m_workspace.state().symmetry.tiled
               ? sprite.translated(-size).united(sprite.translated(size))
               : sprite;
}

Rect CanvasView::spriteBounds() const
{
    return m_workspace.sprite().bounds();
}

Rect CanvasView::visiblePixels() const
{
    const Rect visible = transform().toImage(QRect({}, deviceSize())).intersected(spriteBounds());
    return visible.isEmpty() ? spriteBounds() : visible;
}

void CanvasView::showChanges(const Region &pixels)
{
    if (m_extent != extent())
        return fit();
    updateDevice(m_buffer.invalidate(m_onion ? pixels.united(m_onion->follow(m_workspace.state()))
                                             : pixels));
    Overlay overlay = m_overlay;
    overlay.selection = m_workspace.state().selection;
    setOverlay(overlay);
}

// At a fractional scale the viewport begins inside a device pixel. The buffer begins on the edge
// of that pixel, this far before the viewport.
QPointF CanvasView::deviceSlack() const
{
    const QPointF corner = QPointF(viewport()->mapTo(window(), QPoint())) * devicePixelRatio();
    return {corner.x() - std::floor(corner.x()), corner.y() - std::floor(corner.y())};
}

QPointF CanvasView::toDevice(QPointF position) const
{
    // A mouse reports whole device pixels, and scaling there and back may leave it a hair short.
    constexpr QPointF Hair(1e-3, 1e-3);
    return position * devicePixelRatio() + deviceSlack() + Hair;
}

QPointF CanvasView::fromImage(QPointF image) const
{
    return (transform().toDevice(image) - deviceSlack()) / devicePixelRatio();
}

QSize CanvasView::deviceSize() const
{
    return viewport()->size() * devicePixelRatio();
}

void CanvasView::zoomAt(Zoom zoom, QPointF position)
{
    setView({transform().zoomedAt(zoom, toDevice(position)), false});
}

void CanvasView::setZoom(Zoom zoom)
{
    zoomAt(zoom, viewport()->underMouse() ? viewport()->mapFromGlobal(QCursor::pos())
                                          : viewport()->rect().center());
}

void CanvasView::panBy(QPoint devicePixels)
{
    setView({{transform().zoom, transform().origin + devicePixels}, false});
}

void CanvasView::fit()
{
    setView({});
}

void CanvasView::setCanvasStyle(const CanvasStyle &style)
{
    m_style = style;
    setView(m_view);
}

void CanvasView::setMarks(const QList<Point> &marks)
{
    Overlay overlay = m_overlay;
    overlay.marks = marks;
    setOverlay(overlay);
}

void CanvasView::showDocument()
{
    m_views.removeIf(
        [this](const auto &entry) { return !m_workspace.documents().contains(entry.key()); });
    setView(m_views.value(&m_workspace.document()));
}

void CanvasView::setView(View view)
{
    const QSize room = deviceSize();
    m_extent = extent();
    m_pixelRatio = devicePixelRatio();

    ViewTransform &next = view.transform;
    if (view.fitted)
        next.zoom = Zoom::fitting(toQt(m_extent).size(),
                                  room - 2 * m_pixelRatio * QSize(FitMargin, FitMargin));
    QRect shown = next.toDevice(m_extent);
    const QPoint inset = next.origin - shown.topLeft();
    if (view.fitted)
        shown.moveTo((room.width() - shown.width()) / 2, (room.height() - shown.height()) / 2);

    const QScopedValueRollback guard(m_settingScrollBars, true);
    next.origin =
        inset
        + QPoint(setUpScrollBar(*horizontalScrollBar(), shown.left(), shown.width(), room.width()),
                 setUpScrollBar(*verticalScrollBar(), shown.top(), shown.height(), room.height()));
    m_view = m_views[&m_workspace.document()] = view;

    if (!m_style.onionSkin)
        m_onion.reset();
    else if (!m_onion || m_onion->style() != m_style.onion)
        m_onion.emplace(m_style.onion);
    if (m_onion)
        m_onion->follow(m_workspace.state());
    m_buffer.reset(room + QSize(2, 2), next, m_workspace.sprite().bounds(), m_extent,
                   isDark(palette()) ? m_style.darkened() : m_style,
                   palette().dark().color().rgb());
    m_overlay.selection = m_workspace.state().selection;
    m_workspace.toolbox().setViewScale(next.zoom.factor() / m_pixelRatio);
    viewport()->update();
    emit viewChanged();
}

void CanvasView::setOverlay(const Overlay &overlay)
{
    updateDevice(overlay.changesFrom(m_overlay, transform(), devicePixelRatio()));
    m_overlay = overlay;
}

void CanvasView::updateDevice(const QList<QRect> &boxes)
{
    const QTransform toViewport =
        QTransform::fromScale(1 / devicePixelRatio(), 1 / devicePixelRatio());
    QRegion region;
    for (const QRect &box : boxes)
        region += toViewport.mapRect(QRectF(box).adjusted(-1, -1, 0, 0)).toAlignedRect();
    viewport()->update(region);
}

void CanvasView::paintEvent(QPaintEvent *event)
{
    // The window has moved to a screen with another scale.
    if (m_pixelRatio != devicePixelRatio())
        setView(m_view);

    // Undo the display's scaling, so that one unit is one device pixel.
    QPainter painter(viewport());
    const QTransform scaling = painter.deviceTransform();
    const QTransform aligned =
        QTransform::fromTranslate(std::floor(scaling.dx()), std::floor(scaling.dy()));
    painter.setWorldTransform(aligned * scaling.inverted());

    const QRect exposed = painter.worldTransform()
                              .inverted()
                              .mapRect(QRectF(event->rect()))
                              .toAlignedRect()
                              .adjusted(-1, -1, 1, 1);
    copyExposed(painter, m_buffer.image(m_workspace.document(), m_onion ? &*m_onion : nullptr),
                event->region());
    if (m_style.tileGrid)
        paintTileGrid(painter, m_workspace.sprite().grid, m_style.gridKind, transform(),
                      exposed & transform().toDevice(m_extent));
    m_overlay.paint(painter, transform(), exposed, m_pixelRatio);
    m_jaggyMarks->paint(painter, transform(), QRect({}, deviceSize()), m_pixelRatio);
}

void CanvasView::resizeEvent(QResizeEvent *)
{
    setView(m_view);
}

void CanvasView::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange)
        setView(m_view);
    QAbstractScrollArea::changeEvent(event);
}

void CanvasView::scrollContentsBy(int dx, int dy)
{
    if (!m_settingScrollBars)
        panBy({dx, dy});
}

} // namespace octant
