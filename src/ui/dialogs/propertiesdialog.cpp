#include "ui/dialogs/propertiesdialog.h"

#include "support/tr.h"
#include "ui/base/obstacles.h"
#include "ui/dialogs/colourmodedialog.h"
#include "ui_propertiesdialog.h"

namespace octant {

namespace {

using edits::Properties;

QString profileName(const ColourProfile &profile)
{
    switch (profile.kind) {
    case ColourProfile::Kind::None: return Tr::tr("no colour profile");
    case ColourProfile::Kind::Srgb: return "sRGB";
    case ColourProfile::Kind::Icc: return Tr::tr("ICC profile");
    }
    Q_UNREACHABLE();
}

void showProperties(const Ui::PropertiesDialog &form, const Properties &properties)
{
    const Rect grid = properties.sprite.grid;
    form.gridWidth->setValue(int(grid.width()));
    form.gridHeight->setValue(int(grid.height()));
    form.gridX->setValue(grid.left);
    form.gridY->setValue(grid.top);
    form.pixelWidth->setValue(properties.sprite.pixelRatio.width());
    form.pixelHeight->setValue(properties.sprite.pixelRatio.height());
    form.playCount->setValue(properties.sprite.playCount);
    form.spriteData->setUserData(properties.sprite.userData);

    form.layerName->setText(properties.layer.name);
    form.background->setChecked(properties.layer.background);
    form.movementLocked->setChecked(properties.layer.movementLocked);
    form.continuous->setChecked(properties.layer.continuous);
    form.layerData->setUserData(properties.layer.userData);

    const Properties::OfCel cel = properties.cel.value_or(Properties::OfCel());
    form.celOpacity->setValue(cel.opacity);
    form.zIndex->setValue(cel.zIndex);
    form.celData->setUserData(cel.userData);
    form.tagData->setUserData(properties.tag.value_or(UserData()));
    form.tilesetData->setUserData(properties.tileset.value_or(UserData()));

    form.pages->setTabVisible(form.pages->indexOf(form.celPage), properties.cel.has_value());
    form.pages->setTabVisible(form.pages->indexOf(form.tagPage), properties.tag.has_value());
    form.pages->setTabVisible(form.pages->indexOf(form.tilesetPage),
                              properties.tileset.has_value());
}

void readProperties(const Ui::PropertiesDialog &form, Properties &properties)
{
    const Rect cell = Rect::ofSize(form.gridWidth->value(), form.gridHeight->value());
    properties.sprite = {cell.translated({form.gridX->value(), form.gridY->value()}),
                         {form.pixelWidth->value(), form.pixelHeight->value()},
                         form.playCount->value(),
                         form.spriteData->userData()};
    properties.layer = {form.layerName->text(), form.background->isChecked(),
                        form.movementLocked->isChecked(), form.continuous->isChecked(),
                        form.layerData->userData()};
    if (properties.cel)
        properties.cel = {form.celOpacity->value(), form.zIndex->value(), form.celData->userData()};
    if (properties.tag)
        properties.tag = form.tagData->userData();
    if (properties.tileset)
        properties.tileset = form.tilesetData->userData();
}

} // namespace

std::optional<edits::Properties> askProperties(QWidget *parent, const State &state,
                                               PropertiesPage page)
{
    QDialog dialog(parent);
    Ui::PropertiesDialog form;
    form.setupUi(&dialog);

    Properties properties = Properties::of(state);
    showProperties(form, properties);
    form.colours->setText(colourModeNames().at(int(state.sprite.mode)) + ", "
                          + profileName(state.sprite.profile));
    enableIf(
        form.background, properties.layer.background || edits::canBeBackground(state),
        Tr::tr("Only the lowest layer can be the background, and only if it is a pixel layer."));
    if (page == PropertiesPage::Cel && properties.cel)
        form.pages->setCurrentWidget(form.celPage);
    else if (page != PropertiesPage::Sprite)
        form.pages->setCurrentWidget(form.layerPage);

    if (dialog.exec() != QDialog::Accepted)
        return {};
    readProperties(form, properties);
    return properties;
}

} // namespace octant
