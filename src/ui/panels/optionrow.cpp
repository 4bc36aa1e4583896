#include "ui/panels/optionrow.h"

#include <QCheckBox>
#include <QSpinBox>
#include <QToolBar>
#include <QToolButton>

namespace octant {

QSpinBox *OptionRow::number(const char *id, int ToolSettings::*member, const QString &label,
                            std::pair<int, int> range, const Condition &when)
{
    auto *box = new QSpinBox;
    box->setPrefix(label + ' ');
    box->setRange(range.first, range.second);
    QObject::connect(box, &QSpinBox::valueChanged, &m_toolbox,
                     [&toolbox = m_toolbox, member](int value) { toolbox.set(member, value); });
    add(box, id, label, when, [box, member](const ToolSettings &settings) {
        if (box->value() != settings.*member)
            box->setValue(settings.*member);
    });
    return box;
}

void OptionRow::flag(const char *id, bool ToolSettings::*member, const QString &label,
                     const QString &tip, const Condition &when)
{
    auto *box = new QCheckBox(label);
    QObject::connect(box, &QCheckBox::toggled, &m_toolbox,
                     [&toolbox = m_toolbox, member](bool on) { toolbox.set(member, on); });
    add(box, id, label, when,
        [box, member](const ToolSettings &settings) { box->setChecked(settings.*member); });
    box->setToolTip(tip);
}

void OptionRow::command(QAction *action, const Condition &when)
{
    auto *button = new QToolButton;
    button->setDefaultAction(action);
    add(button, "command", action->iconText(), when, [](const ToolSettings &) {});
}

void OptionRow::add(QWidget *control, const char *id, const QString &label, const Condition &when,
                    const std::function<void(const ToolSettings &)> &show)
{
    control->setObjectName(id);
    control->setAccessibleName(label);
    // A button has the tooltip of its action.
    if (control->toolTip().isEmpty())
        control->setToolTip(label);
    const auto refresh = [&toolbox = m_toolbox, place = m_bar.addWidget(control), when, show] {
        place->setVisible(when.holdsFor(toolbox));
        show(toolbox.settings());
    };
    QObject::connect(&m_toolbox, &Toolbox::settingsChanged, control, refresh);
    refresh();
}

} // namespace octant
