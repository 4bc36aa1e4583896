#include "ui/commands/commands.h"

#include "edits/colouredits.h"
#include "edits/linework.h"
#include "edits/outline.h"
#include "support/tr.h"
#include "ui/base/obstacles.h"
#include "ui/dialogs/colourbox.h"
#include "ui/dialogs/livedialog.h"

#include <QCheckBox>
#include <QSpinBox>

namespace octant {
namespace {

QSpinBox *addPercentage(LiveDialog &dialog, const char *name, const QString &label)
{
    QSpinBox *box = dialog.addNumber(name, label, -100, 100);
    box->setSuffix(Tr::tr(" %"));
    return box;
}

void runAdjustment(LiveDialog &dialog, const State &state,
                   const std::function<Adjustment()> &chosen)
{
    QComboBox *scope = dialog.addScope();
    // An indexed sprite's pixels can only take other entries, which is seldom what is meant.
    const bool isIndexed = state.sprite.mode == ColourMode::Indexed;
    const QCheckBox *ofPalette =
        isIndexed ? dialog.addSwitch("palette", Tr::tr("Change the palette instead, for all cels"),
                                     state.selection.isEmpty())
                  : nullptr;
    dialog.run([&]() -> LiveDialog::RangeEdit {
        enableIf(scope, !ofPalette || !ofPalette->isChecked(),
                 Tr::tr("A change to the palette reaches every cel."));
        const Adjustment adjustment = chosen();
        if (!ofPalette || !ofPalette->isChecked()) {
            return [=](State &edited, const edits::CelRange &range, ProgressShare progress) {
                return edits::adjustColours(edited, range, adjustment, progress);
            };
        }
        return [=](State &edited, const edits::CelRange &, ProgressShare) {
            edits::adjustPalette(edited, adjustment);
            return Done{};
        };
    });
}

void shiftHue(LiveDialog &dialog, const Workspace &workspace)
{
    QSpinBox *hue = dialog.addNumber("hue", Tr::tr("Hue"), -180, 180);
    hue->setSuffix("°");
    const QSpinBox *saturation = addPercentage(dialog, "saturation", Tr::tr("Saturation"));
    const QSpinBox *lightness = addPercentage(dialog, "lightness", Tr::tr("Lightness"));
    const QSpinBox *opacity = addPercentage(dialog, "opacity", Tr::tr("Opacity"));
    runAdjustment(dialog, workspace.state(), [&] {
        return HueShift{hue->value(), saturation->value(), lightness->value(), opacity->value()};
    });
}

void shiftBrightness(LiveDialog &dialog, const Workspace &workspace)
{
    const QSpinBox *brightness = addPercentage(dialog, "brightness", Tr::tr("Brightness"));
    const QSpinBox *contrast = addPercentage(dialog, "contrast", Tr::tr("Contrast"));
    runAdjustment(dialog, workspace.state(),
                  [&] { return BrightnessShift{brightness->value(), contrast->value()}; });
}

void invertColours(LiveDialog &dialog, const Workspace &workspace)
{
    const QCheckBox *red = dialog.addSwitch("red", Tr::tr("Red"), true);
    const QCheckBox *green = dialog.addSwitch("green", Tr::tr("Green"), true);
    const QCheckBox *blue = dialog.addSwitch("blue", Tr::tr("Blue"), true);
    runAdjustment(dialog, workspace.state(), [&] {
        return Inversion{red->isChecked(), green->isChecked(), blue->isChecked()};
    });
}

void replaceColours(LiveDialog &dialog, const Workspace & /*workspace*/)
{
    const ColourBox *from = dialog.addColour("from", Tr::tr("Replace"));
    ColourBox *to = dialog.addColour("to", Tr::tr("With"));
    to->setCurrentIndex(to->findText(Tr::tr("Secondary")));
    const QSpinBox *tolerance = dialog.addNumber("tolerance", Tr::tr("Tolerance"), 0, 255);
    dialog.addScope();
    dialog.run([&] {
        const edits::Replacement replacement{from->colour(), to->colour(), tolerance->value(),
                                             from->entry(), to->entry()};
        return [=](State &state, const edits::CelRange &range, ProgressShare progress) {
            return edits::replaceColour(state, range, replacement, progress);
        };
    });
}

void outlineArt(LiveDialog &dialog, const Workspace &workspace)
{
    using edits::Outline;
    const ColourBox *colour = dialog.addColour("colour", Tr::tr("Colour"));
    const QComboBox *side =
        dialog.addChoice("side", Tr::tr("Side"), {Tr::tr("Outside"), Tr::tr("Inside")});
    const QComboBox *reach =
        dialog.addChoice("reach", Tr::tr("Shape"),
                         {Tr::tr("Round corners"), Tr::tr("Square corners"),
                          Tr::tr("Left and right only"), Tr::tr("Above and below only")});
    ColourBox *background = dialog.addColour("background", Tr::tr("Background"));
    const State &current = workspace.state();
    const QRgb corner = PixelColours(current.sprite)(current.pixels().pixel({0, 0}));
    background->setColour(current.currentLayer().background ? corner : 0);
    dialog.addScope();
    dialog.run([&] {
        const Outline outline{colour->colour(), colour->entry(),
                              Outline::Side(side->currentIndex()),
                              Outline::Reach(reach->currentIndex()), background->colour()};
        return [=](State &state, const edits::CelRange &range, ProgressShare progress) {
            return edits::drawOutline(state, range, outline, progress);
        };
    });
}

void tidyArt(LiveDialog &dialog, const Workspace & /*workspace*/)
{
    dialog.addScope();
    dialog.run([] { return edits::tidyLines; });
}

void softenArt(LiveDialog &dialog, const Workspace & /*workspace*/)
{
    ColourBox *backdrop = dialog.addColour("backdrop", Tr::tr("Transparent counts as"));
    backdrop->setCurrentIndex(backdrop->findText(Tr::tr("Secondary")));
    dialog.addScope();
    dialog.run([&] {
        return [colour = backdrop->colour()](State &state, const edits::CelRange &range,
                                             ProgressShare progress) {
            return edits::softenLines(state, range, colour, progress);
        };
    });
}

} // namespace

void addFilterCommands(Workspace &workspace, const Actions &actions, QWidget &window)
{
    const auto bind = [&](const char *id, void (*run)(LiveDialog &, const Workspace &)) {
        actions.on(id, [&workspace, &window, action = actions[id], run] {
            LiveDialog dialog(workspace, window, action->iconText());
            run(dialog, workspace);
        });
    };
    bind("filter.outline", outlineArt);
    bind("filter.tidy", tidyArt);
    bind("filter.soften", softenArt);
    bind("filter.replace", replaceColours);
    bind("filter.hue", shiftHue);
    bind("filter.brightness", shiftBrightness);
    bind("filter.invert", invertColours);
}

} // namespace octant
