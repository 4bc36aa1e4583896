#include "ui/panels/colourpanel.h"

#include "support/tr.h"
#include "ui/base/binding.h"
#include "ui/base/icons.h"
#include "ui/base/swatch.h"

#include "edits/paletteedits.h"
#include "ui/base/actions.h"
#include "ui_colourpanel.h"

#include <QScopedValueRollback>

namespace octant {

ColourPanel::ColourPanel(Workspace &workspace, const Actions &actions)
    : m_workspace(workspace), m_form(std::make_unique<Ui::ColourPanel>()),
      m_editsEntry(actions["palette.edit"])
{
    m_form->setupUi(this);
    m_form->swap->setDefaultAction(actions["colour.swap"]);
    m_form->addColour->setDefaultAction(actions["palette.add"]);
    m_form->removeColour->setDefaultAction(actions["palette.remove"]);
    m_form->editEntry->setDefaultAction(m_editsEntry);
    m_form->paletteMenu->setIcon(icon("more"));
    m_form->paletteMenu->addActions(actions.grouped({"palette"}, *this));
    QGradientStops hues;
    for (int sixth = 0; sixth <= 6; ++sixth)
        hues.append({sixth / 6.0, QColor::fromHsv(sixth % 6 * 60, 255, 255)});
    m_form->hue->setStops(hues);

    connectPicker();
    connect(m_form->palette, &PaletteView::chosen, &workspace.toolbox(), &Toolbox::chooseColour);
    connect(m_form->palette, &PaletteView::rangeChosen, this, [this](const QList<int> &entries) {
        m_workspace.toolbox().set(&ToolSettings::ramp, entries);
    });
    connect(m_form->palette, &PaletteView::editRequested, m_editsEntry, [this] {
        m_editsEntry->setChecked(true);
        m_form->primary->setChecked(true);
    });
    connect(m_editsEntry, &QAction::toggled, this, [this](bool on) {
        emit m_workspace.notice(on ? m_editsEntry->statusTip() : QString());
    });
    connect(&workspace, &Workspace::switched, m_editsEntry,
            [this] { m_editsEntry->setChecked(false); });
    connect(m_form->primary, &QToolButton::toggled, this, &ColourPanel::refresh);
    connect(&workspace, &Workspace::changed, this, &ColourPanel::refresh);
    // A filter's preview may change the palette.
    connect(&workspace, &Workspace::pixelsChanged, this, [this] {
        if (m_shownPalette != m_workspace.sprite().palette)
            refresh();
    });
    connect(&workspace.toolbox(), &Toolbox::settingsChanged, this, &ColourPanel::refresh);
    refresh();
}

ColourPanel::~ColourPanel() = default;

PaletteView &ColourPanel::paletteView() const
{
    return *m_form->palette;
}

void ColourPanel::connectPicker()
{
    enum Channel { Hue, Saturation, Value, Alpha };
    const auto bind = [this](auto *control, auto signal, Channel channel, float full) {
        connect(control, signal, this, [this, channel, full](int value) {
            std::array hsva{m_edited.hsvHueF(), m_edited.hsvSaturationF(), m_edited.valueF(),
                            m_edited.alphaF()};
            hsva.at(channel) = float(value) / full;
            setEdited(QColor::fromHsvF(hsva[Hue], hsva[Saturation], hsva[Value], hsva[Alpha]));
        });
    };
    bind(m_form->hue, &QSlider::valueChanged, Hue, 360);
    bind(m_form->alpha, &QSlider::valueChanged, Alpha, 255);
    bind(m_form->hueBox, &QSpinBox::valueChanged, Hue, 360);
    bind(m_form->saturationBox, &QSpinBox::valueChanged, Saturation, 100);
    bind(m_form->valueBox, &QSpinBox::valueChanged, Value, 100);
    bind(m_form->alphaBox, &QSpinBox::valueChanged, Alpha, 255);

    connect(m_form->square, &ColourSquare::picked, this, [this](float saturation, float value) {
        setEdited(QColor::fromHsvF(m_edited.hsvHueF(), saturation, value, m_edited.alphaF()));
    });
    connect(m_form->hex, &QLineEdit::editingFinished, this, [this] {
        if (const std::optional<QRgb> colour = parseColour(m_form->hex->text()))
            return setEdited(QColor::fromRgba(*colour));
        emit m_workspace.notice(
            Tr::tr("“%1” is not a colour. Write #rrggbb, #rrggbbaa or a name such as teal.")
                .arg(m_form->hex->text()));
        refresh();
    });
}

void ColourPanel::setEdited(const QColor &colour)
{
    if (m_refreshing)
        return;
    if (colour.spec() == QColor::Hsv)
        m_edited = colour;

    const bool secondary = !m_form->primary->isChecked();
    const int entry = m_form->palette->currentIndex().row();
    const bool editsEntry = m_editsEntry->isChecked() && !secondary;
    if (editsEntry) {
        // Not refreshed in between, when the entry and the drawing colour would differ.
        const QScopedValueRollback guard(m_editingEntry, true);
        m_workspace.adjust(Tr::tr("Edit Palette Entry %1").arg(entry), [&](State &state) {
            return edits::setPaletteEntry(state, entry, colour.rgba());
        });
    }
    // The entry counts only for as long as it has this colour.
    const auto take = editsEntry ? &Toolbox::setColour : &Toolbox::chooseColour;
    std::invoke(take, m_workspace.toolbox(), secondary, colour.rgba(),
                entry < 0 ? std::nullopt : std::optional(entry));
    refresh();
}

void ColourPanel::refresh()
{
    if (m_editingEntry)
        return;
    const QScopedValueRollback guard(m_refreshing, true);
    const ToolSettings &settings = m_workspace.toolbox().settings();
    m_shownPalette = m_workspace.sprite().palette;
    m_form->palette->showPalette(m_workspace.sprite(), settings);
    m_form->primary->setIcon(swatchIcon(m_form->primary->iconSize(), settings.primary));
    m_form->secondary->setIcon(swatchIcon(m_form->secondary->iconSize(), settings.secondary));

    const QRgb rgba = m_form->primary->isChecked() ? settings.primary : settings.secondary;
    if (!m_edited.isValid() || m_edited.rgba() != rgba) {
        const QColor hsv = QColor::fromRgba(rgba).toHsv();
        m_edited.setHsvF(std::max(hsv.hsvHue() < 0 ? m_edited.hsvHueF() : hsv.hsvHueF(), 0.F),
                         hsv.hsvSaturationF(), hsv.valueF(), hsv.alphaF());
    }
    m_form->square->setColour(m_edited);
    m_form->hue->setValue(qRound(m_edited.hsvHueF() * 360));
    m_form->hueBox->setValue(m_form->hue->value());
    m_form->saturationBox->setValue(qRound(m_edited.hsvSaturationF() * 100));
    m_form->valueBox->setValue(qRound(m_edited.valueF() * 100));
    m_form->alpha->setValue(qAlpha(rgba));
    m_form->alpha->setStops({{0, QColor::fromRgba(rgba & 0xffffffU)}, {1, QColor(rgba)}});
    m_form->alphaBox->setValue(qAlpha(rgba));
    m_form->hex->setText(toHex(rgba));
}

} // namespace octant
