#include "ui/base/theme.h"

#include "ui/base/icons.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <QTabWidget>
#include <QToolTip>

namespace octant {
namespace {

// Fusion, with the project's own line icons in place of its pictures.
class OctantStyle : public QProxyStyle
{
public:
    OctantStyle() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                  QStyleHintReturn *data) const override
    {
        switch (hint) {
        case SH_DialogButtonBox_ButtonsHaveIcons: return 0;
        // A disabled item can be reached, so that the status bar says why it is disabled.
        case SH_Menu_AllowActiveAndDisabled: return 1;
        default: return QProxyStyle::styleHint(hint, option, widget, data);
        }
    }

    int pixelMetric(PixelMetric metric, const QStyleOption *option,
                    const QWidget *widget) const override
    {
        // A panel's pages must all fit in a narrow dock.
        if (metric == PM_TabBarTabHSpace && widget) {
            constexpr int NarrowPadding = 12;
            const auto *pages = qobject_cast<const QTabWidget *>(widget->parent());
            if (pages && pages->documentMode())
                return NarrowPadding;
        }
        return QProxyStyle::pixelMetric(metric, option, widget);
    }

    void drawControl(ControlElement element, const QStyleOption *option, QPainter *painter,
                     const QWidget *widget) const override
    {
        // Fusion does not show which item is the current one if that is disabled.
        if (element == CE_MenuItem && option->state.testFlag(State_Selected)
            && !option->state.testFlag(State_Enabled))
            painter->fillRect(option->rect, QColor(128, 128, 128, 50));
        // A quiet title leaves the eye to the art.
        const auto *title = qstyleoption_cast<const QStyleOptionDockWidget *>(option);
        if (element != CE_DockWidgetTitle || !title)
            return QProxyStyle::drawControl(element, option, painter, widget);
        QStyleOptionDockWidget quiet = *title;
        quiet.palette.setBrush(QPalette::WindowText, option->palette.placeholderText());
        painter->fillRect(option->rect, option->palette.window().color().darker(107));
        QProxyStyle::drawControl(element, &quiet, painter, widget);
    }

    // Qt shares a gradient of a hundred rows or so among threads. For something as narrow as a
    // scroll bar, waking them takes many times as long as the painting, so it goes in short pieces.
    void drawComplexControl(ComplexControl control, const QStyleOptionComplex *option,
                            QPainter *painter, const QWidget *widget) const override
    {
        const auto *bar = qstyleoption_cast<const QStyleOptionSlider *>(option);
        if (control != CC_ScrollBar || !bar || bar->orientation != Qt::Vertical
            || painter->device()->devicePixelRatio() != 1)
            return QProxyStyle::drawComplexControl(control, option, painter, widget);
        constexpr int PieceHeight = 90;
        for (int top = bar->rect.top(); top <= bar->rect.bottom(); top += PieceHeight) {
            const QRect piece =
                bar->rect & QRect(bar->rect.left(), top, bar->rect.width(), PieceHeight);
            QStyleOptionSlider parts = *bar;
            for (const SubControl part :
                 {SC_ScrollBarSubLine, SC_ScrollBarSlider, SC_ScrollBarAddLine}) {
                if (!subControlRect(control, bar, part, widget)
                         .adjusted(0, -2, 0, 2)
                         .intersects(piece))
                    parts.subControls.setFlag(part, false);
            }
            // A clip would not do, since Fusion replaces it with its own.
            QPixmap picture(piece.size());
            picture.fill(bar->palette.window().color());
            QPainter onPicture(&picture);
            onPicture.translate(-piece.topLeft());
            QProxyStyle::drawComplexControl(control, &parts, &onPicture, widget);
            onPicture.end();
            painter->drawPixmap(piece.topLeft(), picture);
        }
    }

    QIcon standardIcon(StandardPixmap which, const QStyleOption *option,
                       const QWidget *widget) const override
    {
        switch (which) {
        case SP_MessageBoxInformation: return icon("information");
        case SP_MessageBoxQuestion:
        case SP_MessageBoxWarning: return icon("warning");
        case SP_TitleBarCloseButton: return icon("close");
        case SP_TitleBarNormalButton: return icon("float");
        // Fusion's are files, and reading any loads every image plugin, which slows the start.
        case SP_ToolBarHorizontalExtensionButton:
        case SP_ToolBarVerticalExtensionButton: return icon("more");
        default: return QProxyStyle::standardIcon(which, option, widget);
        }
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                       const QWidget *widget) const override
    {
        if (element == PE_IndicatorTabClose) {
            return icon("close").paint(
                painter, option->rect.adjusted(2, 2, -2, -2), Qt::AlignCenter,
                option->state.testFlag(State_MouseOver) ? QIcon::Normal : QIcon::Disabled);
        }
        // Fusion does no more than this, but first mixes its colours, for each cell of a table.
        if (const auto *item = qstyleoption_cast<const QStyleOptionViewItem *>(option);
            item && element == PE_PanelItemViewRow && !item->state.testFlag(State_Selected)) {
            if (item->features.testFlag(QStyleOptionViewItem::Alternate))
                painter->fillRect(item->rect, item->palette.alternateBase());
            return;
        }
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        // Fusion outlines a box in a darker shade of the window, which a dark window hides.
        if ((element == PE_IndicatorCheckBox || element == PE_IndicatorRadioButton)
            && isDark(option->palette)) {
            painter->save();
            painter->setRenderHint(QPainter::Antialiasing);
            painter->setPen(option->palette.placeholderText().color());
            painter->setBrush(Qt::NoBrush);
            const QRectF outline = QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5);
            if (element == PE_IndicatorCheckBox)
                painter->drawRect(outline);
            else
                painter->drawEllipse(outline);
            painter->restore();
        }
    }
};

struct Scheme
{
    QRgb window, base, button, text, faintText, highlight, surround;
};

QPalette paletteOf(const Scheme &scheme)
{
    QPalette palette{QColor(scheme.button), QColor(scheme.window)};
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, scheme.text);
        palette.setColor(QPalette::Disabled, role, scheme.faintText);
    }
    palette.setColor(QPalette::PlaceholderText, scheme.faintText);
    palette.setColor(QPalette::Base, scheme.base);
    palette.setColor(QPalette::ToolTipBase, scheme.base);
    palette.setColor(QPalette::AlternateBase, scheme.window);
    palette.setColor(QPalette::Highlight, scheme.highlight);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Dark, scheme.surround);
    return palette;
}

} // namespace

QPalette lightPalette()
{
    return paletteOf({0xf0f0f2, 0xffffff, 0xf6f6f8, 0x1d1d22, 0x6c6c75, 0x2461c2, 0x7b7c84});
}

QPalette darkPalette()
{
    return paletteOf({0x303136, 0x222327, 0x3d3e45, 0xececf0, 0x9a9ba5, 0x336fd0, 0x18181b});
}

bool isDark(const QPalette &palette)
{
    return palette.window().color().lightness() < 128;
}

void applyTheme(Theme theme)
{
    // Asked once, before a theme of ours hides the answer.
    static const bool desktopIsDark = isDark(QApplication::palette());
    const bool dark = theme == Theme::System ? desktopIsDark : theme == Theme::Dark;
    QApplication::setStyle(new OctantStyle);
    QApplication::setPalette(dark ? darkPalette() : lightPalette());
    QToolTip::setPalette(QApplication::palette());
}

} // namespace octant
