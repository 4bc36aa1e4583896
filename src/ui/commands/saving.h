#pragma once

#include "document/document.h"

class QWidget;

namespace octant {

/// Both ask before anything would be lost, and return whether the document is now saved.
bool save(QWidget *window, Document &document);
bool saveAs(QWidget *window, Document &document);

/// Whether the file is there, but no longer what was read or written.
bool hasChangedOnDisk(const FileOrigin &origin);

} // namespace octant
