#pragma once

#include <QWidget>

namespace octant {

class Lesson;

/// The lesson's constants and its table. The selected row is the lesson's current step.
class TablePage : public QWidget
{
public:
    explicit TablePage(Lesson &lesson);
};

} // namespace octant
