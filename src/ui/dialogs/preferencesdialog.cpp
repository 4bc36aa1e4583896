#include "ui/dialogs/preferencesdialog.h"

#include "support/tr.h"
#include "support/translations.h"
#include "ui/base/obstacles.h"
#include "ui/base/swatch.h"
#include "ui_preferencesdialog.h"

#include <QColorDialog>
#include <QMenuBar>

namespace octant {
namespace {

class PreferencesDialog : public QDialog
{
public:
    PreferencesDialog(QWidget *parent, const Actions &actions, Preferences current)
        : QDialog(parent), m_actions(actions), m_chosen(std::move(current))
    {
        m_form.setupUi(this);
        m_form.theme->setCurrentIndex(int(m_chosen.theme));
        for (const Language &language : languages())
            m_form.language->addItem(language.code == "en"
                                         ? language.name
                                         : Tr::tr("%1 (machine-translated)").arg(language.name),
                                     language.code);
        m_form.language->setCurrentIndex(std::max(m_form.language->findData(m_chosen.language), 0));
        m_form.grid->setChecked(m_chosen.canvas.grid);
        m_form.squareSize->setValue(m_chosen.canvas.squareSize);
        bindColour(m_form.gridColour, m_chosen.canvas.gridColour, QColorDialog::ShowAlphaChannel);
        bindColour(m_form.lightSquare, m_chosen.canvas.lightSquare, {});
        bindColour(m_form.darkSquare, m_chosen.canvas.darkSquare, {});

        connect(m_form.commands, &CommandList::currentChanged, m_form.keys,
                &QKeySequenceEdit::clear);
        connect(m_form.commands, &CommandList::activated, m_form.keys,
                qOverload<>(&QWidget::setFocus));
        connect(m_form.keys, &QKeySequenceEdit::keySequenceChanged, this,
                &PreferencesDialog::refreshKeys);
        connect(m_form.assign, &QPushButton::clicked, this, [this] { assign({typedKeys()}); });
        connect(m_form.clear, &QPushButton::clicked, this, [this] { assign({}); });
        connect(m_form.defaults, &QPushButton::clicked, this, [this] {
            m_chosen.shortcuts.clear();
            refreshKeys();
        });
        refreshKeys();
    }

    Preferences chosen()
    {
        m_chosen.theme = Theme(m_form.theme->currentIndex());
        m_chosen.language = m_form.language->currentData().toString();
        m_chosen.canvas.grid = m_form.grid->isChecked();
        m_chosen.canvas.squareSize = m_form.squareSize->value();
        return m_chosen;
    }

private:
    void bindColour(QPushButton *button, QRgb &colour, QColorDialog::ColorDialogOptions options)
    {
        button->setIcon(swatchIcon(button->iconSize(), colour));
        connect(button, &QPushButton::clicked, this, [this, button, &colour, options] {
            if (const QColor picked =
                    QColorDialog::getColor(QColor::fromRgba(colour), this, {}, options);
                picked.isValid())
                colour = picked.rgba();
            button->setIcon(swatchIcon(button->iconSize(), colour));
        });
    }

    // One key with its modifiers: a longer sequence would hold up every key that begins it.
    QKeySequence typedKeys() const
    {
        return m_form.keys->keySequence().isEmpty() ? QKeySequence()
                                                    : QKeySequence(m_form.keys->keySequence()[0]);
    }

    const QAction *holderOf(const QKeySequence &keys) const
    {
        const auto holds = [&](const QAction *action) {
            return action->objectName() != m_form.commands->currentId()
                   && m_actions.keysOf(action->objectName(), m_chosen.shortcuts).contains(keys);
        };
        const auto found = std::ranges::find_if(m_actions.all(), holds);
        return keys.isEmpty() || found == m_actions.all().end() ? nullptr : *found;
    }

    // Keys that the canvas, the focus chain or the menu bar needs.
    bool isReserved(const QKeySequence &keys) const
    {
        const QList plain{Qt::Key_Escape, Qt::Key_Space, Qt::Key_Tab, Qt::Key_Left,
                          Qt::Key_Right,  Qt::Key_Up,    Qt::Key_Down};
        const auto opens = [&](const QAction *menu) {
            return QKeySequence::mnemonic(menu->text()) == keys;
        };
        return !keys.isEmpty()
               && ((plain.contains(keys[0].key())
                    && !keys[0].keyboardModifiers().testFlag(Qt::ControlModifier))
                   || std::ranges::any_of(parentWidget()->findChild<QMenuBar *>()->actions(),
                                          opens));
    }

    void assign(const QList<QKeySequence> &keys)
    {
        if (m_form.commands->currentId().isEmpty())
            return;
        if (const QAction *holder = holderOf(keys.value(0))) {
            QList<QKeySequence> rest = m_actions.keysOf(holder->objectName(), m_chosen.shortcuts);
            rest.removeAll(keys.front());
            m_chosen.shortcuts[holder->objectName()] = rest;
        }
        m_chosen.shortcuts[m_form.commands->currentId()] = keys;
        // Otherwise Assign, as it is disabled, would pass the focus and the next Enter to Remove.
        m_form.commands->setFocus();
        m_form.keys->clear();
        refreshKeys();
    }

    void refreshKeys()
    {
        const QKeySequence keys = typedKeys();
        const QString name = keys.toString(QKeySequence::NativeText);
        const QAction *holder = holderOf(keys);
        m_form.commands->showCommands(m_actions, m_chosen.shortcuts);
        enableIf(m_form.assign,
                 {{!keys.isEmpty(), Tr::tr("Press the new keys in the field first.")},
                  {!isReserved(keys), Tr::tr("The canvas or the menus need these keys.")}});
        if (isReserved(keys))
            m_form.conflict->setText(
                "⚠ " + Tr::tr("%1 is needed by the canvas or the menus.").arg(name));
        else if (holder)
            m_form.conflict->setText("⚠ "
                                     + Tr::tr("%1 belongs to “%2”. Assign takes it from there.")
                                           .arg(name, fullNameOf(*holder)));
        else
            m_form.conflict->setText(
                Tr::tr("Choose a command, click in Keys and press the new keys."));
    }

    Ui::PreferencesDialog m_form{};
    const Actions &m_actions;
    Preferences m_chosen;
};

} // namespace

std::optional<Preferences> askPreferences(QWidget *parent, const Actions &actions,
                                          const Preferences &current)
{
    PreferencesDialog dialog(parent, actions, current);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.chosen()) : std::nullopt;
}

} // namespace octant
