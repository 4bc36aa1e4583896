#pragma once

class QWidget;

namespace octant {

class Lesson;

/// The choice of the lesson's algorithms, with their conventions behind a disclosure.
QWidget *createMethodEditor(Lesson &lesson);

} // namespace octant
