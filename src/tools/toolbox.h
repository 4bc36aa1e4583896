#pragma once

#include "document/document.h"
#include "tools/gesture.h"
#include "tools/settings.h"

#include <QPointer>

#include <memory>

namespace octant {

/// Turns pointer samples into gestures of the chosen tool on one document.
class Toolbox : public QObject
{
    Q_OBJECT

public:
    using QObject::QObject;

    void setDocument(Document *document);

    const ToolSettings &settings() const { return m_settings; }
    void setSettings(const ToolSettings &settings);

    /// Changes one setting.
    template<typename T>
    void set(T ToolSettings::*member, const std::type_identity_t<T> &value)
    {
        ToolSettings settings = m_settings;
        settings.*member = value;
        setSettings(settings);
    }

    void press(const Pointer &pointer);
    void move(const Pointer &pointer);
    void release(const Pointer &pointer);
    void cancel();

    /// Inks \a pixels with the primary colour, as one step.
    void stamp(const Region &pixels);

signals:
    void settingsChanged();
    void figureDrawn(const octant::DrawnFigure &figure);

private:
    void finish();

    QPointer<Document> m_document;
    ToolSettings m_settings;
    std::unique_ptr<Gesture> m_gesture;
};

} // namespace octant
