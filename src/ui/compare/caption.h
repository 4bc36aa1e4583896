#pragma once

#include <QTimer>
#include <QWidget>

class QLabel;

namespace octant {

/// Wrapped text, whose subscripts are set, with room for a usual number of lines. Unlike a QLabel
/// in a layout, changing it at each move of the pointer does not have the whole window laid out
/// again: it asks for more room only once a longer text has stayed for a moment.
class Caption : public QWidget
{
public:
    explicit Caption(QWidget *parent = nullptr);

    void setText(const QString &text);
    void setLines(int lines);

    QSize minimumSizeHint() const override
    {
        return {0, m_lines * fontMetrics().lineSpacing() + 2};
    }
    QSize sizeHint() const override { return minimumSizeHint().expandedTo({0, m_textHeight}); }

protected:
    void showEvent(QShowEvent *) override { m_settling.start(); }
    void resizeEvent(QResizeEvent *event) override;

private:
    void fitText();

    QLabel *m_label;
    QTimer m_settling;
    int m_textHeight = 0;
    int m_lines = 3;
};

} // namespace octant
