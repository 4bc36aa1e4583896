#pragma once

#include "document/framepicture.h"
#include "document/history.h"

#include <QObject>

#include <functional>
#include <optional>

namespace octant {

/// The file that a document was opened from or last saved to.
struct FileOrigin
{
    QString path;
    QByteArray digest = {}; ///< of the file as it then was
    bool holdsMore = false; ///< whether the file may hold what saving over it would lose
};

/// An open sprite with its undo history, and the QImage that the canvas shows.
///
/// Commands call edit(). A gesture calls preview() as it goes, then commit() or rollback(), so
/// what was on the screen is what is kept.
class Document : public QObject
{
    Q_OBJECT

public:
    /// \a id tells it from the others that are, or were, open.
    Document(int id, const Sprite &sprite, QObject *parent = nullptr);

    int id() const { return m_id; }

    /// What is shown, a gesture's preview included.
    const State &state() const { return m_state; }
    const Sprite &sprite() const { return m_state.sprite; }

    /// The current frame with its layers blended. Only \a needed is sure to be up to date.
    const QImage &picture(Rect needed = Rect::everything()) { return m_picture.image(needed); }

    /// The sprite without any preview.
    const Sprite &committedSprite() const { return m_committed.sprite; }

    /// Moves to another layer and frame, with State::reach as given. That is no undo step.
    void setCurrent(int layer, int frame, int reach = 0);

    /// Moves to another frame, and chooses all from there to where the choice began.
    void extendTo(int frame);

    /// Makes one undo step of what \a change does to the state, unless it fails or does nothing.
    Status edit(const QString &text, const std::function<Status(State &)> &change);

    /// The same, for a change that cannot fail.
    template<std::invocable<State &> Change>
        requires std::is_void_v<std::invoke_result_t<Change, State &>>
    void edit(const QString &text, const Change &change)
    {
        std::ignore = edit(text, [&](State &state) -> Status {
            change(state);
            return Done{};
        });
    }

    /// Shows \a state without making a step. \a changed, if given, covers the pixels that differ.
    void preview(const State &state, const std::optional<Region> &changed = {});

    /// Makes one undo step of everything previewed, and says whether there was anything.
    bool commit(const QString &text);
    /// Like commit(), but in place of the last step, from whose beginning the preview was made.
    void amend();

    void rollback();

    /// Has any gesture in progress finished, as before saving.
    void settle() { emit settling(); }

    const History &history() const { return m_history; }
    void undo();
    void redo();
    void goTo(int position);

    const FileOrigin &origin() const { return m_origin; }
    bool isModified() const { return m_savedVersion != m_history.spriteVersion(); }
    void markSaved(const FileOrigin &origin);

    /// For a sprite that is in no file, though it has no steps yet.
    void markUnsaved();

signals:
    void pixelsChanged(const octant::Region &region);

    /// Anything but a preview: a step was made or undone, the place changed, or the file was saved.
    void changed();

    /// A gesture in progress must commit or roll back before this signal returns.
    void settling();

private:
    void adopt(const State &state);

    int m_id;
    State m_state;
    State m_committed;
    History m_history;
    FramePicture m_picture;
    FileOrigin m_origin;
    std::optional<quint64> m_savedVersion = 0;
};

} // namespace octant
